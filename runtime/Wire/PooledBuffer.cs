using System.Buffers;

namespace TypedIpp.Wire;

/// <summary>A growing buffer on loan from the shared pool.</summary>
internal sealed class PooledBuffer : IBufferWriter<byte>, IDisposable
{
    private byte[] _bytes = ArrayPool<byte>.Shared.Rent(16 * 1024);
    private int _length;

    public ArraySegment<byte> Written => new(_bytes, 0, _length);

    public void Advance(int count) => _length += count;

    public Memory<byte> GetMemory(int sizeHint = 0)
    {
        Reserve(sizeHint);
        return _bytes.AsMemory(_length);
    }

    public Span<byte> GetSpan(int sizeHint = 0)
    {
        Reserve(sizeHint);
        return _bytes.AsSpan(_length);
    }

    public void Dispose() => Return();

    private void Reserve(int count)
    {
        if (_bytes.Length - _length >= Math.Max(count, 1))
            return;

        var larger = ArrayPool<byte>.Shared.Rent(checked(_length + Math.Max(count, _length)));
        Written.AsSpan().CopyTo(larger);
        Return();
        _bytes = larger;
    }

    // A message may hold a password, which the next borrower has no business seeing.
    private void Return()
    {
        Written.AsSpan().Clear();
        ArrayPool<byte>.Shared.Return(_bytes);
    }
}

using System.Buffers;

namespace TypedIpp.Wire;

/// <summary>A growing buffer. Once it outgrows a request, it is on loan from the shared pool, which takes a while to start.</summary>
internal sealed class PooledBuffer : IBufferWriter<byte>, IDisposable
{
    private const int OwnSize = 1024;

    private byte[] _bytes = new byte[OwnSize];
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
        if (_bytes.Length - _length < Math.Max(count, 1))
            Grow(count);
    }

    private void Grow(int count)
    {
        var larger = ArrayPool<byte>.Shared.Rent(checked(_length + Math.Max(count, _bytes.Length)));
        Written.AsSpan().CopyTo(larger);
        Return();
        _bytes = larger;
    }

    // A message may hold a password, which the next borrower has no business seeing.
    private void Return()
    {
        if (_bytes.Length == OwnSize)
            return;

        Written.AsSpan().Clear();
        ArrayPool<byte>.Shared.Return(_bytes);
    }
}

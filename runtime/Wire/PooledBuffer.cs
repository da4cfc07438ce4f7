using System.Buffers;

namespace TypedIpp.Wire;

/// <summary>
/// A growing buffer. It starts with an array of its own, big enough for a usual request, because the shared pool takes
/// a while to start. Larger arrays are borrowed from the pool.
/// </summary>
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

    public void Dispose() => ReturnToPool();

    private void Reserve(int count)
    {
        // A caller that asks for no particular size must still get some room.
        var free = _bytes.Length - _length;
        if (free < Math.Max(count, 1))
            Grow(count);
    }

    private void Grow(int count)
    {
        var growth = Math.Max(count, _bytes.Length);
        var larger = ArrayPool<byte>.Shared.Rent(checked(_length + growth));
        Written.AsSpan().CopyTo(larger);
        ReturnToPool();
        _bytes = larger;
    }

    private void ReturnToPool()
    {
        var isBorrowed = _bytes.Length != OwnSize;
        if (!isBorrowed)
            return;

        // A message may hold a password, which the next borrower must not see.
        Written.AsSpan().Clear();
        ArrayPool<byte>.Shared.Return(_bytes);
    }
}

using System.Diagnostics.CodeAnalysis;
using TypedIpp.Wire;

namespace TypedIpp.Client;

/// <summary>A stream whose first two bytes can be looked at before it is read. It leaves its source open.</summary>
[SuppressMessage("Performance", "CA1844", Justification = "netstandard2.0 has no overloads for Memory.")]
internal sealed class PeekedStream : Stream
{
    private const int PeekSize = 2;

    private readonly Stream _source;
    private ReadOnlyMemory<byte> _start;

    private PeekedStream(Stream source, ReadOnlyMemory<byte> start)
    {
        _source = source;
        _start = start;
    }

    /// <summary>The first bytes, until they are read. Only a shorter stream has fewer than two.</summary>
    public ReadOnlySpan<byte> Start => _start.Span;

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    public static async Task<PeekedStream> CreateAsync(Stream source, CancellationToken cancellation)
    {
        var start = new byte[PeekSize];
        var length = 0;
        while (length < PeekSize)
        {
            var room = new ArraySegment<byte>(start, length, PeekSize - length);
            var count = await source.ReadOrAbandonAsync(room, cancellation).ConfigureAwait(false);
            if (count <= 0)
                break;

            length += count;
        }

        return new PeekedStream(source, start.AsMemory(0, length));
    }

    public override int Read(byte[] buffer, int offset, int count)
    {
        if (_start.IsEmpty)
            return _source.Read(buffer, offset, count);

        var taken = Math.Min(count, _start.Length);
        Start.Slice(0, taken).CopyTo(buffer.AsSpan(offset));
        _start = _start.Slice(taken);
        return taken;
    }

    public override Task<int> ReadAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken)
    {
        if (_start.IsEmpty)
            return _source.ReadAsync(buffer, offset, count, cancellationToken);

        return Task.FromResult(Read(buffer, offset, count));
    }

    public override void Flush() { }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
}

using System.Diagnostics.CodeAnalysis;

namespace TypedIpp.Jobs;

/// <summary>
/// One attempt's view of a document: the bytes that were read ahead, and then the rest. It leaves its source open.
/// </summary>
/// <param name="head">What comes before the source's position. Only a source that cannot seek has any.</param>
/// <param name="source">The document.</param>
/// <param name="report">Is told how many bytes have been read.</param>
[SuppressMessage("Performance", "CA1844", Justification = "netstandard2.0 has no overloads for Memory.")]
internal sealed class DocumentReader(ReadOnlyMemory<byte> head, Stream source, Action<long> report) : Stream
{
    private readonly long _start = source.CanSeek ? source.Position : 0;
    private readonly object _gate = new();
    private readonly long? _length = source.CanSeek ? source.Length - source.Position : null;
    private ReadOnlyMemory<byte> _head = head;
    private long _position;
    private bool _isRetired;

    /// <summary>Whether a read of the source has begun. Even one that was abandoned takes bytes from it.</summary>
    public bool HasTouchedSource { get; private set; }

    /// <summary>Whether the whole document has been read, even if it was rewound afterwards.</summary>
    public bool HasReachedEnd { get; private set; }

    /// <summary>The latest read of the source. One that was abandoned still moves the source when it ends.</summary>
    public Task LatestRead { get; private set; } = Task.CompletedTask;

    public override bool CanRead => true;

    public override bool CanSeek => source.CanSeek;

    public override bool CanWrite => false;

    public override long Length => source.Length - _start;

    public override long Position
    {
        get => _position;
        set => Seek(value, SeekOrigin.Begin);
    }

    /// <summary>Keeps an upload that outlives its attempt away from the source.</summary>
    public void Retire()
    {
        lock (_gate)
            _isRetired = true;
    }

    public override int Read(byte[] buffer, int offset, int count)
    {
        if (count == 0)
            return 0;

        if (_head.IsEmpty)
        {
            lock (_gate)
            {
                TouchSource();
                return Advance(source.Read(buffer, offset, count));
            }
        }

        var taken = Math.Min(count, _head.Length);
        _head.Span.Slice(0, taken).CopyTo(buffer.AsSpan(offset));
        _head = _head.Slice(taken);
        return Advance(taken);
    }

    [SuppressMessage("Performance", "CA1835", Justification = "netstandard2.0 has no overloads for Memory.")]
    public override async Task<int> ReadAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken)
    {
        if (count == 0 || !_head.IsEmpty)
            return Read(buffer, offset, count);

        Task<int> read;
        lock (_gate)
        {
            TouchSource();
            read = source.ReadAsync(buffer, offset, count, cancellationToken);
            LatestRead = read;
        }

        return Advance(await read.ConfigureAwait(false));
    }

    public override long Seek(long offset, SeekOrigin origin)
    {
        var sourceOffset = origin == SeekOrigin.Begin ? _start + offset : offset;
        lock (_gate)
        {
            TouchSource();
            _position = source.Seek(sourceOffset, origin) - _start;
            return _position;
        }
    }

    public override void Flush() { }

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    private void TouchSource()
    {
        if (_isRetired)
            throw new IOException("The request that this document belongs to has already failed.");

        HasTouchedSource = true;
    }

    private int Advance(int count)
    {
        _position += count;
        HasReachedEnd |= count == 0 || _position >= _length;
        if (count > 0 && !_isRetired)
            report(_position);

        return count;
    }
}

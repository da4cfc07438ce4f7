using TypedIpp.Wire;

namespace TypedIpp.Jobs;

/// <summary>A document that is ready to be sent. Disposal closes a file, and puts a caller's stream back.</summary>
internal sealed class OpenDocument : IDisposable
{
    private readonly Stream? _file;
    private readonly StreamBookmark _bookmark;
    private Stream _source;
    private long _start;
    private byte[] _head = [];
    private DocumentReader? _latest;

    public OpenDocument(string? path, Stream? stream)
    {
        _file = path is null ? null : File.OpenRead(path);
        _source = _file ?? stream!;
        _bookmark = new StreamBookmark(stream);
        _start = _source.CanSeek ? _source.Position : 0;
    }

    public string? Name { get; init; }

    public IppView? Template { get; init; }

    /// <summary>The format that the caller gave, which is never replaced.</summary>
    public string? GivenFormat { get; init; }

    /// <summary>The automatic format until the head has been read.</summary>
    public string DetectedFormat => _head.Length == 0 ? DocumentFormats.Automatic : DocumentFormats.Detect(_head);

    public bool CanRewind => _source.CanSeek;

    /// <summary>Whether all its bytes are still to be had.</summary>
    public bool IsWhole => CanRewind || _latest is not { HasTouchedSource: true };

    /// <summary>How far the latest attempt has read.</summary>
    public long BytesRead { get; private set; }

    /// <summary>Reads the first bytes, unless that has been done.</summary>
    public async Task ReadHeadAsync(CancellationToken cancellation)
    {
        if (_head.Length > 0)
            return;

        var buffer = new byte[DocumentFormats.HeadLength];
        var length = 0;
        while (length < buffer.Length)
        {
            var room = new ArraySegment<byte>(buffer, length, buffer.Length - length);
            var count = await _source.ReadOrAbandonAsync(room, cancellation).ConfigureAwait(false);
            if (count <= 0)
                break;

            length += count;
        }

        if (length == 0)
        {
            var which = Name is null ? "A document" : $"The document \"{Name}\"";
            throw new ArgumentException($"{which} is empty, or its stream stands at its end.");
        }

        _head = buffer.AsSpan(0, length).ToArray();
        if (CanRewind)
        {
            _source.Position = _start;
        }
        else if (length < buffer.Length)
        {
            _source = new MemoryStream(_head);
            _start = 0;
        }
    }

    /// <summary>The document from its start. It has to be whole.</summary>
    public async Task<DocumentReader> BeginAttemptAsync(Action<long> report, CancellationToken cancellation)
    {
        if (_latest is { LatestRead: { IsCompleted: false } abandoned })
        {
            var cancelled = new TaskCompletionSource<bool>(TaskCreationOptions.RunContinuationsAsynchronously);
            using var registration = cancellation.Register(() => cancelled.TrySetResult(true));
            await Task.WhenAny(abandoned, cancelled.Task).ConfigureAwait(false);
            cancellation.ThrowIfCancellationRequested();
        }

        if (CanRewind)
            _source.Position = _start;

        _latest = new DocumentReader(CanRewind ? default : _head.AsMemory(), _source, Note);
        return _latest;

        void Note(long position)
        {
            BytesRead = position;
            report(position);
        }
    }

    public void Dispose()
    {
        _file?.Dispose();

        // A stream that the caller has closed meanwhile can no longer seek.
        if (CanRewind)
            _bookmark.Dispose();
    }
}

using TypedIpp.Wire;

namespace TypedIpp.Client;

/// <summary>One message on its way, through however many attempts: its bytes, its document's place, and its clock.</summary>
internal sealed class Exchange : IDisposable
{
    private readonly CancellationTokenSource _stop;
    private readonly TimeSpan _timeout;
    private readonly long? _documentStart;

    public Exchange(IppMessage message, TimeSpan timeout, IProgress<long>? progress, CancellationToken cancellation)
    {
        (Message, _timeout, Progress) = (message, timeout, progress);
        _documentStart = message.Document is { CanSeek: true } document ? document.Position : null;
        DocumentLength =
            message.Document is null ? 0
            : _documentStart is { } start ? Math.Max(0, message.Document.Length - start)
            : null;
        _stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
    }

    public IppMessage Message { get; }

    public IProgress<long>? Progress { get; }

    /// <summary>Null for a document that cannot seek.</summary>
    public long? DocumentLength { get; }

    /// <summary>Cancelled by the caller, or when nothing has moved for too long.</summary>
    public CancellationToken Stop => _stop.Token;

    public bool HasReadDocument { get; set; }

    public bool CanRepeat => !HasReadDocument || _documentStart is not null;

    public void Rewind()
    {
        if (_documentStart is { } start && Message.Document!.CanSeek)
            Message.Document.Position = start;
    }

    /// <summary>Gives the printer its full time again.</summary>
    public void RestartClock() => _stop.CancelAfter(_timeout);

    /// <summary>Reads from the document. The printer is not to blame for how long that takes.</summary>
    public async Task<int> ReadDocumentAsync(byte[] chunk, CancellationToken cancellation)
    {
        HasReadDocument = true;
        _stop.CancelAfter(Timeout.InfiniteTimeSpan);
        try
        {
            return await Message.Document!.ReadOrAbandonAsync(new(chunk), cancellation).ConfigureAwait(false);
        }
        finally
        {
            RestartClock();
        }
    }

    public void Dispose()
    {
        _stop.Dispose();
        Rewind();
    }
}

using TypedIpp.Wire;

namespace TypedIpp.Client;

/// <summary>
/// What all the attempts to send one message share: the message, the position at which its document starts, and the
/// clock that limits the printer's silence.
/// </summary>
internal sealed class Exchange : IDisposable
{
    private readonly CancellationTokenSource _stop;
    private readonly TimeSpan _timeout;

    // Null unless there is a document that can seek.
    private readonly long? _documentStart;
    private bool _hasReadDocument;

    public Exchange(IppMessage message, TimeSpan timeout, IProgress<long>? progress, CancellationToken cancellation)
    {
        Message = message;
        Progress = progress;
        _timeout = timeout;

        if (message.Document is not { } document)
        {
            DocumentLength = 0;
        }
        else if (document.CanSeek)
        {
            var start = document.Position;
            _documentStart = start;
            DocumentLength = Math.Max(0, document.Length - start);
        }

        _stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
    }

    public IppMessage Message { get; }

    public IProgress<long>? Progress { get; }

    /// <summary>Null for a document that cannot seek.</summary>
    public long? DocumentLength { get; }

    /// <summary>Cancelled by the caller, or when nothing has moved for too long.</summary>
    public CancellationToken Stop => _stop.Token;

    /// <summary>Whether the whole message can still be sent again.</summary>
    public bool CanRepeat => !_hasReadDocument || _documentStart is not null;

    public void RewindDocument()
    {
        // A stream that the caller has closed meanwhile can no longer seek.
        if (_documentStart is { } start && Message.Document is { CanSeek: true } document)
            document.Position = start;
    }

    /// <summary>Gives the printer its full time again.</summary>
    public void RestartClock() => _stop.CancelAfter(_timeout);

    /// <summary>Reads with the clock stopped, because the printer is not to blame for a slow document.</summary>
    public async Task<int> ReadDocumentAsync(Stream document, byte[] chunk, CancellationToken cancellation)
    {
        _hasReadDocument = true;
        StopClock();
        try
        {
            return await document.ReadOrAbandonAsync(new(chunk), cancellation).ConfigureAwait(false);
        }
        finally
        {
            RestartClock();
        }
    }

    public void Dispose()
    {
        _stop.Dispose();
        RewindDocument();
    }

    private void StopClock() => _stop.CancelAfter(Timeout.InfiniteTimeSpan);
}

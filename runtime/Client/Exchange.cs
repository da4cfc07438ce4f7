using System.Net;
using TypedIpp.Core.Schema;
using TypedIpp.Wire;

namespace TypedIpp.Client;

/// <summary>
/// What all the attempts to send one message share: the message, the position at which its document starts, and the
/// clock that limits the printer's silence.
/// </summary>
internal sealed class Exchange : IDisposable
{
    private readonly CancellationTokenSource _stop;
    private readonly CancellationToken _callersCancellation;
    private readonly TimeSpan _timeout;

    // Null unless there is a document that can seek.
    private readonly long? _documentStart;
    private bool _hasReadDocument;

    // A temporary copy that is sent in the document's place.
    private Stream? _spool;

    public Exchange(
        IppMessage message,
        Shape? shape,
        TimeSpan timeout,
        IProgress<long>? progress,
        CancellationToken cancellation
    )
    {
        Message = message;
        Progress = progress;
        Shape = shape;
        Traits = new OperationTraits(shape);
        _timeout = timeout;
        _callersCancellation = cancellation;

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

    /// <summary>Null if no model is known to have the operation.</summary>
    public Shape? Shape { get; }

    public IProgress<long>? Progress { get; }

    /// <summary>Null for a document that cannot seek.</summary>
    public long? DocumentLength { get; private set; }

    public Stream? Document => _spool ?? Message.Document;

    public OperationTraits Traits { get; }

    /// <summary>The HTTP path to send to, or null for the one that the client was given.</summary>
    public string? Path { get; set; }

    /// <summary>Whether a document without a byte is a mistake.</summary>
    public bool NeedsDocument { get; set; }

    public int Attempts { get; private set; }

    /// <summary>How many of the bytes after the attributes all the attempts have sent.</summary>
    public long DataSent { get; set; }

    /// <summary>The answer to the latest attempt, if there was one.</summary>
    public HttpStatusCode? HttpStatus { get; set; }

    /// <summary>Whether the latest attempt ended with its connection, and not with an answer.</summary>
    public bool IsConnectionLost { get; set; }

    public bool IsCancelledByCaller => _callersCancellation.IsCancellationRequested;

    /// <summary>Cancelled by the caller, or when nothing has moved for too long.</summary>
    public CancellationToken Stop => _stop.Token;

    /// <summary>Whether the whole message can still be sent again.</summary>
    public bool CanRepeat => !_hasReadDocument || _documentStart is not null || _spool is not null;

    public static ArgumentException DocumentIsUsedUp() =>
        new(
            "The document's stream stands at its end, so there is nothing to print. "
                + "Set its Position to 0, or open it again."
        );

    public void ThrowIfCancelledByCaller() => _callersCancellation.ThrowIfCancellationRequested();

    /// <summary>Forgets how the last attempt ended, and stops the clock while the next is prepared.</summary>
    public void BeginAttempt()
    {
        Attempts++;
        HttpStatus = null;
        IsConnectionLost = false;
        StopClock();
    }

    /// <summary>Copies the document, which must be unread, into a temporary file that is sent in its place.</summary>
    public async Task SpoolAsync(string? compression)
    {
        _spool = await DocumentSpool
            .CreateAsync(Message.Document!, compression, _callersCancellation)
            .ConfigureAwait(false);
        DocumentLength = _spool.Length;
        if (NeedsDocument && _documentStart is null && DocumentLength == 0)
            throw DocumentIsUsedUp();
    }

    public void RewindDocument()
    {
        if (_spool is { CanSeek: true })
            _spool.Position = 0;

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
        _spool?.Dispose();
        RewindDocument();
    }

    private void StopClock() => _stop.CancelAfter(Timeout.InfiniteTimeSpan);
}

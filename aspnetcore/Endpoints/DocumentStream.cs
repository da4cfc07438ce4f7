using TypedIpp.AspNetCore.Protocol;
using TypedIpp.Core.Protocol;

namespace TypedIpp.AspNetCore.Endpoints;

/// <summary>Reads a part of a document into a buffer that is not empty.</summary>
internal delegate ValueTask<int> DocumentSource(Memory<byte> buffer, CancellationToken cancellation);

/// <summary>A document of limited length. After a fault every read throws, so that it never looks complete.</summary>
internal sealed class DocumentStream(DocumentSource source, long limit) : ForwardStream
{
    private long _length;
    private bool _hasEnded;
    private bool _isDisposed;
    private IppMessage? _fault;

    public static IppStatusException TooLarge(long limit) =>
        Refusal.Of(Statuses.TooLarge, $"A document may have {limit} bytes at most.");

    public override async ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default)
    {
        // Kestrel gives the body's reader to the connection's next request.
        ObjectDisposedException.ThrowIf(_isDisposed, this);
        cancellationToken.ThrowIfCancellationRequested();
        if (_fault is not null)
            throw new IppStatusException(_fault);
        if (_hasEnded || buffer.IsEmpty)
            return 0;

        try
        {
            var count = await source(buffer, cancellationToken);
            _hasEnded = count == 0;
            _length += count;
            if (_length > limit)
                throw TooLarge(limit);

            return count;
        }
        catch (IppStatusException fault)
        {
            _fault = fault.Reply;
            throw;
        }
    }

    protected override void Dispose(bool disposing)
    {
        _isDisposed = true;
        base.Dispose(disposing);
    }
}

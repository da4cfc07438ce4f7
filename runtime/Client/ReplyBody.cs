using TypedIpp.Core.Text;
using TypedIpp.Wire;

namespace TypedIpp.Client;

/// <summary>Reads the decompressed body of a response, within the limits on its size and on silence.</summary>
internal sealed class ReplyBody(Stream source, HttpResponseMessage response, Exchange exchange, int mostBytes)
    : IDisposable
{
    // Long enough for the rest of a sound response, after which the connection can be used again.
    private static readonly TimeSpan Grace = TimeSpan.FromMilliseconds(500);

    private readonly CancellationTokenSource _stop = CancellationTokenSource.CreateLinkedTokenSource(exchange.Stop);
    private long _length;
    private bool _isEndingSoon;

    /// <summary>Whether a reply is in hand, so that a lost connection or silence only ends the body.</summary>
    public bool HasReply { get; set; }

    /// <summary>Ends the body in a moment, whether or not the printer does.</summary>
    public void EndSoon()
    {
        if (_isEndingSoon)
            return;

        HasReply = true;
        _isEndingSoon = true;
        _stop.CancelAfter(Grace);
    }

    /// <summary>Returns 0 at the end.</summary>
    public async Task<int> ReadAsync(ArraySegment<byte> room)
    {
        int count;
        try
        {
            count = await source.ReadOrAbandonAsync(room, _stop.Token).ConfigureAwait(false);
        }
        catch (Exception exception) when (OnlyEndsBody(exception))
        {
            return 0;
        }

        exchange.RestartClock();
        _length += count;
        if (_length <= mostBytes)
            return count;

        var limit = Wording.Number(mostBytes);
        throw Replies.Failure(response, $"the reply is longer than {limit} bytes (see IppClientOptions.MaxReplyBytes)");
    }

    public void Dispose() => _stop.Dispose();

    private bool OnlyEndsBody(Exception exception)
    {
        var callerGaveUpWaiting = exchange.IsCancelledByCaller && !_isEndingSoon;
        return HasReply && !callerGaveUpWaiting && ConnectionFaults.IsInterruption(exception);
    }
}

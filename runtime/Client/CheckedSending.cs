namespace TypedIpp.Client;

/// <summary>How every helper sends through an <see cref="IIppClient"/>.</summary>
internal static class CheckedSending
{
    /// <summary>A fake may return a refusal, which then reaches the caller as a printer's would.</summary>
    public static async Task<IppMessage> SendCheckedAsync(
        this IIppClient client,
        IppRequest request,
        CancellationToken cancellation
    )
    {
        var reply = await client.SendAsync(request, cancellation).ConfigureAwait(false);
        if (reply is null)
            throw new InvalidOperationException("The client's SendAsync returned null in place of a reply.");
        if (!Replies.IsSuccess(reply.Code))
            throw new IppStatusException(reply, request.Model);

        return reply;
    }
}

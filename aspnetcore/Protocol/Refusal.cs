namespace TypedIpp.AspNetCore.Protocol;

/// <summary>Makes the exception that ends a request with a status.</summary>
internal static class Refusal
{
    /// <param name="status">The status to answer with.</param>
    /// <param name="message">The "status-message". It goes to the client, so it must hold nothing private.</param>
    public static IppStatusException Of(int status, string message)
    {
        var reply = new IppMessage(status).CreateResponse(status);
        reply.Groups[0].Attributes.Set(AttributeNames.StatusMessage, IppValue.FromText(message));
        return new IppStatusException(reply);
    }
}

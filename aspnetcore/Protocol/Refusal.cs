using TypedIpp.Services;

namespace TypedIpp.AspNetCore.Protocol;

/// <summary>Makes the exception that ends a request with a status.</summary>
internal static class Refusal
{
    /// <param name="status">The status to answer with.</param>
    /// <param name="message">The "status-message". It goes to the client, so it must hold nothing private.</param>
    public static IppStatusException Of(int status, string message) =>
        new(Answers.Of(new IppMessage(status), status, message));
}

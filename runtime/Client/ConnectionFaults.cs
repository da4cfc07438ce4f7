using System.Net;
using TypedIpp.Core.Text;

namespace TypedIpp.Client;

/// <summary>Sorts and words the exceptions of HTTP handlers.</summary>
internal static class ConnectionFaults
{
    /// <summary>Whether this is one of the exceptions with which a cancelled or broken HTTP request ends.</summary>
    public static bool IsInterruption(Exception exception) =>
        exception is OperationCanceledException or HttpRequestException or IOException or WebException;

    /// <summary>Whether the message leaves the cause to an inner exception, which few programs show.</summary>
    public static bool HidesCause(HttpRequestException exception) =>
        !exception.Message.Contains(exception.GetBaseException().Message);

    public static HttpRequestException WithCause(HttpRequestException exception, Uri address)
    {
        var connection = PrinterAddress.UsesTls(address) ? "TLS connection" : "connection";
        var cause = Wording.Printable(exception.GetBaseException().Message);
        return Reword(exception, $"The {connection} to {address.Authority} failed: {cause}");
    }

    /// <summary>The same failure with another message.</summary>
    public static HttpRequestException Reword(HttpRequestException exception, string message)
    {
#if NET
        return new(exception.HttpRequestError, message, exception.InnerException, exception.StatusCode);
#else
        return new(message, exception.InnerException);
#endif
    }
}

using TypedIpp.Core.Protocol;

namespace TypedIpp.Jobs;

/// <summary>Sorts the exceptions of a client by what can be done about them.</summary>
internal static class Failures
{
    /// <summary>The printer did not act, and may do so later (RFC 8011 §B.1.5, PWG 5100.7 §7.3).</summary>
    public static bool IsBusy(Exception exception) =>
        exception
            is IppStatusException
            {
                Status: Statuses.Busy
                    or Statuses.TemporaryError
                    or Statuses.ServiceUnavailable
                    or Statuses.NotAcceptingJobs
                    or Statuses.TooManyJobs
            };

    /// <summary>The failure may pass. The printer may have acted, so only a read can be sent again.</summary>
    public static bool MayPass(Exception exception) =>
        exception switch
        {
            IppStatusException refusal => IsBusy(refusal) || refusal.Status == Statuses.InternalError,
            HttpRequestException failure => !IsDenial(failure),
            _ => exception is TimeoutException or IOException or IppFormatException,
        };

    public static bool IsGone(Exception exception) =>
        exception is IppStatusException { Status: Statuses.NotFound or Statuses.Gone };

    /// <summary>The printer answered, and said no. Asking again would not help.</summary>
    public static bool IsRefusal(Exception exception) =>
        exception is HttpRequestException failure
            ? IsDenial(failure)
            : exception is IppStatusException && !IsBusy(exception);

    public static bool RefusesFormat(IppStatusException refusal) =>
        refusal.Status == Statuses.FormatNotSupported || refusal.UnsupportedAttributes.Contains(Names.DocumentFormat);

    public static bool MayBeForAskingTooMuch(Exception exception) =>
        exception switch
        {
#if NET
            HttpRequestException { HttpRequestError: HttpRequestError.ResponseEnded } => true,
            HttpRequestException failure => (int?)failure.StatusCode is 400 or >= 500,
#else
            HttpRequestException failure => failure.InnerException is null or IOException,
#endif
            _ => exception is IppStatusException or IppFormatException,
        };

    private static bool IsDenial(HttpRequestException failure)
    {
#if NET
        return (int?)failure.StatusCode is >= 400 and < 500 and not (408 or 429);
#else
        // Here the exception has no status, so only the client's own wording tells.
        return failure.Message.Contains("HTTP 40");
#endif
    }
}

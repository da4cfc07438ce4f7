using System.Net;

namespace TypedIpp.Client;

/// <summary>Decides where a redirect may lead: never to another host, and never out of TLS.</summary>
internal static class Redirects
{
    // netstandard2.0 has no name for it.
    private const HttpStatusCode PermanentRedirect = (HttpStatusCode)308;

    public static bool IsRedirect(HttpStatusCode status) =>
        status
            is HttpStatusCode.MovedPermanently
                or HttpStatusCode.Found
                or HttpStatusCode.TemporaryRedirect
                or PermanentRedirect;

    public static Uri Follow(HttpResponseMessage response, Uri address)
    {
        if (ResolveLocation(response, address) is not { } target)
            throw Replies.Failure(response, "the redirect leads to no printer's address");

        var shown = target.GetLeftPart(UriPartial.Path);
        if (PrinterAddress.UsesTls(address) && !PrinterAddress.UsesTls(target))
            throw Replies.Failure(response, $"the redirect to {shown} would give up TLS, and was not followed");

        if (!PrinterAddress.HaveSameHost(address, target))
        {
            throw Replies.Failure(
                response,
                $"the redirect to {shown} leads to another host, and was not followed. If you trust it, use its URI"
            );
        }

        // The printer knows neither the zone nor the final dot by which it was reached.
        return PrinterAddress.OnHostOf(address, target.Scheme, target.Port, target.PathAndQuery);
    }

    private static Uri? ResolveLocation(HttpResponseMessage response, Uri address)
    {
        if (response.Headers.Location is not { } location)
            return null;

        if (!Uri.TryCreate(address, location, out var absolute))
            return null;

        return PrinterAddress.TryToHttp(absolute);
    }
}

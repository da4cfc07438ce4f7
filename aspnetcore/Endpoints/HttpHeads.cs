using System.Buffers;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Server.Kestrel.Core.Features;
using TypedIpp.Client;

namespace TypedIpp.AspNetCore.Endpoints;

/// <summary>Deals with what comes before the body of an HTTP request.</summary>
internal static class HttpHeads
{
    public const string MediaType = "application/ipp";

    private static readonly SearchValues<char> NotInHost = SearchValues.Create(@"/\?#@,");

    public static bool HasIppContent(HttpRequest request)
    {
        var type = request.ContentType.AsSpan();
        var parameters = type.IndexOf(';');
        if (parameters >= 0)
            type = type[..parameters];

        return type.Trim().Equals(MediaType, StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>The URI that the client reached, or null if the Host header makes none.</summary>
    public static Uri? UriOf(HttpRequest request)
    {
        // HttpRequest.Host throws on bad Punycode.
        var host = request.Headers.Host.ToString();
        if (host.AsSpan().ContainsAny(NotInHost))
            return null;

        var hasPort = host.LastIndexOf(':') > host.LastIndexOf(']');
        var authority = hasPort ? host : $"{host}:{ImpliedPort(request)}";
        var scheme = request.IsHttps ? "ipps" : "ipp";
        var path = (request.PathBase + request.Path).ToUriComponent();
        if (!Uri.TryCreate($"{scheme}://{authority}{path}", UriKind.Absolute, out var uri))
            return null;

        var hasHost = uri.HostNameType is UriHostNameType.Dns or UriHostNameType.IPv4 or UriHostNameType.IPv6;
        return hasHost && uri.Port > 0 ? uri : null;
    }

    /// <summary>Lifts the server's limits on the body's size and speed, so that the endpoint's own decide.</summary>
    public static void LiftLimits(HttpContext http)
    {
        if (http.Features.Get<IHttpMaxRequestBodySizeFeature>() is { IsReadOnly: false } size)
            size.MaxRequestBodySize = null;
        if (http.Features.Get<IHttpMinRequestBodyDataRateFeature>() is { } rate)
            rate.MinDataRate = null;
    }

    private static int ImpliedPort(HttpRequest request)
    {
        // An IPP client may leave out IPP's own port. Any other local port may be behind a proxy.
        if (request.HttpContext.Connection.LocalPort == PrinterAddress.IppPort)
            return PrinterAddress.IppPort;

        return request.IsHttps ? 443 : 80;
    }
}

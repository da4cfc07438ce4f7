using System.Globalization;
using System.Net;

namespace TypedIpp.Client;

/// <summary>Maps a printer's URI to the HTTP address behind it (RFC 8010 §5, RFC 7472 §4).</summary>
internal static class PrinterAddress
{
    public const int IppPort = 631;

    /// <summary>Returns null for a URI that cannot be a printer's.</summary>
    public static Uri? TryToHttp(Uri printerUri)
    {
        if (!printerUri.IsAbsoluteUri || printerUri.Host.Length == 0)
            return null;

        if (HttpSchemeOf(printerUri) is not { } scheme)
            return null;

        // Uri supplies the default ports of http and https, but knows none for ipp and ipps.
        var port = printerUri.Port < 0 ? IppPort : printerUri.Port;
        return OnHostOf(WithPlainZone(printerUri), scheme, port, printerUri.PathAndQuery);
    }

    /// <summary>Another address on the same host. Unlike <see cref="UriBuilder"/>, it keeps an IPv6 zone.</summary>
    public static Uri OnHostOf(Uri uri, string scheme, int port, string pathAndQuery)
    {
        var host = ZoneOf(uri) is { } zone ? $"[{NameOf(uri)}%{zone}]" : uri.Host;
        return new Uri($"{scheme}://{host}:{port.ToString(CultureInfo.InvariantCulture)}{pathAndQuery}");
    }

    public static Uri WithTls(Uri address) => OnHostOf(address, Uri.UriSchemeHttps, address.Port, address.PathAndQuery);

    public static bool UsesTls(Uri address) => address.Scheme == Uri.UriSchemeHttps;

    public static bool HaveSameHost(Uri one, Uri other) =>
        NameOf(one).Equals(NameOf(other), StringComparison.OrdinalIgnoreCase);

    public static bool IsLoopback(Uri uri)
    {
        var name = NameOf(uri);
        if (IPAddress.TryParse(name, out var address))
            return IPAddress.IsLoopback(address);

        return name.Equals("localhost", StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>The network interface in an address such as <c>[fe80::1%7]</c>, or null.</summary>
    public static string? ZoneOf(Uri uri)
    {
        if (uri.HostNameType != UriHostNameType.IPv6 || uri.DnsSafeHost.Split(['%'], 2) is not [_, var zone])
            return null;

        return zone;
    }

    /// <summary>
    /// The Host header, or null to leave it to the handler. A zone and a final dot only help to find the host, and
    /// printers refuse a header that has them.
    /// </summary>
    public static string? HostHeaderOf(Uri address)
    {
        var hasZone = ZoneOf(address) is not null;
        if (!hasZone && !address.Host.EndsWith(".", StringComparison.Ordinal))
            return null;

        var host = hasZone ? $"[{NameOf(address)}]" : NameOf(address);
        return address.IsDefaultPort ? host : $"{host}:{address.Port.ToString(CultureInfo.InvariantCulture)}";
    }

    /// <summary>A password in the URI must not travel in "printer-uri", where the printer would log it.</summary>
    public static Uri WithoutUser(Uri uri)
    {
        if (!uri.IsAbsoluteUri || uri.UserInfo.Length == 0)
            return uri;

        const UriComponents AllButUser = UriComponents.AbsoluteUri & ~UriComponents.UserInfo;
        return new Uri(uri.GetComponents(AllButUser, UriFormat.UriEscaped));
    }

    /// <summary>The credentials in a URI such as <c>ipp://user:password@host</c>, or null.</summary>
    public static NetworkCredential? CredentialsOf(Uri uri)
    {
        if (uri.UserInfo.Split([':'], 2) is not [var user, var password])
            return null;

        return new NetworkCredential(Uri.UnescapeDataString(user), Uri.UnescapeDataString(password));
    }

    /// <summary>The host without brackets, zone or final dot.</summary>
    private static string NameOf(Uri uri) => uri.IdnHost.Trim('[', ']').Split('%')[0].TrimEnd('.');

    /// <summary>RFC 6874 writes the percent sign before a zone as "%25", which a socket does not understand.</summary>
    private static Uri WithPlainZone(Uri uri)
    {
        if (ZoneOf(uri) is not (['2', '5', _, ..] and var escaped))
            return uri;

        var zone = escaped.Substring("25".Length);
        var port = uri.Port < 0 ? "" : $":{uri.Port.ToString(CultureInfo.InvariantCulture)}";
        return new Uri($"{uri.Scheme}://[{NameOf(uri)}%{zone}]{port}{uri.PathAndQuery}");
    }

    private static string? HttpSchemeOf(Uri printerUri) =>
        printerUri.Scheme switch
        {
            "ipp" or "http" => Uri.UriSchemeHttp,
            "ipps" or "https" => Uri.UriSchemeHttps,
            _ => null,
        };
}

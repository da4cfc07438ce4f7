using System.Net;

namespace TypedIpp.Client;

/// <summary>Maps a printer's URI to the HTTP address behind it (RFC 8010 §5, RFC 7472 §4).</summary>
internal static class PrinterAddress
{
    private const int IppPort = 631;

    /// <summary>Returns null for a URI that cannot be a printer's.</summary>
    public static Uri? TryToHttp(Uri printerUri)
    {
        if (!printerUri.IsAbsoluteUri || printerUri.Host.Length == 0)
            return null;

        if (HttpSchemeOf(printerUri) is not { } scheme)
            return null;

        // Uri supplies the default ports of http and https, but knows none for ipp and ipps.
        var port = printerUri.Port < 0 ? IppPort : printerUri.Port;
        var address = new UriBuilder(WithoutUser(printerUri)) { Scheme = scheme, Port = port };
        return address.Uri;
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

    private static string? HttpSchemeOf(Uri printerUri) =>
        printerUri.Scheme switch
        {
            "ipp" or "http" => Uri.UriSchemeHttp,
            "ipps" or "https" => Uri.UriSchemeHttps,
            _ => null,
        };
}

using System.Net;

namespace TypedIpp.Client;

/// <summary>Maps a printer's URI to the HTTP address behind it (RFC 8010 §5, RFC 7472 §4).</summary>
internal static class PrinterAddress
{
    private const int IppPort = 631;

    public static Uri? TryToHttp(Uri printerUri)
    {
        var (scheme, defaultPort) = (
            printerUri.IsAbsoluteUri && printerUri.Host.Length > 0 ? printerUri.Scheme : ""
        ) switch
        {
            "ipp" => (Uri.UriSchemeHttp, IppPort),
            "ipps" => (Uri.UriSchemeHttps, IppPort),
            "http" or "https" => (printerUri.Scheme, printerUri.Port),
            _ => (null, 0),
        };
        return scheme is null
            ? null
            : new UriBuilder(WithoutUser(printerUri))
            {
                Scheme = scheme,
                Port = printerUri.Port < 0 ? defaultPort : printerUri.Port,
            }.Uri;
    }

    /// <summary>A password in the URI must not travel in "printer-uri", where the printer would log it.</summary>
    public static Uri WithoutUser(Uri uri) =>
        uri.IsAbsoluteUri && uri.UserInfo.Length > 0
            ? new Uri(uri.GetComponents(UriComponents.AbsoluteUri & ~UriComponents.UserInfo, UriFormat.UriEscaped))
            : uri;

    public static NetworkCredential? UserOf(Uri uri) =>
        uri.UserInfo.Split([':'], 2) is [var user, var password]
            ? new(Uri.UnescapeDataString(user), Uri.UnescapeDataString(password))
            : null;
}

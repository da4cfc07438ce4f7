using TypedIpp.AspNetCore.Protocol;
using TypedIpp.Client;

namespace TypedIpp.AspNetCore.Descriptions;

/// <summary>The part of a description that depends on who asks, and when.</summary>
internal sealed class Moment(Uri printerUri, string authentication, PrinterStatus status, PrinterClock clock)
{
    private const int Idle = 3;
    private const int Processing = 4;

    /// <summary>Each such attribute, with the way to its values.</summary>
    public static IReadOnlyList<(string Name, Func<Moment, IppValue[]> Read)> Attributes { get; } =
    [
        ("printer-uri-supported", moment => [UriValue(moment.PrinterUri.AbsoluteUri)]),
        ("uri-security-supported", moment => [IppValue.FromKeyword(moment.IsSecure ? "tls" : "none")]),
        ("uri-authentication-supported", moment => [IppValue.FromKeyword(moment.Authentication)]),
        ("printer-more-info", moment => [UriValue(moment.Page)]),
        ("printer-supply-info-uri", moment => [UriValue(moment.Page)]),
        ("printer-icons", moment => [.. Icons.Sizes.Select(moment.IconOf)]),
        ("printer-state", moment => [IppValue.FromEnum(moment.Status.IsProcessing ? Processing : Idle)]),
        ("printer-state-reasons", _ => [IppValue.FromKeyword("none")]),
        ("printer-state-change-time", moment => [Math.Max(1, moment.Clock.UpTimeAt(moment.Status.Since))]),
        ("printer-state-change-date-time", moment => [moment.Status.Since]),
        ("printer-config-change-time", _ => [1]),
        ("printer-config-change-date-time", moment => [moment.Clock.Started]),
        ("printer-current-time", moment => [moment.Clock.Now]),
        ("printer-up-time", moment => [moment.Clock.UpTime]),
        ("queued-job-count", moment => [moment.Status.QueuedJobs]),
    ];

    private Uri PrinterUri => printerUri;

    private string Authentication => authentication;

    private PrinterStatus Status => status;

    private PrinterClock Clock => clock;

    private bool IsSecure => printerUri.Scheme is "ipps" or "https";

    private string Page => field ??= FindPage();

    private static IppValue UriValue(string uri) => IppValue.FromString(IppTag.Uri, uri);

    private IppValue IconOf(int size) => UriValue($"{Page.TrimEnd('/')}/{Icons.FileName(size)}");

    private string FindPage()
    {
        var scheme = IsSecure ? Uri.UriSchemeHttps : Uri.UriSchemeHttp;
        var port = printerUri.Port < 0 ? PrinterAddress.IppPort : printerUri.Port;
        return FormattableString.Invariant($"{scheme}://{printerUri.Host}:{port}{printerUri.AbsolutePath}");
    }
}

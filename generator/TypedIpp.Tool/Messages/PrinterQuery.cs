using TypedIpp.Core.Protocol;

namespace TypedIpp.Tool.Messages;

/// <summary>Asks a printer for all its attributes.</summary>
internal static class PrinterQuery
{
    private const int GetPrinterAttributes = 0x000B;

    private static readonly TimeSpan Timeout = TimeSpan.FromSeconds(30);

    public static async Task<IppMessage> GetAttributesAsync(
        Uri printer,
        string? fingerprint,
        CancellationToken cancellation
    )
    {
        using var client = CreateClient(printer, fingerprint);
        var request = CreateRequest(client.PrinterUri);
        try
        {
            return await client.SendAsync(request, cancellation);
        }
        catch (IppStatusException refusal) when (refusal.Status == Statuses.VersionNotSupported)
        {
            request.Version = IppVersion.V1p1;
            return await client.SendAsync(request, cancellation);
        }
    }

    private static IppClient CreateClient(Uri printer, string? fingerprint)
    {
        try
        {
            var options = new IppClientOptions { TrustedFingerprint = fingerprint, Timeout = Timeout };
            return new IppClient(printer, options);
        }
        catch (ArgumentException exception)
        {
            throw new MisuseException(exception.Message);
        }
    }

    private static IppMessage CreateRequest(Uri printer)
    {
        IppAttributeCollection operation = new()
        {
            { "attributes-charset", IppValue.FromString(IppTag.Charset, "utf-8") },
            { "attributes-natural-language", IppValue.FromString(IppTag.NaturalLanguage, "en") },
            { "printer-uri", IppValue.FromString(IppTag.Uri, printer.AbsoluteUri) },
            // "all" leaves the database out (PWG 5100.7 §6.9.36).
            { "requested-attributes", IppValue.FromKeyword("all"), IppValue.FromKeyword("media-col-database") },
        };

        var request = new IppMessage(GetPrinterAttributes);
        request.Groups.Add(new IppGroup(IppGroupTag.Operation, operation));
        return request;
    }
}

using System.CommandLine;
using System.Text;

namespace TypedIpp.Tool;

/// <summary>Gets messages and attributes from files and from printers.</summary>
internal static class MessageSources
{
    private const int GetPrinterAttributes = 0x000B;
    private const int VersionNotSupported = 0x0503;
    private const int LargestText = 32 * 1024 * 1024;

    private static readonly IppDecodeOptions Lenient = new() { IsLenient = true };

    public static Option<string> Trust() =>
        new("--trust") { Description = "The SHA-256 fingerprint of the printer's self-signed certificate." };

    /// <summary>Whether a file holds text, and not a message, which starts with its version.</summary>
    public static bool IsText(string path)
    {
        using var file = File.OpenRead(TableFiles.Existing(path));
        return file.ReadByte() is < 0 or >= '\t';
    }

    /// <summary>Reads a captured message, and leaves its document on the disk.</summary>
    public static IppMessage ReadMessage(string path)
    {
        if (IsText(path))
        {
            throw new MisuseException(
                $"{path} is not an IPP message, which starts with its version in two bytes. A capture must be without its HTTP headers."
            );
        }

        using var file = File.OpenRead(path);
        var message = Naming(path, () => IppMessage.Decode(file, Lenient));

        // One byte shows that there is a document, which is all that the commands ask.
        message.Data = file.ReadByte() is >= 0 and var first ? new[] { (byte)first } : default;
        return message;
    }

    /// <summary>Fills a view from ATTR text, or from one group of a captured message.</summary>
    public static IppView ReadView(string path, IppGroupTag tag, Func<IppAttributeCollection, IppView> view)
    {
        if (IsText(path))
        {
            return new FileInfo(path).Length > LargestText
                ? throw new MisuseException($"{path} is larger than 32 MiB.")
                : Naming(path, () => IppProfile.Fill(view([]), File.ReadAllText(path, Encoding.UTF8)));
        }

        // A request that asks for nothing has no job group.
        var groups = ReadMessage(path).Groups;
        var isBareRequest =
            tag == IppGroupTag.Job
            && groups.All(group => group.Tag is IppGroupTag.Operation or IppGroupTag.Subscription);
        return view(
            groups.FirstOrDefault(group => group.Tag == tag)?.Attributes
                ?? (isBareRequest ? [] : throw NoGroup(path, tag))
        );
    }

    public static IppView ReadPrinter(string path, LoadedModel model) =>
        ReadView(path, IppGroupTag.Printer, model.Printer) is var printer
        && printer.Attributes.Any(attribute => model.Schema.Describe(IppGroupTag.Printer, attribute.Name) is not null)
            ? printer
            : throw NoGroup(path, IppGroupTag.Printer);

    public static MisuseException NoGroup(string source, IppGroupTag tag) =>
        new($"{source} has no {tag.ToString().ToLowerInvariant()} attributes.");

    public static Uri? AsPrinter(string source) =>
        source.Contains("://") && Uri.TryCreate(source, UriKind.Absolute, out var uri) ? uri : null;

    public static async Task<IppMessage> AskAsync(Uri printer, string? fingerprint, CancellationToken cancellation)
    {
        using var client = Connect(printer, fingerprint);
        IppAttributeCollection operation = new()
        {
            { "attributes-charset", IppValue.FromString(IppTag.Charset, "utf-8") },
            { "attributes-natural-language", IppValue.FromString(IppTag.NaturalLanguage, "en") },
            { "printer-uri", IppValue.FromString(IppTag.Uri, client.PrinterUri.AbsoluteUri) },
            // "all" leaves the database out (PWG 5100.7 §6.9.36).
            { "requested-attributes", IppValue.FromKeyword("all"), IppValue.FromKeyword("media-col-database") },
        };
        var request = new IppMessage(GetPrinterAttributes)
        {
            Groups = { new IppGroup(IppGroupTag.Operation, operation) },
        };
        try
        {
            return await client.SendAsync(request, cancellation);
        }
        catch (IppStatusException refusal) when (refusal.Status == VersionNotSupported)
        {
            request.Version = IppVersion.V1p1;
            return await client.SendAsync(request, cancellation);
        }
    }

    private static IppClient Connect(Uri printer, string? fingerprint)
    {
        try
        {
            return new IppClient(
                printer,
                new IppClientOptions { TrustedFingerprint = fingerprint, Timeout = TimeSpan.FromSeconds(30) }
            );
        }
        catch (ArgumentException exception)
        {
            throw new MisuseException(exception.Message);
        }
    }

    private static T Naming<T>(string path, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (FormatException exception)
        {
            throw new FormatException($"{path}: {exception.Message}", exception);
        }
    }
}

namespace TypedIpp.Client;

/// <summary>
/// Chooses the HTTP path of a request. A printer takes every request at its own path, but CUPS has one for each queue
/// and job, and others for the server as a whole. The host is always the one that the client was given.
/// </summary>
internal sealed class RequestPaths(Uri printer, IppClientOptions options)
{
    // RFC 8011 §5.4.15
    private const int FirstVendorOperation = 0x4000;

    private static readonly string[] CupsFolders = ["printers", "classes", "jobs"];

    /// <summary>Returns null for the path that the client was given.</summary>
    public string? Choose(IppMessage message, OperationTraits traits)
    {
        if (options.UsesCupsPaths == false)
            return null;

        var targetPath = FindCupsTarget(message)?.AbsolutePath;
        var looksLikeCups = targetPath is not null && IsCupsPath(printer);
        var isCups = options.UsesCupsPaths == true || options.UnixSocketPath is not null || looksLikeCups;
        if (isCups)
            return traits.Path ?? targetPath;

        // A server that has a vendor's operation also has that vendor's paths.
        return message.Code >= FirstVendorOperation ? traits.Path : null;
    }

    private static string[] StepsOf(Uri uri) => uri.AbsolutePath.Split(['/'], StringSplitOptions.RemoveEmptyEntries);

    private static bool NamesQueueOrJob(Uri uri) => StepsOf(uri) is [var folder, _] && CupsFolders.Contains(folder);

    private static bool IsCupsPath(Uri uri) => NamesQueueOrJob(uri) || StepsOf(uri) is [] or ["admin"];

    /// <summary>The request's target, if it is a queue or job on the client's own host.</summary>
    private Uri? FindCupsTarget(IppMessage message)
    {
        var operation = message.Find(IppGroupTag.Operation);
        var attribute = operation?[AttributeNames.JobUri] ?? operation?[AttributeNames.PrinterUri];
        var text = attribute?.Values.Select(value => value.AsString()).FirstOrDefault();
        if (!Uri.TryCreate(text, UriKind.Absolute, out var target) || !NamesQueueOrJob(target))
            return null;

        // CUPS calls itself "localhost" to every local client.
        var areBothLocal = PrinterAddress.IsLoopback(target) && PrinterAddress.IsLoopback(printer);
        return areBothLocal || PrinterAddress.HaveSameHost(target, printer) ? target : null;
    }
}

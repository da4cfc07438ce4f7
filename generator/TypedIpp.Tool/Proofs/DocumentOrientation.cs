using TypedIpp.Tool.Layout;

namespace TypedIpp.Tool.Proofs;

/// <summary>Takes the orientation from the documents where nothing else gives one, as a printer does.</summary>
internal static class DocumentOrientation
{
    /// <summary>The plan would assume portrait, and then a grid of wide pages would not read in order.</summary>
    public static void AddTo(
        IppView ticket,
        IppView?[] templates,
        IppView? printer,
        SourceDocument[] documents,
        LoadedModel model
    )
    {
        var printerDefault = DefaultOf(printer, LayoutNames.OrientationRequested)?.Values[0].AsInteger();
        var hasDefault = printerDefault is { } number && Enum.IsDefined((SheetOrientation)number);
        if (hasDefault || ticket.Attributes.Contains(LayoutNames.OrientationRequested))
            return;

        if (AreWide([.. documents.SelectMany(document => document.Pages)]))
        {
            AddLandscape(ticket);
            return;
        }

        // Joined documents share sheets, which can be held in only one way.
        if (JoinsDocuments(ticket, printer))
            return;

        for (var i = 0; i < documents.Length; i++)
        {
            if (!AreWide(documents[i].Pages))
                continue;

            var template = templates[i] ?? model.ViewAsDocumentTicket([]);
            AddLandscape(template);
            templates[i] = template;
        }
    }

    private static bool AreWide(IReadOnlyList<SourcePage> pages) =>
        pages.Count > 0 && pages.All(page => page.Size.IsWide);

    private static void AddLandscape(IppView settings)
    {
        var landscape = IppValue.FromEnum((int)SheetOrientation.Landscape);
        if (!settings.Attributes.Contains(LayoutNames.OrientationRequested))
            settings.Attributes.Add(LayoutNames.OrientationRequested, landscape);
    }

    private static bool JoinsDocuments(IppView ticket, IppView? printer)
    {
        const string Name = LayoutNames.MultipleDocumentHandling;
        var handling = (ticket.Attributes[Name] ?? DefaultOf(printer, Name))?.Values[0].AsString() ?? "";
        return handling.StartsWith(LayoutNames.SingleDocument, StringComparison.Ordinal);
    }

    private static IppAttribute? DefaultOf(IppView? printer, string name) =>
        printer?.Attributes[name + LayoutNames.DefaultSuffix];
}

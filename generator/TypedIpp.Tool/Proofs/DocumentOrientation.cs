namespace TypedIpp.Tool.Proofs;

/// <summary>Takes the orientation from the documents where nothing else gives one, as a printer does.</summary>
internal static class DocumentOrientation
{
    /// <summary>The plan would assume portrait, and then a grid of wide pages would not read in order.</summary>
    public static void AddTo(IppView ticket, IppView? printer, SourceDocument[] documents)
    {
        var printerDefault = printer?.Attributes[ProofNames.OrientationRequestedDefault]?.Values[0].AsInteger();
        var hasDefault = printerDefault is { } number && Enum.IsDefined((SheetOrientation)number);
        if (hasDefault || ticket.Attributes[ProofNames.OrientationRequested] is not null)
            return;

        var pages = documents.SelectMany(document => document.Pages).ToArray();
        if (pages.Length > 0 && pages.All(page => page.Size.IsWide))
            ticket.Attributes.Add(ProofNames.OrientationRequested, IppValue.FromEnum((int)SheetOrientation.Landscape));
    }
}

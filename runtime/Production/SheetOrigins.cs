namespace TypedIpp.Production;

/// <summary>Finds the parts of a ticket that a sheet comes from.</summary>
internal sealed class SheetOrigins(Ticket ticket, int[] pageCounts)
{
    // The attributes that may ask for each kind of sheet. The first that is there counts.
    private static readonly Dictionary<SheetKind, string[]> Requests = new()
    {
        [SheetKind.JobSheet] = [PlanAttributes.JobSheetsCol, PlanAttributes.JobSheets],
        [SheetKind.Separator] = [PlanAttributes.SeparatorSheets],
        [SheetKind.FrontCover] = [PlanAttributes.CoverFront],
        [SheetKind.Insert] = [PlanAttributes.InsertSheet],
        [SheetKind.BackCover] = [PlanAttributes.CoverBack],
        [SheetKind.Accounting] = [PlanAttributes.JobAccountingSheets],
        [SheetKind.Error] = [PlanAttributes.JobErrorSheet, PlanAttributes.DraftJobErrorSheets],
    };

    public static string[] AttributesFor(SheetKind kind) => Requests.TryGetValue(kind, out var names) ? names : [];

    /// <summary>Whether <see cref="RequestOf"/> gives this attribute's members for some kind of sheet.</summary>
    public static bool AsksForOwnSheets(string name) => Requests.Values.Any(names => names.Contains(name));

    /// <summary>The members of the collection that asks for an extra sheet. Empty for any other sheet.</summary>
    public IEnumerable<IppAttribute> RequestOf(Sheet sheet)
    {
        var request = sheet.Cause;
        if (sheet.Kind != SheetKind.Insert)
            request = ticket.FindSheetRequest(AttributesFor(sheet.Kind)).Value;

        return request.AsCollection() ?? Enumerable.Empty<IppAttribute>();
    }

    /// <summary>The attributes of a sheet's first page. A blank sheet in a set goes with the page beside it.</summary>
    public PageStyle StyleOf(Sheet sheet)
    {
        if (sheet.Sides.FirstOrDefault() is { } side)
            return side.Cells[0].Style;

        if (sheet.Set == 0)
            return ticket.Style;

        var pageCount = pageCounts[sheet.Document - 1];
        var page = Math.Max(1, Math.Min(PageBeside(sheet), pageCount));
        return ticket.StyleWith(Array.FindAll(ticket.Overrides, Applies));

        bool Applies(Override candidate) =>
            candidate.HasDocument(sheet.Document, pageCounts.Length)
            && candidate.HasCopy(sheet.Copy, ticket.Copies)
            && candidate.HasPage(page, pageCount);
    }

    /// <summary>A number in the sheet's document. It may lie before the first page or after the last.</summary>
    private int PageBeside(Sheet sheet)
    {
        if (sheet.Kind == SheetKind.FrontCover)
            return 1;
        if (sheet.Kind == SheetKind.BackCover)
            return int.MaxValue;

        var request = new SheetRequest(sheet.Cause);
        var ordinal = request.Number(PlanAttributes.InsertAfterPageNumber, PlanAttributes.DraftAfterPageNumber) ?? 0;
        if (!ticket.JoinsDocuments)
            return ordinal;

        return ordinal - pageCounts.Take(sheet.Document - 1).Sum();
    }
}

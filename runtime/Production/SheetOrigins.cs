namespace TypedIpp.Production;

/// <summary>Finds the attribute that asks for an extra sheet.</summary>
internal static class SheetOrigins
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
    public static IEnumerable<IppAttribute> RequestOf(Sheet sheet)
    {
        var request = sheet.Cause;
        if (sheet.Kind != SheetKind.Insert)
            request = sheet.Style.Ticket.FindSheetRequest(AttributesFor(sheet.Kind)).Value;

        return request.AsCollection() ?? Enumerable.Empty<IppAttribute>();
    }
}

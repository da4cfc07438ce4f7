namespace TypedIpp.Production;

/// <summary>The sheets of the job as a whole: its banners, and its accounting and error reports.</summary>
internal sealed class JobSheets
{
    private readonly Ticket _ticket;
    private readonly SheetRequest _request;
    private readonly string _type;

    /// <param name="ticket">The job.</param>
    /// <param name="hasFirstPage">Whether the first document has any pages.</param>
    public JobSheets(Ticket ticket, bool hasFirstPage)
    {
        _ticket = ticket;
        _request = ticket.FindSheetRequest(PlanAttributes.JobSheetsCol, PlanAttributes.JobSheets);
        _type = _request.Text(PlanAttributes.JobSheets) ?? PlanKeywords.None;
        HasBannerPage = _type == PlanKeywords.FirstPrintStreamPage && hasFirstPage;
    }

    /// <summary>Whether the job's very first page is printed as its job sheet, and so is in no set.</summary>
    public bool HasBannerPage { get; }

    private bool HasStartSheet => _type is not (PlanKeywords.None or PlanKeywords.JobEndSheet);

    private bool HasEndSheet =>
        _type
            is PlanKeywords.JobEndSheet
                or PlanKeywords.JobBothSheets
                or PlanKeywords.JobBothSheet
                or PlanKeywords.JobWrapSheets;

    /// <summary>Whether one of the two attributes for job sheets differs from the one that is followed.</summary>
    public static bool IsOutranked(Ticket ticket, string name)
    {
        var winner = ticket.FindSheetRequest(PlanAttributes.JobSheetsCol, PlanAttributes.JobSheets);
        var request = new SheetRequest(ticket.Style.First(name));
        var hasOtherMedium = request.Medium is { } medium && !medium.Equals(winner.Medium);
        return hasOtherMedium || request.Text(PlanAttributes.JobSheets) != winner.Text(PlanAttributes.JobSheets);
    }

    /// <summary>The sheets before the first set.</summary>
    public IEnumerable<Sheet> Opening()
    {
        if (HasBannerPage)
        {
            var page = new InputPage(Document: 1, Number: 1, Ordinal: 1, _ticket.Style);
            var front = Impression.OfCover(page).ToSide(isOnBack: false);
            yield return CreateSheet(SheetKind.JobSheet, _request, front);
        }
        else if (HasStartSheet)
        {
            yield return CreateSheet(SheetKind.JobSheet, _request);
        }
    }

    /// <summary>The sheets after the last set.</summary>
    public IEnumerable<Sheet> Closing()
    {
        var accounting = _ticket.FindSheetRequest(PlanAttributes.JobAccountingSheets);
        if (WantsAccountingSheet(accounting))
            yield return CreateSheet(SheetKind.Accounting, accounting);

        var error = _ticket.FindSheetRequest(PlanAttributes.JobErrorSheet, PlanAttributes.DraftJobErrorSheets);
        if (AlwaysWantsErrorSheet(error))
            yield return CreateSheet(SheetKind.Error, error);

        if (HasEndSheet)
            yield return CreateSheet(SheetKind.JobSheet, _request);
    }

    private static bool WantsAccountingSheet(SheetRequest request)
    {
        var type = request.Text(PlanAttributes.JobAccountingSheetsType, PlanAttributes.JobAccountingSheets);
        return type is not (null or PlanKeywords.None);
    }

    // A plan has no errors, so a sheet that is printed only after one is left out.
    private static bool AlwaysWantsErrorSheet(SheetRequest request)
    {
        var occasion = request.Text(PlanAttributes.JobErrorSheetWhen, PlanAttributes.DraftJobErrorSheets);
        var type = request.Text(PlanAttributes.JobErrorSheetType);
        return occasion == PlanKeywords.Always && type != PlanKeywords.None;
    }

    private Sheet CreateSheet(SheetKind kind, SheetRequest request, SheetSide? front = null) =>
        new(kind, _ticket.MediumFor(request), _ticket.Style, front: front);
}

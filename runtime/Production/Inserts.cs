namespace TypedIpp.Production;

/// <summary>
/// The blank sheets that "insert-sheet" puts among a set's pages. Each value gives one sheet, with its count in
/// <see cref="Sheet.Repeats"/>.
/// </summary>
internal sealed class Inserts
{
    // The page numbers by which an insert asks to come first, or last.
    private const int StartOfSet = 0;
    private const int EndOfSet = int.MaxValue;

    private readonly Ticket _ticket;
    private readonly ILookup<int?, SheetRequest> _requestsByPage;

    public Inserts(Ticket ticket)
    {
        _ticket = ticket;
        var values = ticket.Style.Values(PlanAttributes.InsertSheet);
        _requestsByPage = values.Select(value => new SheetRequest(value)).ToLookup(PrecedingPageOf);
    }

    public static int CountOf(SheetRequest request) =>
        request.Number(PlanAttributes.InsertCount, PlanAttributes.DraftCount) ?? 1;

    public Sheet[] BeforeFirstPage(int document) => CreateSheets(StartOfSet, document);

    public Sheet[] AfterLastPage(int document) => CreateSheets(EndOfSet, document);

    public Sheet[] After(InputPage page)
    {
        if (page.Ordinal == EndOfSet)
            return [];

        return CreateSheets(page.Ordinal, page.Document);
    }

    private static int? PrecedingPageOf(SheetRequest request) =>
        request.Number(PlanAttributes.InsertAfterPageNumber, PlanAttributes.DraftAfterPageNumber);

    private Sheet[] CreateSheets(int precedingPage, int document)
    {
        if (!_requestsByPage.Contains(precedingPage))
            return [];

        var sheets = new List<Sheet>();
        foreach (var request in _requestsByPage[precedingPage])
        {
            var count = CountOf(request);
            if (count <= 0)
                continue;

            var medium = _ticket.MediumFor(request);
            sheets.Add(new Sheet(SheetKind.Insert, medium, document) { Repeats = count, Cause = request.Value });
        }

        return sheets.ToArray();
    }
}

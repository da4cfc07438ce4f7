using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Text;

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

    public static int? PrecedingPageOf(SheetRequest request) =>
        request.Number(PlanAttributes.InsertAfterPageNumber, PlanAttributes.DraftAfterPageNumber);

    public static bool HasStrictRequest(Ticket ticket) => ticket.Style.Values(PlanAttributes.InsertSheet).Any(IsStrict);

    /// <summary>Called for inserts that would leave the rest of a sheet blank.</summary>
    /// <exception cref="IppValidationException">One of them must not.</exception>
    public static void CheckMayEndSheet(Sheet[] inserts)
    {
        if (Array.Find(inserts, insert => IsStrict(insert.Cause)) is not { } strict)
            return;

        var path = $"{PlanAttributes.InsertSheet}/{PlanAttributes.DraftAfterPageNumber}";
        var page = Wording.Number(PrecedingPageOf(new SheetRequest(strict.Cause)) ?? StartOfSet);
        var problem = $"The insert after page {page} falls within a sheet";
        const string remedy = "Move it to the last page of a sheet.";
        var finding = new Finding(Fault.Conflict, IsError: true, path, problem, "PPX2000 3.2.1", remedy, Origin: null)
        {
            Status = Statuses.Conflicting,
        };
        throw new IppValidationException(new IppViolation(finding));
    }

    public Sheet[] BeforeFirstPage(InputPage first) => CreateSheets(StartOfSet, first);

    public Sheet[] AfterLastPage(InputPage last) => CreateSheets(EndOfSet, last);

    public Sheet[] After(InputPage page)
    {
        if (page.Ordinal == EndOfSet)
            return [];

        return CreateSheets(page.Ordinal, page);
    }

    /// <summary>The draft of 2000 refuses an insert within a sheet. Its successors end the sheet there.</summary>
    private static bool IsStrict(IppValue request) =>
        new SheetRequest(request).Number(PlanAttributes.DraftAfterPageNumber) is not null;

    private Sheet[] CreateSheets(int precedingPage, InputPage neighbour)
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
            var sheet = new Sheet(SheetKind.Insert, medium, neighbour.Style, neighbour.Document)
            {
                Repeats = count,
                Cause = request.Value,
            };
            sheets.Add(sheet);
        }

        return sheets.ToArray();
    }
}

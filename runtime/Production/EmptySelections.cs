using TypedIpp.Core.Text;

namespace TypedIpp.Production;

/// <summary>Finds the requests of a ticket that select nothing, by looking for each on the sheets.</summary>
internal sealed class EmptySelections(Ticket ticket, IppAttributeCollection sent)
{
    private readonly List<IppRange> _emptyRanges = ValuesOf(sent[PlanAttributes.PageRanges])
        .Select(value => value.AsRange())
        .OfType<IppRange>()
        .ToList();

    private readonly HashSet<IppValue> _inserts = [];
    private readonly HashSet<Override> _overrides = [];
    private readonly HashSet<int> _forcedPages = [];
    private bool _hasErrorSheet;

    public IEnumerable<PlanNotice> After(IEnumerable<Sheet> foldedSheets)
    {
        foreach (var sheet in foldedSheets)
            Add(sheet);

        return [.. OfRanges(), .. OfInserts(), .. OfFrontSides(), .. OfOverrides(), .. OfErrorSheets()];
    }

    private static IReadOnlyList<IppValue> ValuesOf(IppAttribute? attribute) =>
        attribute is { OutOfBand: null } ? attribute.Values : [];

    private void Add(Sheet sheet)
    {
        if (sheet.Kind == SheetKind.Insert)
            _inserts.Add(sheet.Cause);
        if (sheet.Kind == SheetKind.Error)
            _hasErrorSheet = true;

        foreach (var side in sheet.Sides)
        {
            // A cover's type says which of its sides are printed, whatever a page asks for.
            var isBackOfCover = sheet.Kind != SheetKind.Body && side == sheet.Back;
            foreach (var cell in side.Cells)
                Add(cell, isBackOfCover);
        }
    }

    private void Add(SheetCell cell, bool isBackOfCover)
    {
        _emptyRanges.RemoveAll(range => range.Lower <= cell.Ordinal && cell.Ordinal <= range.Upper);
        _overrides.UnionWith(cell.Style.Overrides);
        if (!isBackOfCover && cell.Style.ForcesFront(cell.Ordinal))
            _forcedPages.Add(cell.Ordinal);
    }

    private IEnumerable<PlanNotice> OfRanges()
    {
        foreach (var range in _emptyRanges)
        {
            var pages = $"{Wording.Number(range.Lower)}-{Wording.Number(range.Upper)}";
            yield return new(PlanAttributes.PageRanges, $"The range {pages} selects no page.");
        }
    }

    private IEnumerable<PlanNotice> OfInserts()
    {
        foreach (var value in ValuesOf(sent[PlanAttributes.InsertSheet]))
        {
            var request = new SheetRequest(value);
            var count = request.Number(PlanAttributes.InsertCount, PlanAttributes.DraftCount);
            if (count == 0 || _inserts.Contains(value))
                continue;

            var page = request.Number(PlanAttributes.InsertAfterPageNumber, PlanAttributes.DraftAfterPageNumber);
            var message = "An insert names no page to follow, so it is left out.";
            if (page is { } number)
                message = $"No page {Wording.Number(number)} is printed, so the insert after it is left out.";

            yield return new(PlanAttributes.InsertSheet, message);
        }
    }

    private IEnumerable<PlanNotice> OfFrontSides()
    {
        const string name = PlanAttributes.ForceFrontSide;
        var changes = ticket.Overrides.Where(_overrides.Contains).SelectMany(applied => applied.Changes);
        var inOverrides = changes.Where(change => change.Name == name).SelectMany(ValuesOf);
        var ofJob = OfFrontSides(ValuesOf(sent[name]), name);
        return ofJob.Concat(OfFrontSides(inOverrides, $"{PlanAttributes.Overrides}/{name}"));
    }

    private IEnumerable<PlanNotice> OfFrontSides(IEnumerable<IppValue> values, string path)
    {
        var pages = values.Select(value => value.AsInteger()).OfType<int>();
        foreach (var page in pages.Except(_forcedPages))
            yield return new(path, $"It applies to no page {Wording.Number(page)} that could move to a front side.");
    }

    private IEnumerable<PlanNotice> OfOverrides()
    {
        for (var index = 0; index < ticket.Overrides.Length; index++)
        {
            if (_overrides.Contains(ticket.Overrides[index]))
                continue;

            var number = Wording.Number(index + 1);
            yield return new(PlanAttributes.Overrides, $"Override {number} matches no printed page, document or copy.");
        }
    }

    private IEnumerable<PlanNotice> OfErrorSheets()
    {
        if (_hasErrorSheet)
            yield break;

        foreach (var name in SheetOrigins.AttributesFor(SheetKind.Error))
        {
            if (ValuesOf(sent[name]) is not [var value, ..])
                continue;

            var type = new SheetRequest(value).Text(PlanAttributes.JobErrorSheetType, name);
            if (type != PlanKeywords.None)
                yield return new(name, "A plan has no errors, so it leaves out a sheet that is not always printed.");
        }
    }
}

using TypedIpp.Tool.Layout;
using TypedIpp.Tool.Plans;

namespace TypedIpp.Tool.Proofs;

/// <summary>Decides what a proof shows: its sheets, their sizes, and how it is to be printed.</summary>
internal sealed class ProofLayout
{
    private const int MostPages = 1_000_000;

    private readonly JobPlan _plan;
    private readonly Func<SheetPlacer> _createPlacer;
    private readonly bool _hasAllCopies;
    private readonly SheetFlipEdge _flipEdge;
    private readonly List<SheetCount> _distinctSheets;

    /// <param name="plan">The job.</param>
    /// <param name="createPlacer">Gives a new placer for each walk over the sheets.</param>
    /// <param name="hasAllCopies">Whether to show every copy, and not one of each distinct set.</param>
    public ProofLayout(JobPlan plan, Func<SheetPlacer> createPlacer, bool hasAllCopies)
    {
        _plan = plan;
        _createPlacer = createPlacer;
        _hasAllCopies = hasAllCopies;

        var folded = plan.FoldedSheets.ToArray();
        if (folded.All(sheet => sheet.Front is null && sheet.Back is null))
            throw new FormatException("The ticket selects no page of the documents, so there is nothing to proof.");

        _distinctSheets = DistinctSets.Of(new PlanOutline(plan), createPlacer());
        _flipEdge = ChooseFlipEdge(folded);
        PageCount = CountPages();
    }

    /// <summary>The value of "sides" with which to print the proof.</summary>
    public string Sides =>
        _flipEdge switch
        {
            SheetFlipEdge.LongEdge => LayoutNames.TwoSidedLongEdge,
            SheetFlipEdge.ShortEdge => LayoutNames.TwoSidedShortEdge,
            _ => LayoutNames.OneSided,
        };

    public bool HasBacks => _flipEdge != SheetFlipEdge.None;

    public int PageCount { get; }

    /// <summary>The sizes that the proof gives to each medium that has none.</summary>
    public ILookup<SheetMedium, Extent> SizesTaken =>
        _distinctSheets
            .Select(counted => counted.Sheet)
            .Select(_createPlacer().Place)
            .Where(placed => HasNoSize(placed.Sheet.Media))
            .ToLookup(placed => placed.Sheet.Media, placed => placed.Size);

    public IEnumerable<PlacedSheet> Sheets
    {
        get
        {
            var sheets = _hasAllCopies ? _plan.Sheets : _distinctSheets.SelectMany(Unfold);
            return sheets.Select(_createPlacer().Place);
        }
    }

    /// <summary>A PDF prints with one flip edge, so a back that wants the other edge is turned upside down.</summary>
    public Placement[] BackOf(PlacedSheet sheet)
    {
        if (sheet.Flip == _flipEdge)
            return sheet.Back;

        return [.. sheet.Back.Select(placement => placement.UpsideDownOn(sheet.Size))];
    }

    private static bool HasNoSize(SheetMedium medium) => Paper.SizeOf(medium) is null;

    /// <summary>Takes the flip edge that most sheets have, so that few backs are upside down on a screen.</summary>
    private static SheetFlipEdge ChooseFlipEdge(Sheet[] sheets)
    {
        var withBacks = sheets.Where(sheet => sheet.Back is not null).GroupBy(sheet => sheet.FlipEdge);
        if (withBacks.MaxBy(group => group.Count()) is { } commonest)
            return commonest.Key;

        return sheets.Select(sheet => sheet.FlipEdge).FirstOrDefault(edge => edge != SheetFlipEdge.None);
    }

    private static IEnumerable<Sheet> Unfold(SheetCount counted) =>
        Enumerable.Repeat(counted.Sheet, (int)counted.Count);

    private int CountPages()
    {
        // Copies times inserts can exceed a long.
        var sheets = _hasAllCopies
            ? _plan.FoldedSheets.Sum(sheet => (double)sheet.Repeats)
            : _distinctSheets.Sum(counted => (double)counted.Count);
        var pages = HasBacks ? sheets * 2 : sheets;
        if (pages > MostPages)
            throw new MisuseException($"The proof would have {pages:0} pages, and {MostPages} is the most.");

        return (int)pages;
    }
}

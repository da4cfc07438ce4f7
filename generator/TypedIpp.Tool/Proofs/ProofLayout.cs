namespace TypedIpp.Tool.Proofs;

/// <summary>Decides what a proof shows: its sheets, their sizes, and how it is to be printed.</summary>
internal sealed class ProofLayout
{
    private const int MostPages = 1_000_000;

    private readonly JobPlan _plan;
    private readonly Func<SheetCell, Extent> _pageSize;
    private readonly bool _hasAllCopies;
    private readonly List<SheetCount> _distinctSheets;

    /// <param name="plan">The job.</param>
    /// <param name="pageSize">Gives the size of a cell's page, as a viewer shows it.</param>
    /// <param name="hasAllCopies">Whether to show every copy, and not one of each distinct set.</param>
    public ProofLayout(JobPlan plan, Func<SheetCell, Extent> pageSize, bool hasAllCopies)
    {
        _plan = plan;
        _pageSize = pageSize;
        _hasAllCopies = hasAllCopies;

        var folded = plan.FoldedSheets.ToArray();
        var firstPrinted = folded.FirstOrDefault(sheet => (sheet.Front ?? sheet.Back) is not null);
        if (firstPrinted is null)
            throw new FormatException("The ticket selects no page of the documents, so there is nothing to proof.");

        FirstSize = Measure(firstPrinted, sizeBefore: default).Size;
        var measured = Measure(folded).ToArray();
        var isUncollated = plan.JobCollationType == JobCollation.UncollatedSheets;
        _distinctSheets = DistinctSets.Of(measured, isUncollated);
        Sides = ChooseSides(measured);
        MediaWithoutSize = [.. folded.Select(sheet => sheet.Media).Distinct().Where(HasNoSize)];
        PageCount = CountPages();
    }

    /// <summary>The value of "sides" with which to print the proof.</summary>
    public string Sides { get; }

    public bool HasBacks => Sides != ProofNames.OneSided;

    public int PageCount { get; }

    public SheetMedium[] MediaWithoutSize { get; }

    public IEnumerable<ProofSheet> Sheets
    {
        get
        {
            if (_hasAllCopies)
                return Measure(_plan.Sheets);

            return _distinctSheets.SelectMany(counted => Enumerable.Repeat(counted.Sheet, (int)counted.Count));
        }
    }

    /// <summary>The size of the first sheet that has a page.</summary>
    private Extent FirstSize { get; }

    /// <summary>A PDF prints with one flip edge, so a back that wants the other edge is turned upside down.</summary>
    public Placement[] BackOf(ProofSheet sheet)
    {
        if (sheet.Flip == Sides)
            return sheet.Back;

        return [.. sheet.Back.Select(placement => placement.UpsideDownOn(sheet.Size))];
    }

    private static bool HasNoSize(SheetMedium medium) => Paper.SizeOf(medium) is null;

    /// <summary>Takes the flip edge that most sheets have, so that few backs are upside down on a screen.</summary>
    private static string ChooseSides(ProofSheet[] sheets)
    {
        var flips = sheets.Select(sheet => sheet.Flip).OfType<string>().GroupBy(flip => flip);
        if (flips.MaxBy(group => group.Count()) is { } commonest)
            return commonest.Key;

        var sides = sheets.Select(sheet => sheet.PrintedSide).OfType<SheetSide>();
        var twoSided = sides.FirstOrDefault(SideGeometry.AsksForTwoSides);
        return twoSided is null ? ProofNames.OneSided : SideGeometry.FlipOf(twoSided);
    }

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

    private IEnumerable<ProofSheet> Measure(IEnumerable<Sheet> sheets)
    {
        var sizeBefore = FirstSize;
        foreach (var sheet in sheets)
        {
            var measured = Measure(sheet, sizeBefore);
            sizeBefore = measured.Size;
            yield return measured;
        }
    }

    private ProofSheet Measure(Sheet sheet, Extent sizeBefore)
    {
        var side = sheet.Front ?? sheet.Back;
        var sizeIfUnknown = side is null ? sizeBefore : _pageSize(side.Cells[0]);
        var paper = Paper.Of(sheet.Media, sizeIfUnknown);
        return new ProofSheet(sheet, paper.Size, Place(sheet.Front, paper), Place(sheet.Back, paper));
    }

    private Placement[] Place(SheetSide? side, Paper paper)
    {
        if (side is null)
            return [];

        var geometry = new SideGeometry(side, paper);
        return [.. side.Cells.Select(cell => geometry.Place(cell, _pageSize(cell)))];
    }
}

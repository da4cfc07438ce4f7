namespace TypedIpp.Tool.Layout;

/// <summary>
/// Gives sheets their sizes, and pages their places, for the picture and the proof alike. It takes the sheets in order,
/// because one without a size of its own may take that of the sheet before it.
/// </summary>
internal sealed class SheetPlacer
{
    private static readonly Extent A4 = new(Width: 595, Height: 842);

    // Leaves room for a position to show.
    private const double UsualStandInShare = 0.8;

    private readonly Func<SheetCell, Extent>? _pageSize;
    private readonly Extent? _bookletSize;
    private readonly JobMedia _jobMedia;
    private Extent _sizeBefore;

    /// <param name="plan">The job.</param>
    /// <param name="pageSize">Gives the size of a cell's page, as a viewer shows it. Null without documents.</param>
    /// <param name="jobMedia">Gives a size to a medium that has none.</param>
    public SheetPlacer(JobPlan plan, Func<SheetCell, Extent>? pageSize, JobMedia jobMedia)
    {
        _jobMedia = jobMedia;
        _pageSize = pageSize;

        var ofBooklets = plan.FoldedSheets.Where(sheet => sheet.HasFold);
        _bookletSize = ofBooklets.Select(sheet => Paper.SizeOf(sheet.Media)).FirstOrDefault(size => size is not null);

        var printed = plan.FoldedSheets.Where(sheet => (sheet.Front ?? sheet.Back) is not null);
        _sizeBefore = printed.Select(OwnSizeOf).FirstOrDefault(size => size is not null) ?? A4;
    }

    public bool KnowsPageSizes => _pageSize is not null;

    /// <summary>How much of its leaf a page of unknown size is taken to cover.</summary>
    public double StandInShare { get; init; } = UsualStandInShare;

    /// <summary>Whether a sheet's size follows from the ticket or the documents, and is no guess.</summary>
    public bool KnowsSizeOf(Sheet sheet) => OwnSizeOf(sheet) is not null;

    public PlacedSheet Place(Sheet sheet)
    {
        var paper = Paper.Of(sheet.Media, OwnSizeOf(sheet) ?? _sizeBefore);
        _sizeBefore = paper.Size;
        return new PlacedSheet(sheet, paper.Size, Place(sheet.Front, paper), Place(sheet.Back, paper));
    }

    private Extent? OwnSizeOf(Sheet sheet)
    {
        if (Paper.SizeOf(sheet.Media) is { } size)
            return size;

        // A cover must reach around its booklet, whatever the size of the page on it.
        if (sheet.HasFold && _bookletSize is not null)
            return _bookletSize;

        if (_jobMedia.SizeFor(sheet) is { } ofJob)
            return ofJob;

        var side = sheet.Front ?? sheet.Back;
        return side is null ? null : _pageSize?.Invoke(side.Cells[0]);
    }

    private Placement[] Place(SheetSide? side, Paper paper)
    {
        if (side is null)
            return [];

        var geometry = new SideGeometry(side, paper);
        var sizeOf = _pageSize ?? (cell => geometry.StandInFor(cell, StandInShare));
        return [.. side.Cells.Select(cell => geometry.Place(cell, sizeOf(cell)))];
    }
}

namespace TypedIpp.Tool.Proofs;

/// <summary>
/// Works out where the pages of one side land, in the order of PWG 5100.3 §4.2: number-up, rotation, position, shift
/// and imposition. It knows no file format.
/// </summary>
/// <remarks>
/// A <i>leaf</i> is one side of a sheet of the finished document: the whole side, or half of it in a booklet. Positions
/// and shifts are measured on the leaf, held as portrait (PWG 5100.3-2001 §3.19.1).
/// </remarks>
internal sealed class SideGeometry(SheetSide side, Paper paper)
{
    // PDFs round A4 to 595 by 842 points, which must not count as larger than A4.
    private const double SizeTolerance = 1;

    private readonly int _sideTurns = Turns.Of(side.Orientation);
    private readonly bool _isFolded = IsFolded(side);

    // The fold crosses the long edge, so the reader has the leaves side by side only if the sheet lies sideways.
    private int LeavesAcross => _isFolded && Turns.IsSideways(_sideTurns) ? 2 : 1;

    private int LeavesDown => _isFolded && !Turns.IsSideways(_sideTurns) ? 2 : 1;

    private int LeafColumns => Math.Max(1, side.Columns / LeavesAcross);

    private int LeafRows => Math.Max(1, side.Rows / LeavesDown);

    private bool IsNumberUp => LeafColumns > 1 || LeafRows > 1;

    /// <summary>How far a leaf, held as portrait, is turned on the sheet.</summary>
    private int LeafTurns => LeavesAcross - LeavesDown;

    /// <summary>Whether the side is a spread of a booklet. A flat cover of a booklet has only one cell.</summary>
    public static bool IsFolded(SheetSide side)
    {
        var template = Keyword(side.Cells[0], ProofNames.ImpositionTemplate);
        var hasHalves = side.Columns > 1 || side.Rows > 1;
        return hasHalves && template is ProofNames.Booklet or ProofNames.Signature;
    }

    /// <summary>The value of "sides" that gives the edge about which the side's sheet turns.</summary>
    public static string FlipOf(SheetSide side)
    {
        // A booklet's sheet turns about its fold, whichever edge the ticket names.
        var isShortEdge = IsFolded(side) || Keyword(side.Cells[0], ProofNames.Sides) is ProofNames.TwoSidedShortEdge;
        return isShortEdge ? ProofNames.TwoSidedShortEdge : ProofNames.TwoSidedLongEdge;
    }

    /// <summary>Whether the ticket asks for two sides here, even if this sheet has nothing on its back.</summary>
    public static bool AsksForTwoSides(SheetSide side) =>
        Keyword(side.Cells[0], ProofNames.Sides) is ProofNames.TwoSidedLongEdge or ProofNames.TwoSidedShortEdge;

    /// <param name="cell">One of the side's cells.</param>
    /// <param name="page">The size of its page, as a viewer shows it.</param>
    public Placement Place(SheetCell cell, Extent page)
    {
        var leafOnSheet = LeafOf(cell);
        var leaf = Area.Of(leafOnSheet.Size.Turned(LeafTurns));
        var printable = PrintablePartOf(leafOnSheet);

        // The grid is laid out as its reader sees it, and then turned onto the leaf.
        var gridTurns = _sideTurns - LeafTurns + Turns.Of(Orientation(cell, ProofNames.ImageOrientation));
        var room = IsNumberUp ? CellOf(cell, printable, gridTurns) : printable;
        var bounds = IsNumberUp ? room : leaf;

        // Where no orientation is asked for, the plan assumes portrait, so a wide page is turned to suit.
        var turnsToSuit = page.IsWide && Orientation(cell, ProofNames.OrientationRequested) is null;
        var pageTurns = turnsToSuit ? gridTurns + 1 : gridTurns;
        var target = Scale(cell, page.Turned(pageTurns), room, bounds);

        // A grid of pages fills the printable area, so no position moves it.
        if (!IsNumberUp)
            target = Position(cell, target, printable, leaf);

        var right = cell.XShift * Extent.PointsPerIppUnit;
        var up = cell.YShift * Extent.PointsPerIppUnit;
        var clip = IsNumberUp ? room.Moved(right, up).Within(leaf) : leaf;
        return new Placement(
            cell.Document,
            cell.Page,
            OntoSheet(target.Moved(right, up), leafOnSheet),
            Turns.Reduce(pageTurns + LeafTurns),
            OntoSheet(clip, leafOnSheet)
        );
    }

    private static string? Keyword(SheetCell cell, string name) => cell.Find(name)?.Values[0].AsString();

    /// <summary>Returns null if the attribute is absent or 'none'.</summary>
    private static SheetOrientation? Orientation(SheetCell cell, string name)
    {
        var orientation = (SheetOrientation?)cell.Find(name)?.Values[0].AsInteger();
        if (orientation is null || !Enum.IsDefined(orientation.Value))
            return null;

        return orientation;
    }

    private static Area Position(SheetCell cell, Area image, Area printable, Area leaf)
    {
        // Edges are those of the printable area, but the centre is the medium's (PWG 5100.3-2001 §3.19.2).
        var centred = leaf.Centred(image.Width, image.Height);
        var left = cell.XImagePosition switch
        {
            ProofNames.Left => printable.Left,
            ProofNames.Right => printable.Right - image.Width,
            ProofNames.Center => centred.Left,
            _ => image.Left,
        };
        var bottom = cell.YImagePosition switch
        {
            ProofNames.Bottom => printable.Bottom,
            ProofNames.Top => printable.Top - image.Height,
            ProofNames.Center => centred.Bottom,
            _ => image.Bottom,
        };
        return image with { Left = left, Bottom = bottom };
    }

    private static Area Fit(Extent page, Area room)
    {
        var scale = Math.Min(room.Width / page.Width, room.Height / page.Height);
        return room.Centred(page.Width * scale, page.Height * scale);
    }

    private static Area Fill(Extent page, Area bounds)
    {
        var scale = Math.Max(bounds.Width / page.Width, bounds.Height / page.Height);
        return bounds.Centred(page.Width * scale, page.Height * scale);
    }

    /// <summary>Applies "print-scaling" (PWG 5100.13 §6.2.5), which is 'auto' where it is absent.</summary>
    private Area Scale(SheetCell cell, Extent page, Area room, Area bounds)
    {
        var scaling = Keyword(cell, ProofNames.PrintScaling);
        if (scaling is ProofNames.Fill)
            return Fill(page, bounds);

        if (scaling is ProofNames.Fit || IsNumberUp)
            return Fit(page, room);

        var isTooLarge = page.Width > bounds.Width + SizeTolerance || page.Height > bounds.Height + SizeTolerance;
        if (scaling is ProofNames.None || !isTooLarge)
            return bounds.Centred(page.Width, page.Height);

        if (paper.IsBorderless && scaling is not ProofNames.AutoFit)
            return Fill(page, bounds);

        return Fit(page, room);
    }

    private Area LeafOf(SheetCell cell)
    {
        var asRead = paper.Size.Turned(_sideTurns);
        var leaf = Area.Of(asRead).Cell(cell.Column / LeafColumns, cell.Row / LeafRows, LeavesAcross, LeavesDown);
        return leaf.TurnedWith(asRead, _sideTurns);
    }

    private Area PrintablePartOf(Area leafOnSheet)
    {
        var printable = paper.Printable.Within(leafOnSheet);

        // Margins that leave no room are ignored, so that the page can still be seen.
        if (printable.IsEmpty)
            printable = leafOnSheet;

        return printable.Moved(-leafOnSheet.Left, -leafOnSheet.Bottom).TurnedWith(leafOnSheet.Size, -LeafTurns);
    }

    private Area CellOf(SheetCell cell, Area printable, int gridTurns)
    {
        var asRead = printable.Size.Turned(gridTurns);
        var inGrid = Area.Of(asRead).Cell(cell.Column % LeafColumns, cell.Row % LeafRows, LeafColumns, LeafRows);
        return inGrid.TurnedWith(asRead, gridTurns).Moved(printable.Left, printable.Bottom);
    }

    private Area OntoSheet(Area onLeaf, Area leafOnSheet)
    {
        var leaf = leafOnSheet.Size.Turned(LeafTurns);
        return onLeaf.TurnedWith(leaf, LeafTurns).Moved(leafOnSheet.Left, leafOnSheet.Bottom);
    }
}

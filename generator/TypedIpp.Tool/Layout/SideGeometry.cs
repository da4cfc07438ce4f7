namespace TypedIpp.Tool.Layout;

/// <summary>
/// Works out where the pages of one side land, in the order of PWG 5100.3 §4.2: number-up, rotation, position, shift
/// and imposition. It knows no file format.
/// </summary>
/// <remarks>
/// A <i>leaf</i> is one side of a sheet of the finished document: the whole side, half of it in a booklet, or one
/// repeat of a 'same-up' template. Positions and shifts are measured on the leaf, held as portrait
/// (PWG 5100.3-2001 §3.19.1).
/// </remarks>
internal sealed class SideGeometry(SheetSide side, Paper paper)
{
    // PDFs round A4 to 595 by 842 points, which must not count as larger than A4.
    private const double SizeTolerance = 1;

    private readonly int _sideTurns = Turns.Of(side.Orientation);
    private readonly (int Across, int Down) _leaves = CountLeaves(side);

    private int LeafColumns => Math.Max(1, side.Columns / _leaves.Across);

    private int LeafRows => Math.Max(1, side.Rows / _leaves.Down);

    private bool IsNumberUp => LeafColumns > 1 || LeafRows > 1;

    /// <summary>How far a leaf, held as portrait, is turned on the sheet.</summary>
    private int LeafTurns =>
        side.Fold switch
        {
            SheetFold.Vertical => 1,
            SheetFold.Horizontal => -1,
            _ => 0,
        };

    /// <summary>A size for a page whose own is unknown: that share of its leaf.</summary>
    public Extent StandInFor(SheetCell cell, double share)
    {
        var leaf = LeafOf(cell).Size.Turned(LeafTurns);
        var page = new Extent(leaf.Width * share, leaf.Height * share);
        return page.AsPortrait.Turned(Turns.Of(Orientation(cell, LayoutNames.OrientationRequested)));
    }

    /// <param name="cell">One of the side's cells.</param>
    /// <param name="page">The size of its page, as a viewer shows it.</param>
    public Placement Place(SheetCell cell, Extent page)
    {
        var leafOnSheet = LeafOf(cell);
        var leaf = Area.Of(leafOnSheet.Size.Turned(LeafTurns));
        var printable = PrintablePartOf(leafOnSheet);

        // The grid is laid out as its reader sees it, and then turned onto the leaf.
        var gridTurns = _sideTurns - LeafTurns + Turns.Of(Orientation(cell, LayoutNames.ImageOrientation));
        var room = IsNumberUp ? CellOf(cell, printable, gridTurns) : printable;
        var bounds = IsNumberUp ? room : leaf;

        // Where no orientation is asked for, the plan assumes portrait, so a wide page is turned to suit.
        var turnsToSuit = page.IsWide && Orientation(cell, LayoutNames.OrientationRequested) is null;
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
            OntoSheet(clip, leafOnSheet).Within(Area.Of(paper.Size))
        );
    }

    /// <summary>The leaves of a side, as its reader sees them.</summary>
    private static (int Across, int Down) CountLeaves(SheetSide side)
    {
        if (side.Fold == SheetFold.Vertical)
            return (2, 1);

        if (side.Fold == SheetFold.Horizontal)
            return (1, 2);

        if (side.RepeatSize is null)
            return (1, 1);

        // Each repeat has the first page once.
        var first = side.Cells[0];
        var repeats = side.Cells.Where(cell => cell.Document == first.Document && cell.Page == first.Page).ToArray();
        return (repeats.DistinctBy(cell => cell.Column).Count(), repeats.DistinctBy(cell => cell.Row).Count());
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
            LayoutNames.Left => printable.Left,
            LayoutNames.Right => printable.Right - image.Width,
            LayoutNames.Center => centred.Left,
            _ => image.Left,
        };
        var bottom = cell.YImagePosition switch
        {
            LayoutNames.Bottom => printable.Bottom,
            LayoutNames.Top => printable.Top - image.Height,
            LayoutNames.Center => centred.Bottom,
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
        var scaling = Keyword(cell, LayoutNames.PrintScaling);
        if (scaling is LayoutNames.Fill)
            return Fill(page, bounds);

        if (scaling is LayoutNames.Fit || IsNumberUp)
            return Fit(page, room);

        var isTooLarge = page.Width > bounds.Width + SizeTolerance || page.Height > bounds.Height + SizeTolerance;
        if (scaling is LayoutNames.None || !isTooLarge)
            return bounds.Centred(page.Width, page.Height);

        if (paper.IsBorderless && scaling is not LayoutNames.AutoFit)
            return Fill(page, bounds);

        return Fit(page, room);
    }

    private Area LeafOf(SheetCell cell)
    {
        var asRead = paper.Size.Turned(_sideTurns);
        var leaves = AllLeaves(Area.Of(asRead));
        var leaf = leaves.Cell(cell.Column / LeafColumns, cell.Row / LeafRows, _leaves.Across, _leaves.Down);
        return leaf.TurnedWith(asRead, _sideTurns);
    }

    /// <summary>Repeats have a size of their own, and lie edge to edge in the middle of the sheet.</summary>
    private Area AllLeaves(Area sheetAsRead)
    {
        if (Extent.Of(side.RepeatSize) is not { } size)
            return sheetAsRead;

        var repeat = size.Turned(_sideTurns);
        return sheetAsRead.Centred(repeat.Width * _leaves.Across, repeat.Height * _leaves.Down);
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

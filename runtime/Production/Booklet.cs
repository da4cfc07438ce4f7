namespace TypedIpp.Production;

/// <summary>
/// Pairs impressions so that they read in order once the sheets are folded down the middle. With eight impressions:
/// <code>
/// sheet 1   outer 8|1   inner 2|7
/// sheet 2   outer 6|3   inner 4|5
/// </code>
/// </summary>
internal static class Booklet
{
    private const int ImpressionsPerSheet = 4;

    /// <summary>Pads the impressions with blanks to a multiple of four, and pairs them from the outside in.</summary>
    public static List<Sheet> Fold(IEnumerable<Impression> impressions, PageStyle style)
    {
        var padded = impressions.ToList();
        while (padded.Count % ImpressionsPerSheet != 0)
            padded.Add(new Impression());

        var sheets = new List<Sheet>();
        for (var first = 0; first < padded.Count / 2; first += 2)
        {
            var last = padded.Count - 1 - first;
            var outer = Spread(padded[last], padded[first], isOnBack: false);
            var inner = Spread(padded[first + 1], padded[last - 1], isOnBack: style.IsTwoSided);
            if (style.IsTwoSided)
            {
                AddUnlessBlank(sheets, style, outer, inner);
            }
            else
            {
                AddUnlessBlank(sheets, style, outer, back: null);
                AddUnlessBlank(sheets, style, inner, back: null);
            }
        }

        return sheets;
    }

    private static void AddUnlessBlank(List<Sheet> sheets, PageStyle style, SheetSide? front, SheetSide? back)
    {
        if (front is not null || back is not null)
            sheets.Add(Sheet.Body(style.Medium, front, back));
    }

    /// <summary>One side with an impression on each half, or null if both are blank.</summary>
    private static SheetSide? Spread(Impression left, Impression right, bool isOnBack)
    {
        if (left.IsBlank && right.IsBlank)
            return null;

        // Upright halves stand side by side, and others lie one above the other.
        var half = GridForBoth(left, right);
        var cellsToFold = half.Rows;
        var secondCorner = new CellPosition(Column: 0, Row: half.Rows);
        if (half.IsUpright)
        {
            cellsToFold = half.Columns;
            secondCorner = new CellPosition(Column: half.Columns, Row: 0);
        }

        var cellsAlongSide = (int)Math.Min(2L * cellsToFold, int.MaxValue);
        var leftCells = left.ToCells(CellPosition.TopLeft, isOnBack);
        var rightCells = right.ToCells(secondCorner, isOnBack);
        return new SheetSide(half.Turned(cellsAlongSide), [.. leftCells, .. rightCells]);
    }

    /// <summary>The smallest grid that holds either impression.</summary>
    private static Grid GridForBoth(Impression left, Impression right)
    {
        if (left.IsBlank)
            return right.Grid;

        if (right.IsBlank)
            return left.Grid;

        var columns = Math.Max(left.Grid.Columns, right.Grid.Columns);
        var rows = Math.Max(left.Grid.Rows, right.Grid.Rows);
        return new Grid(left.Grid.Orientation, columns, rows);
    }
}

namespace TypedIpp.Production;

/// <summary>The cells of one impression (PWG 5100.3 §5.2.15 and its orientation rule).</summary>
internal readonly record struct Grid(SheetOrientation Orientation, int Columns, int Rows)
{
    public bool IsUpright => Orientation is SheetOrientation.Portrait or SheetOrientation.ReversePortrait;

    /// <summary>The squarest grid. Unless it is square, the side is turned, so that the pages fill it.</summary>
    public static Grid For(int numberUp, SheetOrientation pageOrientation)
    {
        var shorter = (int)Math.Sqrt(numberUp);
        while (numberUp % shorter != 0)
            shorter--;

        var longer = numberUp / shorter;
        var square = new Grid(pageOrientation, shorter, shorter);
        if (longer == shorter)
            return square;

        return square.Turned(longer);
    }

    /// <summary>The grid on a side that is turned a quarter, with this many cells along its long edge.</summary>
    public Grid Turned(int longer) =>
        Orientation switch
        {
            SheetOrientation.Portrait => new(SheetOrientation.Landscape, longer, Rows),
            SheetOrientation.ReversePortrait => new(SheetOrientation.ReverseLandscape, longer, Rows),
            SheetOrientation.Landscape => new(SheetOrientation.Portrait, Columns, longer),
            _ => new(SheetOrientation.ReversePortrait, Columns, longer),
        };

    /// <summary>Where a page goes.</summary>
    /// <param name="index">How many pages of the impression come before it.</param>
    /// <param name="direction">How cells are filled: <c>toright-tobottom</c> goes along a row, and then down.</param>
    public CellPosition PositionOf(int index, string direction)
    {
        var column = index % Columns;
        var row = index / Columns;
        if (FillsColumnsFirst(direction))
        {
            column = index / Rows;
            row = index % Rows;
        }

        if (direction.Contains(PlanKeywords.ToLeft))
            column = Columns - 1 - column;

        if (direction.Contains(PlanKeywords.ToTop))
            row = Rows - 1 - row;

        return new CellPosition(column, row);
    }

    private static bool FillsColumnsFirst(string direction) =>
        direction.StartsWith(PlanKeywords.ToBottom, StringComparison.Ordinal)
        || direction.StartsWith(PlanKeywords.ToTop, StringComparison.Ordinal);
}

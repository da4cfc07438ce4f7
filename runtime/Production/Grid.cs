namespace TypedIpp.Production;

/// <summary>The cells of one impression (PWG 5100.3 §5.2.15 and its orientation rule).</summary>
internal readonly record struct Grid(SheetOrientation Orientation, int Columns, int Rows)
{
    public bool IsUpright => Orientation is SheetOrientation.Portrait or SheetOrientation.ReversePortrait;

    /// <summary>The squarest grid. Unless it is square, the side is turned, so that the pages fill it.</summary>
    public static Grid For(int numberUp, SheetOrientation pages)
    {
        var shorter = (int)Math.Sqrt(numberUp);
        while (numberUp % shorter != 0)
            shorter--;

        var square = new Grid(pages, shorter, shorter);
        return shorter * shorter == numberUp ? square : square.Turned(numberUp / shorter);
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

    /// <summary>Where the cell of an index is, for a direction such as <c>toright-tobottom</c>.</summary>
    public (int Column, int Row) Place(int index, string direction)
    {
        var fillsColumns =
            direction.StartsWith("tobottom", StringComparison.Ordinal)
            || direction.StartsWith("totop", StringComparison.Ordinal);
        var (column, row) = fillsColumns ? (index / Rows, index % Rows) : (index % Columns, index / Columns);
        return (
            direction.Contains("toleft") ? Columns - 1 - column : column,
            direction.Contains("totop") ? Rows - 1 - row : row
        );
    }
}

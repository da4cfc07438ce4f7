using System.Globalization;

namespace TypedIpp.Production;

/// <summary>
/// An imposition template such as 'same-up_4_3_2x3.5in', which repeats each impression in columns and rows of one size
/// (PWG 5100.3 §5.2.4). All three describe the sheet held as portrait.
/// </summary>
internal sealed record SameUp(int Columns, int Rows, IppMediaSize Size)
{
    // Every repeat becomes a cell, so a keyword must not be able to ask for millions.
    private const int MostInLine = 100;

    /// <summary>Returns null for any other template.</summary>
    public static SameUp? Parse(string? template)
    {
        if (template?.Split('_') is not [PlanKeywords.SameUp, var columnText, var rowText, var sizeText])
            return null;

        if (ParseCount(columnText) is not { } columns || ParseCount(rowText) is not { } rows)
            return null;

        // The size is written as in the name of a medium.
        if (IppMediaSize.FromName($"custom_repeat_{sizeText}") is not { } size)
            return null;

        return new SameUp(columns, rows, size);
    }

    public SheetSide Repeat(Impression impression, bool isOnBack)
    {
        var grid = impression.Grid;
        var across = grid.IsUpright ? Columns : Rows;
        var down = grid.IsUpright ? Rows : Columns;

        var cells = new List<SheetCell>();
        for (var row = 0; row < down; row++)
        {
            for (var column = 0; column < across; column++)
            {
                var corner = new CellPosition(Times(column, grid.Columns), Times(row, grid.Rows));
                cells.AddRange(impression.ToCells(corner, isOnBack));
            }
        }

        var whole = new Grid(grid.Orientation, Times(across, grid.Columns), Times(down, grid.Rows));
        return new SheetSide(whole, [.. cells]) { RepeatSize = Size };
    }

    private static int Times(int repeats, int cells) => (int)Math.Min((long)repeats * cells, int.MaxValue);

    private static int? ParseCount(string text)
    {
        var isNumber = int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var count);
        if (!isNumber || count is < 1 or > MostInLine)
            return null;

        return count;
    }
}

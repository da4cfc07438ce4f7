namespace TypedIpp.Tool.Plans;

/// <summary>Writes a side's grid row by row, such as <c>1 2, 3 _</c>, or <c>8 | 1</c> across a fold.</summary>
internal sealed class SideText(SheetWords words)
{
    private const int MostCells = 64;
    private const string BlankSide = "-";
    private const string BlankCell = "_";
    private const string Fold = " | ";

    public string Of(SheetSide? side)
    {
        if (side is null)
            return BlankSide;

        var cellCount = (long)side.Columns * side.Rows;
        if (cellCount > MostCells)
            return Summary(side, cellCount);

        var rows = Enumerable.Range(0, side.Rows).Select(row => RowOf(side, row)).ToArray();
        return Join(rows, ", ", isFolded: side.Fold == SheetFold.Horizontal);
    }

    private static string Join(string[] parts, string separator, bool isFolded)
    {
        if (!isFolded)
            return string.Join(separator, parts);

        var half = parts.Length / 2;
        return string.Join(separator, parts[..half]) + Fold + string.Join(separator, parts[half..]);
    }

    private string RowOf(SheetSide side, int row)
    {
        var labels = Enumerable.Repeat(BlankCell, side.Columns).ToArray();
        foreach (var cell in side.Cells.Where(cell => cell.Row == row))
            labels[cell.Column] = words.LabelOf(cell.Document, cell.Page);

        return Join(labels, " ", isFolded: side.Fold == SheetFold.Vertical);
    }

    private string Summary(SheetSide side, long cellCount)
    {
        var pages = side.Cells.Select(cell => words.LabelOf(cell.Document, cell.Page)).Distinct();
        return $"{string.Join(" ", pages)} ({cellCount} cells, {cellCount - side.Cells.Count} blank)";
    }
}

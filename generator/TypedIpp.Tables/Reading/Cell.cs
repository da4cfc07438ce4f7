namespace TypedIpp.Tables.Reading;

/// <summary>The text of one CSV cell or XML element, and where it starts.</summary>
internal readonly record struct Cell(string Text, Position Position)
{
    /// <summary>Makes a cell with plain quotes and hyphens, and single spaces.</summary>
    public static Cell Clean(string text, Position position)
    {
        var plain = RowText.UndoTypography(text);
        return new Cell(RowText.CollapseSpaces(plain), position);
    }
}

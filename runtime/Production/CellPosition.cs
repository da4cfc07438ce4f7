namespace TypedIpp.Production;

/// <summary>A place in a grid, from 0 at the reader's top left.</summary>
internal readonly record struct CellPosition(int Column, int Row)
{
    public static CellPosition TopLeft => new(0, 0);
}

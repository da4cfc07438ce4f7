using TypedIpp.Core.Text;
using TypedIpp.Production;

namespace TypedIpp;

/// <summary>One printed side of a sheet: a grid of cells, as its reader sees it.</summary>
public sealed class SheetSide
{
    internal SheetSide(Grid grid, SheetCell[] cells)
    {
        Orientation = grid.Orientation;
        Columns = grid.Columns;
        Rows = grid.Rows;
        Cells = Array.AsReadOnly(cells);
    }

    /// <summary>The input pages in cell order, each numbered from 1 in its own document.</summary>
    public IReadOnlyList<int> Pages => Cells.Select(cell => cell.Page).ToArray();

    /// <summary>The cells that have a page, in the order in which they are filled. There is at least one.</summary>
    public IReadOnlyList<SheetCell> Cells { get; }

    /// <summary>How the side is held, so that the grid reads as it is given.</summary>
    public SheetOrientation Orientation { get; }

    /// <summary>The width of the grid.</summary>
    public int Columns { get; }

    /// <summary>The height of the grid.</summary>
    public int Rows { get; }

    /// <summary>How a booklet's fold parts the grid.</summary>
    public SheetFold Fold { get; internal init; }

    /// <summary>
    /// Under a 'same-up' template, the size of each repeat of the impression, on the sheet held as portrait.
    /// Otherwise null.
    /// </summary>
    public IppMediaSize? RepeatSize { get; internal init; }

    /// <summary>
    /// The first cell's <see cref="SheetCell.XImagePosition"/>. Other cells differ from it only through an override.
    /// </summary>
    public string XImagePosition => Cells[0].XImagePosition;

    /// <summary>The first cell's <see cref="SheetCell.YImagePosition"/>.</summary>
    public string YImagePosition => Cells[0].YImagePosition;

    /// <summary>The first cell's <see cref="SheetCell.XShift"/>. A booklet's two halves each have their own.</summary>
    public long XShift => Cells[0].XShift;

    /// <summary>The first cell's <see cref="SheetCell.YShift"/>.</summary>
    public long YShift => Cells[0].YShift;

    internal int FirstDocument => Cells.Min(cell => cell.Document);

    /// <summary>
    /// The last document on the side, which is the one that progress reports when the side is stacked.
    /// </summary>
    internal int Document => Cells.Max(cell => cell.Document);

    /// <summary>Counts from 1 in each copy of that document.</summary>
    internal int NumberInCopy { get; set; }

    /// <summary>The pages, such as <c>1,2</c>.</summary>
    public override string ToString()
    {
        var numbers = Cells.Select(cell => Wording.Number(cell.Page));
        return string.Join(",", numbers);
    }
}

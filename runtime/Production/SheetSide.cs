using TypedIpp.Core.Text;
using TypedIpp.Production;

namespace TypedIpp;

/// <summary>How a side is held for reading. The numbers are those of "orientation-requested".</summary>
public enum SheetOrientation
{
    /// <summary>The short edge is at the top.</summary>
    Portrait = 3,

    /// <summary>The content is turned a quarter anticlockwise.</summary>
    Landscape = 4,

    /// <summary>The content is turned a quarter clockwise.</summary>
    ReverseLandscape = 5,

    /// <summary>The content is upside down.</summary>
    ReversePortrait = 6,
}

/// <summary>One printed side of a sheet: a grid of cells, as its reader sees it.</summary>
public sealed class SheetSide
{
    internal SheetSide(Grid grid, SheetCell[] cells) =>
        (Orientation, Columns, Rows, Cells) = (grid.Orientation, grid.Columns, grid.Rows, cells);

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

    /// <summary>The first cell's <see cref="SheetCell.XImagePosition"/>. Only an override makes another's differ.</summary>
    public string XImagePosition => Cells[0].XImagePosition;

    /// <summary>The first cell's <see cref="SheetCell.YImagePosition"/>.</summary>
    public string YImagePosition => Cells[0].YImagePosition;

    /// <summary>The first cell's <see cref="SheetCell.XShift"/>.</summary>
    public long XShift => Cells[0].XShift;

    /// <summary>The first cell's <see cref="SheetCell.YShift"/>.</summary>
    public long YShift => Cells[0].YShift;

    /// <summary>The document that is being stacked once this side is.</summary>
    internal int Document => Cells.Max(cell => cell.Document);

    /// <summary>Counts from 1 in each copy of that document.</summary>
    internal int NumberInCopy { get; set; }

    /// <summary>The pages, such as <c>1,2</c>.</summary>
    public override string ToString() => string.Join(",", Cells.Select(cell => Wording.Number(cell.Page)));
}

/// <summary>One input page in its place on a side.</summary>
public sealed class SheetCell
{
    private readonly bool _isOnBack;

    internal SheetCell(InputPage page, int column, int row, bool isOnBack) =>
        (Document, Page, Style, Column, Row, _isOnBack) = (
            page.Document,
            page.Number,
            page.Style,
            column,
            row,
            isOnBack
        );

    /// <summary>The page's document, from 1.</summary>
    public int Document { get; }

    /// <summary>The page's number in its document, from 1.</summary>
    public int Page { get; }

    /// <summary>From 0, at the reader's left.</summary>
    public int Column { get; }

    /// <summary>From 0, at the reader's top.</summary>
    public int Row { get; }

    /// <summary>The page's "x-image-position", which applies before the shift.</summary>
    public string XImagePosition => Style.Text("x-image-position")!;

    /// <summary>The page's "y-image-position", which applies before the shift.</summary>
    public string YImagePosition => Style.Text("y-image-position")!;

    /// <summary>The sum of "x-image-shift" and this side's own shift, in hundredths of a millimetre on the sheet held as portrait.</summary>
    public long XShift => Shift('x');

    /// <summary>The sum of "y-image-shift" and this side's own shift.</summary>
    public long YShift => Shift('y');

    internal PageStyle Style { get; }

    /// <summary>The value of a Job Template attribute for this page, from an override, the ticket or the printer's default; or null.</summary>
    public IppAttribute? Find(string name) => Style.Find(name);

    private long Shift(char axis) =>
        (long)Style.Number($"{axis}-image-shift") + Style.Number($"{axis}-side{(_isOnBack ? '2' : '1')}-image-shift");
}

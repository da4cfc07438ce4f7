namespace TypedIpp.Production;

/// <summary>The pages that share one side of a leaf. In a booklet, that is half of one side of a sheet.</summary>
internal sealed class Impression
{
    private readonly List<InputPage> _pages = [];

    public int PageCount => _pages.Count;

    public bool IsBlank => _pages.Count == 0;

    public InputPage? FirstPage => IsBlank ? null : _pages[0];

    /// <summary>The grid of an impression that is not blank.</summary>
    public Grid Grid => IsOfCover ? Grid.For(numberUp: 1, Style.Orientation) : Style.Grid;

    private bool IsOfCover { get; init; }

    // The first page decides the layout for all.
    private PageStyle Style => _pages[0].Style;

    /// <summary>One page alone, whatever "number-up" and "imposition-template" say.</summary>
    public static Impression OfCover(InputPage page)
    {
        var impression = new Impression { IsOfCover = true };
        impression.Add(page);
        return impression;
    }

    public void Add(InputPage page) => _pages.Add(page);

    /// <summary>The impression as a whole side of a sheet, or null if it is blank.</summary>
    public SheetSide? ToSide(bool isOnBack)
    {
        if (IsBlank)
            return null;

        if (!IsOfCover && Style.SameUp is { } sameUp)
            return sameUp.Repeat(this, isOnBack);

        return new SheetSide(Grid, ToCells(CellPosition.TopLeft, isOnBack));
    }

    /// <param name="corner">Where the impression's own top left cell is on the side.</param>
    /// <param name="isOnBack">Whether it is on the back of its leaf.</param>
    public SheetCell[] ToCells(CellPosition corner, bool isOnBack)
    {
        var cells = new SheetCell[_pages.Count];
        for (var index = 0; index < cells.Length; index++)
        {
            var inGrid = Grid.PositionOf(index, Style.Direction);
            var onSide = new CellPosition(corner.Column + inGrid.Column, corner.Row + inGrid.Row);
            cells[index] = new SheetCell(_pages[index], onSide, isOnBack);
        }

        return cells;
    }
}

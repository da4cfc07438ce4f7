namespace TypedIpp.Production;

/// <summary>Takes a set's pages in order, fills impressions with them, and puts those on sheets (PWG 5100.3, "Number Up, Imposition, and Shifting").</summary>
internal sealed class Imposer(Ticket ticket)
{
    // The impressions that are on no sheet yet: two for each leaf, with an empty one for a blank side.
    private readonly List<List<InputPage>> _impressions = [];
    private InputPage? _previous;

    /// <summary>One page alone on a side, as on a cover.</summary>
    public static SheetSide Alone(InputPage page, bool isOnBack) =>
        new(Grid.For(1, page.Style.Orientation), [new SheetCell(page, 0, 0, isOnBack)]);

    /// <summary>Returns the sheets that this page cannot go on, which are thereby finished.</summary>
    public IReadOnlyList<Sheet> Add(InputPage page)
    {
        var style = page.Style;
        var change = _previous is { } previous ? ticket.MoveBetween(previous.Style, style) : Move.Sheet;
        var needsFront =
            style.ForcesFront(page.Ordinal)
            || (page.Document != _previous?.Document && ticket.StartsDocumentsOnNewSheets);
        var needsSide =
            needsFront || change >= Move.Side || _impressions[_impressions.Count - 1].Count == style.NumberUp;

        // A booklet is one run of leaves, which only a change of sheet ends.
        var isSheetFull = needsFront || (needsSide && _impressions.Count == (style.IsTwoSided ? 2 : 1));
        var finished = change == Move.Sheet || (isSheetFull && !style.IsBooklet) ? Finish() : [];
        if (needsFront && _impressions.Count % 2 == 1)
            _impressions.Add([]);
        if (needsSide)
            _impressions.Add([]);

        _impressions[_impressions.Count - 1].Add(page);
        _previous = page;
        return finished;
    }

    /// <summary>Returns the sheets that have been begun. The next page starts a new one.</summary>
    public IReadOnlyList<Sheet> Finish()
    {
        var sheets =
            _previous is not { Style: var style } ? []
            : style.IsBooklet ? Fold(style)
            : [Body(style, Flat(0), Flat(1))];
        _impressions.Clear();
        _previous = null;
        return sheets;
    }

    private static Sheet Body(PageStyle style, SheetSide? front, SheetSide? back) =>
        new(
            SheetKind.Body,
            style.Medium,
            (front?.Cells ?? []).Concat(back?.Cells ?? []).Min(cell => cell.Document),
            front,
            back
        );

    private static IEnumerable<SheetCell> Cells(
        List<InputPage> impression,
        int columnsBefore,
        int rowsBefore,
        bool isOnBack
    ) =>
        impression.Select(
            (page, index) =>
            {
                var (column, row) = impression[0].Style.Grid.Place(index, impression[0].Style.Direction);
                return new SheetCell(page, columnsBefore + column, rowsBefore + row, isOnBack);
            }
        );

    private List<InputPage> At(int index) => index < _impressions.Count ? _impressions[index] : [];

    private SheetSide? Flat(int index) =>
        At(index) is [var first, ..] pages
            ? new(first.Style.Grid, [.. Cells(pages, 0, 0, isOnBack: index == 1)])
            : null;

    /// <summary>Pads the impressions to a multiple of four, and pairs them from the outside in.</summary>
    private List<Sheet> Fold(PageStyle style)
    {
        var sheets = new List<Sheet>();
        var last = ((_impressions.Count + 3) / 4 * 4) - 1;
        for (var i = 0; i < last / 2; i += 2)
        {
            var (outer, inner) = (
                Spread(last - i, i, isOnBack: false),
                Spread(i + 1, last - i - 1, isOnBack: style.IsTwoSided)
            );
            (SheetSide? Front, SheetSide? Back)[] made = style.IsTwoSided
                ? [(outer, inner)]
                : [(outer, null), (inner, null)];
            sheets.AddRange(
                made.Where(sides => (sides.Front ?? sides.Back) is not null)
                    .Select(sides => Body(style, sides.Front, sides.Back))
            );
        }

        return sheets;
    }

    private SheetSide? Spread(int left, int right, bool isOnBack)
    {
        var grids = At(left).Take(1).Concat(At(right).Take(1)).Select(page => page.Style.Grid).ToArray();
        if (grids.Length == 0)
            return null;

        var half = new Grid(grids[0].Orientation, grids.Max(grid => grid.Columns), grids.Max(grid => grid.Rows));
        var (columns, rows) = half.IsUpright ? (half.Columns, 0) : (0, half.Rows);
        return new(
            half.Turned((int)Math.Min(2L * (columns + rows), int.MaxValue)),
            [.. Cells(At(left), 0, 0, isOnBack), .. Cells(At(right), columns, rows, isOnBack)]
        );
    }
}

namespace TypedIpp.Production;

/// <summary>
/// Pairs impressions so that they read in order once the sheets are folded down the middle. With eight impressions:
/// <code>
/// sheet 1   outer 8|1   inner 2|7
/// sheet 2   outer 6|3   inner 4|5
/// </code>
/// Two leaves make a sheet. A leaf whose opposite needs other paper shares its sheet with a blank leaf instead.
/// </summary>
internal sealed class Booklet
{
    private readonly OverrideScopes _scopes;
    private readonly List<Leaf> _leaves = [];

    // For each leaf, the neighbouring leaves that need the same paper.
    private readonly List<Section> _sections = [];

    /// <param name="impressions">In reading order. No front of a leaf is blank.</param>
    /// <param name="scopes">Tells which leaves can share a sheet.</param>
    public Booklet(List<Impression> impressions, OverrideScopes scopes)
    {
        _scopes = scopes;
        for (var front = 0; front < impressions.Count; front += 2)
        {
            var back = impressions.ElementAtOrDefault(front + 1) ?? new Impression();
            Add(new Leaf(impressions[front], back));
        }
    }

    /// <summary>The side that faces the covers: the later leaf's back, and then the earlier leaf's front.</summary>
    public static SheetSide? Outer(Leaf earlier, Leaf later, bool isTwoSided) =>
        Spread(later.Back, earlier.Front, isTwoSided);

    public static SheetSide? Inner(Leaf earlier, Leaf later, bool isTwoSided) =>
        Spread(earlier.Back, later.Front, isTwoSided);

    /// <summary>The sheets from the outside in.</summary>
    public List<Sheet> Sheets()
    {
        var sheets = new List<Sheet>();
        var first = 0;
        var last = _leaves.Count - 1;
        while (first <= last)
        {
            var lone = LoneLeaf(first, last);
            var takesFirst = lone is null || lone == first;
            var takesLast = lone != first;
            AddSheets(sheets, takesFirst ? _leaves[first] : Leaf.Blank, takesLast ? _leaves[last] : Leaf.Blank);
            if (takesFirst)
                first++;

            if (takesLast)
                last--;
        }

        return sheets;
    }

    private static void AddSheets(List<Sheet> sheets, Leaf earlier, Leaf later)
    {
        var style = earlier.Style ?? later.Style!;
        var outer = Outer(earlier, later, style.IsTwoSided);
        var inner = Inner(earlier, later, style.IsTwoSided);
        if (style.IsTwoSided)
        {
            sheets.Add(Sheet.Body(style, outer, inner));
            return;
        }

        foreach (var side in new[] { outer, inner }.OfType<SheetSide>())
            sheets.Add(Sheet.Body(style, side, back: null));
    }

    /// <summary>One side with an impression on each half, or null if both are blank.</summary>
    private static SheetSide? Spread(Impression left, Impression right, bool isTwoSided)
    {
        if (left.IsBlank && right.IsBlank)
            return null;

        // Upright halves stand side by side, and others lie one above the other.
        var half = GridForBoth(left, right);
        var cellsToFold = half.Rows;
        var secondCorner = new CellPosition(Column: 0, Row: half.Rows);
        if (half.IsUpright)
        {
            cellsToFold = half.Columns;
            secondCorner = new CellPosition(Column: half.Columns, Row: 0);
        }

        var cellsAlongSide = (int)Math.Min(2L * cellsToFold, int.MaxValue);

        // Side 2 is every left-hand page, on either side of the sheet (PWG 5100.3-2001 §3.19.1.1).
        var leftCells = left.ToCells(CellPosition.TopLeft, isOnBack: isTwoSided);
        var rightCells = right.ToCells(secondCorner, isOnBack: false);
        var fold = half.IsUpright ? SheetFold.Vertical : SheetFold.Horizontal;
        return new SheetSide(half.Turned(cellsAlongSide), [.. leftCells, .. rightCells]) { Fold = fold };
    }

    /// <summary>The smallest grid that holds either impression.</summary>
    private static Grid GridForBoth(Impression left, Impression right)
    {
        if (left.IsBlank)
            return right.Grid;

        if (right.IsBlank)
            return left.Grid;

        var columns = Math.Max(left.Grid.Columns, right.Grid.Columns);
        var rows = Math.Max(left.Grid.Rows, right.Grid.Rows);
        return new Grid(left.Grid.Orientation, columns, rows);
    }

    private void Add(Leaf leaf)
    {
        var index = _leaves.Count;
        _leaves.Add(leaf);

        var continuesSection = index > 0 && CanShareSheet(index - 1, index);
        var section = continuesSection ? _sections[index - 1] : new Section(index);
        section.Last = index;
        _sections.Add(section);
    }

    private bool CanShareSheet(int first, int second) =>
        _scopes.CanShareSheet(_leaves[first].Style!, _leaves[second].Style!);

    /// <summary>Which of the two outermost leaves is paired with a blank one. Null if they make a sheet.</summary>
    private int? LoneLeaf(int first, int last)
    {
        if (_sections[first] == _sections[last])
        {
            var isOddCount = (last - first) % 2 == 0;
            return isOddCount ? first : null;
        }

        if (CanShareSheet(first, last))
            return null;

        // The shorter section needs fewer blank leaves.
        var leftAtStart = _sections[first].Last - first;
        var leftAtEnd = last - _sections[last].First;
        return leftAtStart <= leftAtEnd ? first : last;
    }

    private sealed class Section(int first)
    {
        public int First => first;

        public int Last { get; set; }
    }
}

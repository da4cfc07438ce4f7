using TypedIpp.Tool.Layout;

namespace TypedIpp.Tool.Plans;

/// <summary>Cuts a plan's folded sheets into sets, and gives each separator to the set that it repeats with.</summary>
internal static class SheetGrouper
{
    public static IEnumerable<SheetGroup> GroupsOf(JobPlan plan)
    {
        var sheets = new Queue<Sheet>(plan.FoldedSheets);
        var endsWithSeparator = new Dictionary<int, bool>();
        foreach (var cell in sheets.Select(sheet => (sheet.Front ?? sheet.Back)?.Cells[0]).OfType<SheetCell>())
        {
            if (!endsWithSeparator.ContainsKey(cell.Document))
                endsWithSeparator.Add(cell.Document, AsksForEndSheet(cell));
        }

        foreach (var set in plan.FoldedSets)
        {
            foreach (var sheet in TakeWhile(sheets, next => next.Set == 0 && !IsSeparator(next)))
                yield return Alone(sheet);

            var members = TakeWhile(sheets, IsSeparator);
            members.AddRange(TakeWhile(sheets, next => next.Set == set.Number));
            var hasSeparatorNext = sheets.Count > 0 && IsSeparator(sheets.Peek());
            if (hasSeparatorNext && set.Documents.Any(endsWithSeparator.GetValueOrDefault))
                members.Add(sheets.Dequeue());

            yield return new SheetGroup(set, [.. members.Select(sheet => CountIn(set, sheet))]);
        }

        foreach (var sheet in sheets)
            yield return Alone(sheet);
    }

    private static bool IsSeparator(Sheet sheet) => sheet.Kind == SheetKind.Separator;

    private static SheetGroup Alone(Sheet sheet) => new(Set: null, [new SheetCount(sheet, sheet.Repeats)]);

    private static SheetCount CountIn(SheetSet set, Sheet sheet) => new(sheet, sheet.Repeats / set.Repeats);

    /// <summary>Documents may differ in this, so the order of the sheets cannot tell whose a separator is.</summary>
    private static bool AsksForEndSheet(SheetCell cell)
    {
        var request = cell.Find(LayoutNames.SeparatorSheets)?.Values[0];
        var members = request?.AsCollection();
        var member = members?[LayoutNames.SeparatorSheetsType] ?? members?[LayoutNames.SeparatorSheets];
        var type = (member?.Values[0] ?? request)?.AsString();
        return type is LayoutNames.EndSheet or LayoutNames.BothSheets or LayoutNames.WrapSheets;
    }

    private static List<Sheet> TakeWhile(Queue<Sheet> sheets, Func<Sheet, bool> isWanted)
    {
        var taken = new List<Sheet>();
        while (sheets.Count > 0 && isWanted(sheets.Peek()))
            taken.Add(sheets.Dequeue());

        return taken;
    }
}

using TypedIpp.Tool.Layout;

namespace TypedIpp.Tool.Plans;

/// <summary>Cuts a plan's folded sheets into sets, and gives each separator to the set that it repeats with.</summary>
internal static class SheetGrouper
{
    public static IEnumerable<SheetGroup> GroupsOf(JobPlan plan)
    {
        var sheets = new Queue<Sheet>(plan.FoldedSheets);
        foreach (var set in plan.FoldedSets)
        {
            foreach (var sheet in TakeWhile(sheets, next => next.Set == 0 && !IsSeparator(next)))
                yield return Alone(sheet);

            var members = TakeWhile(sheets, IsSeparator);
            members.AddRange(TakeWhile(sheets, next => next.Set == set.Number));
            members.AddRange(TakeWhile(sheets, next => next.FollowsItsSet));
            yield return new SheetGroup(set, [.. members.Select(sheet => CountIn(set, sheet))]);
        }

        foreach (var sheet in sheets)
            yield return Alone(sheet);
    }

    private static bool IsSeparator(Sheet sheet) => sheet.Kind == SheetKind.Separator;

    private static SheetGroup Alone(Sheet sheet) => new(Set: null, [new SheetCount(sheet, sheet.Repeats)]);

    private static SheetCount CountIn(SheetSet set, Sheet sheet) => new(sheet, sheet.Repeats / set.Repeats);

    private static List<Sheet> TakeWhile(Queue<Sheet> sheets, Func<Sheet, bool> isWanted)
    {
        var taken = new List<Sheet>();
        while (sheets.Count > 0 && isWanted(sheets.Peek()))
            taken.Add(sheets.Dequeue());

        return taken;
    }
}

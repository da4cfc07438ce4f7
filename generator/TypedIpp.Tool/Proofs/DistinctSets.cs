using TypedIpp.Tool.Layout;
using TypedIpp.Tool.Plans;

namespace TypedIpp.Tool.Proofs;

/// <summary>
/// Picks one copy of each distinct set from a plan. Folding alone is not enough: it joins only neighbouring copies, and
/// keeps proofs apart from final copies, and the first two copies where slip sheets come between them.
/// </summary>
internal sealed class DistinctSets(SheetPlacer placer, bool isUncollated)
{
    private readonly HashSet<string> _seen = [];
    private readonly Dictionary<(int Copy, int Document), int> _sheetsSoFar = [];

    public static List<SheetCount> Of(PlanOutline outline, SheetPlacer placer)
    {
        var picker = new DistinctSets(placer, outline.IsUncollated);
        var groups = outline.Runs.SelectMany(run => run.Groups).ToArray();
        var picked = groups.SelectMany(picker.Pick).ToList();

        // A slip sheet starts the second copy, which is left out. Its paper should be seen all the same.
        var separators = groups.SelectMany(group => group.Sheets).Where(IsSeparator);
        if (!picked.Exists(IsSeparator))
            picked.InsertRange(picked.FindLastIndex(counted => counted.IsInSet) + 1, separators.Take(1));

        return picked;
    }

    private static bool IsSeparator(SheetCount counted) => counted.Sheet.Kind == SheetKind.Separator;

    private IEnumerable<SheetCount> Pick(SheetGroup group)
    {
        if (group.Set is null)
            return group.Sheets;

        if (isUncollated)
            return PickFromCopiesOfOneSheet(group);

        var own = group.Sheets.Where(counted => counted.IsInSet);
        var looks = own.Select(counted => $"{counted.Count} {placer.Place(counted.Sheet).Look}");
        var isNew = _seen.Add(string.Join("\n", looks));
        return isNew ? group.Sheets : [];
    }

    private List<SheetCount> PickFromCopiesOfOneSheet(SheetGroup group)
    {
        var picked = new List<SheetCount>();
        foreach (var counted in group.Sheets)
        {
            var isWanted = !counted.IsInSet || _seen.Add(LookInPlace(counted.Sheet));
            if (isWanted)
                picked.Add(counted with { Count = 1 });
        }

        return picked.Exists(counted => counted.IsInSet) ? picked : [];
    }

    /// <summary>Two blank sheets of one document look alike, but they are not copies of each other.</summary>
    private string LookInPlace(Sheet sheet)
    {
        var copy = (sheet.Copy, sheet.Document);
        var place = _sheetsSoFar.GetValueOrDefault(copy) + 1;
        _sheetsSoFar[copy] = place;
        return $"{sheet.Document} {place} {placer.Place(sheet).Look}";
    }
}

namespace TypedIpp.Tool.Plans;

/// <summary>
/// Arranges a plan for people: like copies are shown once, as a run under one title. Repeating each run, and each sheet
/// within it, as often as they say gives the plan's sheets in order.
/// </summary>
internal sealed class PlanOutline(JobPlan plan)
{
    public JobPlan Plan => plan;

    public bool IsUncollated => plan.JobCollationType == JobCollation.UncollatedSheets;

    public IReadOnlyList<SheetRun> Runs => field ??= [.. FindRuns()];

    private IEnumerable<SheetRun> FindRuns()
    {
        var groups = SheetGrouper.GroupsOf(plan).ToArray();
        var hasSeveralDocuments = groups.Select(group => group.Set?.Documents[0]).OfType<int>().Distinct().Count() > 1;
        var namesDocuments = hasSeveralDocuments && plan.JobCollationType == JobCollation.UncollatedDocuments;
        var keys = Array.ConvertAll(groups, group => KeyOf(group, namesDocuments));

        var start = 0;
        while (start < groups.Length)
        {
            var end = start + 1;
            while (end < groups.Length && keys[end] == keys[start])
                end++;

            yield return new SheetRun(keys[start].Title, keys[start].Times, groups[start..end]);
            start = end;
        }
    }

    private (string Title, long Times) KeyOf(SheetGroup group, bool namesDocuments)
    {
        if (group.Set is not { } set)
            return ("Job", 1);

        // The copies of one sheet are a set, so nothing repeats as a whole.
        var title = IsUncollated ? "Each sheet in turn" : DescribeCopies(set);
        if (namesDocuments)
            title += $" of document {set.Documents[0]}";

        if (group.Inside.First().Sheet.IsProof)
            title += " (proof)";

        return (title, set.Repeats);
    }

    private static string DescribeCopies(SheetSet set) =>
        set.Repeats == 1 ? $"Copy {set.Copy}" : $"Copies {set.Copy} to {set.Copy + set.Repeats - 1}";
}

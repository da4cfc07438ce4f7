namespace TypedIpp.Tool.Plans;

/// <summary>Arranges a plan for people: like copies are shown once, as a run under one title.</summary>
internal sealed class PlanOutline(JobPlan plan, bool hasSeveralDocuments)
{
    /// <summary>The <see cref="Sheet.Copy"/> of a sheet that belongs to the whole job.</summary>
    private const int NoCopy = 0;

    /// <summary>The document of a run that is not about one document.</summary>
    private const int NoDocument = 0;

    public JobPlan Plan => plan;

    /// <summary>A page's number, after its document's if the job has several.</summary>
    public string LabelOf(SheetCell cell)
    {
        if (hasSeveralDocuments)
            return $"{cell.Document}.{cell.Page}";

        return $"{cell.Page}";
    }

    /// <summary>The job's sheets, cut wherever the copies that they stand for change.</summary>
    public IEnumerable<SheetRun> Runs()
    {
        var sheets = plan.FoldedSheets.ToArray();
        var timesByFirstCopy = CountLikeCopies(sheets);
        var keys = KeysOf(sheets);

        var start = 0;
        while (start < sheets.Length)
        {
            var key = keys[start];
            var end = start + 1;
            while (end < sheets.Length && keys[end] == key)
                end++;

            var times = timesByFirstCopy.GetValueOrDefault(key.FirstCopy, defaultValue: 1);
            yield return new SheetRun(TitleOf(key, times), times, sheets[start..end]);
            start = end;
        }
    }

    private static bool IsInSet(Sheet sheet) => sheet.Set > 0;

    private static bool IsSeparator(Sheet sheet) => sheet.Kind == SheetKind.Separator;

    /// <summary>For each copy that is shown, how many copies it stands for.</summary>
    private static Dictionary<int, long> CountLikeCopies(Sheet[] sheets)
    {
        var counts = new Dictionary<int, long>();
        foreach (var sheet in sheets)
        {
            // An insert's Repeats also counts its like sheets within one copy, so only the other sheets tell.
            if (IsInSet(sheet) && sheet.Kind != SheetKind.Insert)
                counts.TryAdd(sheet.Copy, sheet.Repeats);
        }

        return counts;
    }

    /// <summary>Whether separators follow their sets. Then one of them comes after the job's last set.</summary>
    private static bool SeparatorsEndSets(Sheet[] sheets) =>
        Array.FindLastIndex(sheets, IsSeparator) > Array.FindLastIndex(sheets, IsInSet);

    /// <summary>The run that each sheet is in.</summary>
    private RunKey[] KeysOf(Sheet[] sheets)
    {
        var separatorsEndSets = SeparatorsEndSets(sheets);
        var keys = new RunKey[sheets.Length];
        for (var i = 0; i < sheets.Length; i++)
        {
            // A separator is in no copy. It is repeated with the set that it ends, or else with the set after it.
            var followsSet = i > 0 && IsInSet(sheets[i - 1]);
            if (!IsSeparator(sheets[i]))
                keys[i] = KeyOf(sheets[i]);
            else if (separatorsEndSets && followsSet)
                keys[i] = KeyOf(sheets[i - 1]);
            else
                keys[i] = KeyOf(sheets[i + 1]);
        }

        return keys;
    }

    private RunKey KeyOf(Sheet sheet)
    {
        var copiesEachDocument = hasSeveralDocuments && plan.JobCollationType == JobCollation.UncollatedDocuments;
        if (copiesEachDocument && sheet.Copy != NoCopy)
            return new RunKey(sheet.Copy, sheet.Document);

        return new RunKey(sheet.Copy, NoDocument);
    }

    private string TitleOf(RunKey key, long times)
    {
        if (key.FirstCopy == NoCopy)
            return "Job";

        var copies = DescribeCopies(key.FirstCopy, times);
        if (key.Document == NoDocument)
            return copies;

        return $"{copies} of document {key.Document}";
    }

    private string DescribeCopies(int first, long count)
    {
        if (count == 1)
            return $"Copy {first}";

        var copies = $"Copies {first} to {first + count - 1}";
        if (plan.JobCollationType == JobCollation.UncollatedSheets)
            return $"{copies}, of each sheet in turn";

        return copies;
    }

    /// <summary>What the sheets of one run have in common.</summary>
    private readonly record struct RunKey(int FirstCopy, int Document);
}

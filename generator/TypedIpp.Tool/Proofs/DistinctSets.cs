namespace TypedIpp.Tool.Proofs;

/// <summary>
/// Picks one copy of each distinct set from a plan's folded sheets. Folding alone is not enough: it joins only
/// neighbouring copies, and keeps the first two apart where slip sheets come between them.
/// </summary>
internal static class DistinctSets
{
    public static List<SheetCount> Of(ProofSheet[] folded, bool isUncollated)
    {
        var counts = CountSheetsOfSets(folded, isUncollated);
        var sheets = Array.ConvertAll(folded, measured => measured.Sheet);

        // A separator stays with its set. A slip sheet counts as the end of the set before it.
        var separatorsStartSets = Array.FindIndex(sheets, IsSeparator) < Array.FindIndex(sheets, IsInSet);
        var endsWithSeparator = Array.FindLastIndex(sheets, IsSeparator) > Array.FindLastIndex(sheets, IsInSet);
        var separatorsEndSets = endsWithSeparator || !separatorsStartSets;

        var picked = new List<SheetCount>();
        for (var i = 0; i < sheets.Length; i++)
        {
            var startsPickedSet = separatorsStartSets && counts.ElementAtOrDefault(i + 1) > 0;
            var endsPickedSet = separatorsEndSets && counts.ElementAtOrDefault(i - 1) > 0;
            var isSpareSeparator = IsSeparator(sheets[i]) && !isUncollated && !startsPickedSet && !endsPickedSet;
            if (counts[i] > 0)
                picked.Add(new SheetCount(folded[i], counts[i]));
            else if (!IsInSet(sheets[i]) && !isSpareSeparator)
                picked.Add(new SheetCount(folded[i], 1));
        }

        return picked;
    }

    private static bool IsInSet(Sheet sheet) => sheet.Set > 0;

    private static bool IsSeparator(Sheet sheet) => sheet.Kind == SheetKind.Separator;

    /// <summary>How often each sheet comes in its set. It is 0 outside sets, and in a repeated set.</summary>
    private static long[] CountSheetsOfSets(ProofSheet[] folded, bool isUncollated)
    {
        var counts = new long[folded.Length];
        var seen = new HashSet<string>();
        foreach (var set in FindSets(folded))
        {
            var first = set[0].Sheet;

            // An insert's Repeats also counts its like sheets within one copy.
            var copies = set.Min(measured => measured.Sheet.Repeats);
            var countsInSet = set.Select(measured => measured.Sheet.Repeats / copies).ToArray();

            // An uncollated set is the copies of one sheet, and two blank sheets of a document are not copies.
            var place = isUncollated ? $"{first.Document} {first.Set}" : "";
            var looks = set.Select((measured, index) => $"{place} {countsInSet[index]} {measured.Look}");
            var isNew = seen.Add(string.Join("\n", looks));
            if (isNew)
                countsInSet.CopyTo(counts, set.Offset);
        }

        return counts;
    }

    private static IEnumerable<ArraySegment<ProofSheet>> FindSets(ProofSheet[] folded)
    {
        var start = 0;
        while (start < folded.Length)
        {
            var first = folded[start].Sheet;
            var end = start + 1;
            while (end < folded.Length && AreInOneCopyOfOneSet(first, folded[end].Sheet))
                end++;

            if (IsInSet(first))
                yield return new ArraySegment<ProofSheet>(folded, start, end - start);

            start = end;
        }
    }

    private static bool AreInOneCopyOfOneSet(Sheet first, Sheet second) =>
        first.Set == second.Set && first.Copy == second.Copy;
}

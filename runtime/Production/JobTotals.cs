namespace TypedIpp;

/// <summary>How much a job prints, with all its copies.</summary>
public sealed class JobTotals
{
    internal JobTotals(IEnumerable<Sheet> folded, long? sets)
    {
        var byMedium = new Dictionary<SheetMedium, long>();
        foreach (var sheet in folded)
        {
            byMedium[sheet.Media] = checked(
                (byMedium.TryGetValue(sheet.Media, out var count) ? count : 0) + sheet.Repeats
            );
            Impressions = checked(Impressions + (sheet.Sides.Count() * sheet.Repeats));
            Sets = Math.Max(Sets, sheet.Set);
        }

        (SheetsByMedium, Sheets) = (byMedium, byMedium.Values.Sum());
        Sets = sets ?? Sets;
    }

    /// <summary>The sheets of every kind.</summary>
    public long Sheets { get; }

    /// <summary>The sheets of each medium.</summary>
    public IReadOnlyDictionary<SheetMedium, long> SheetsByMedium { get; }

    /// <summary>The sides that have input pages on them.</summary>
    public long Impressions { get; }

    /// <summary>The sets, which are what finishings bind and separators part.</summary>
    public long Sets { get; }

    /// <summary>The three totals.</summary>
    public override string ToString() =>
        FormattableString.Invariant($"sheets: {Sheets}, impressions: {Impressions}, sets: {Sets}");
}

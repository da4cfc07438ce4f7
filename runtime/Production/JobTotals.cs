using System.Collections.ObjectModel;

namespace TypedIpp;

/// <summary>How much a job prints, with all its copies.</summary>
public sealed class JobTotals
{
    internal JobTotals(IEnumerable<Sheet> foldedSheets, long? collatedSets)
    {
        var sheetsByMedium = new Dictionary<SheetMedium, long>();
        var lastSet = 0L;
        foreach (var sheet in foldedSheets)
        {
            sheetsByMedium.TryGetValue(sheet.Media, out var sheetsSoFar);
            checked
            {
                sheetsByMedium[sheet.Media] = sheetsSoFar + sheet.Repeats;
                Impressions += sheet.Sides.Count() * sheet.Repeats;
            }

            lastSet = Math.Max(lastSet, sheet.Set);
        }

        SheetsByMedium = new ReadOnlyDictionary<SheetMedium, long>(sheetsByMedium);
        Sheets = sheetsByMedium.Values.Sum();
        Sets = collatedSets ?? lastSet;
    }

    /// <summary>The sheets of every kind.</summary>
    public long Sheets { get; }

    /// <summary>The sheets of each medium.</summary>
    public IReadOnlyDictionary<SheetMedium, long> SheetsByMedium { get; }

    /// <summary>The sides that have input pages on them.</summary>
    public long Impressions { get; }

    /// <summary>The sets. A finishing binds one set, and separators lie between sets.</summary>
    public long Sets { get; }

    /// <summary>The three totals.</summary>
    public override string ToString() =>
        FormattableString.Invariant($"sheets: {Sheets}, impressions: {Impressions}, sets: {Sets}");
}

namespace TypedIpp.AspNetCore.Descriptions;

/// <summary>One section of spec-tables/printer/changes.list, which says what each is for.</summary>
internal sealed class NameList
{
    private const char Wildcard = '*';

    private NameList(string heading) => Rows = [.. Resources.Rows("changes.list", heading).SelectMany(Split)];

    public static NameList Reserved { get; } = new("Reserved");

    public static NameList MarksOfProfile { get; } = new("Marks of a profile");

    public static NameList OfOtherMachine { get; } = new("Of the other machine");

    public static NameList OfThisPrinter { get; } = new("Of this printer");

    public static NameList Essential { get; } = new("Essential");

    public static NameList Features { get; } = new("Features");

    public static NameList ListsOfAttributes { get; } = new("Lists of attributes");

    public static NameList Follows { get; } = new("Follows");

    public static NameList OneForEach { get; } = new("One for each");

    public static NameList MembersOfMedium { get; } = new("Members of a medium");

    public static NameList Commands { get; } = new("Commands");

    public static NameList Needs { get; } = new("Needs");

    public IReadOnlyList<(string Name, string Text)> Rows { get; }

    public IEnumerable<string> Names => Rows.Select(row => row.Name);

    public bool Has(string name) => TextOf(name) is not null;

    /// <summary>The text of the first row that fits a name, or null if none does.</summary>
    public string? TextOf(string name) => Rows.FirstOrDefault(row => Fits(row.Name, name)).Text;

    private static bool Fits(string pattern, string name)
    {
        if (pattern.Split(Wildcard) is not [var start, var end])
            return name.Equals(pattern, StringComparison.OrdinalIgnoreCase);

        return name.StartsWith(start, StringComparison.Ordinal) && name.EndsWith(end, StringComparison.Ordinal);
    }

    private static IEnumerable<(string Name, string Text)> Split(string row)
    {
        var parts = row.Split(':', 2, StringSplitOptions.TrimEntries);
        var text = parts.ElementAtOrDefault(1) ?? "";
        return parts[0].Split(',', StringSplitOptions.TrimEntries).Select(name => (name, text));
    }
}

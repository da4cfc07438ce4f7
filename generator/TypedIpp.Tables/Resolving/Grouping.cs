using TypedIpp.Core.Protocol;
using TypedIpp.Tables.Reading;

namespace TypedIpp.Tables.Resolving;

/// <summary>
/// How the registry's sections and names hang together: the "Group types" and "Conventions" of spec-tables/groups.txt.
/// </summary>
internal sealed class Grouping
{
    private readonly List<GroupType> _groups = [];
    private readonly Dictionary<string, Row> _conventions = new(StringComparer.Ordinal);

    // What is added to an attribute's name to make a relative with the same values or members, such as "-default".
    private readonly string[] _suffixes;

    public Grouping(IReadOnlyList<Layer> layers, ICollection<Problem> problems)
    {
        foreach (var layer in layers)
        {
            if (layer.Role == Role.Amendment)
                Add(layer.Table);
            else
                ReportIgnoredRows(layer.Table, problems);
        }

        Sections = _groups.SelectMany(group => group.Sections).Distinct().ToArray();
        _suffixes = Convention("suffixes");
    }

    public IReadOnlyList<GroupType> Groups => _groups;

    /// <summary>The names of the registry's attribute sections, such as "Job Template".</summary>
    public IReadOnlyList<string> Sections { get; }

    /// <summary>The items of a list with commas.</summary>
    public static string[] SplitList(string list) =>
        list.Split(',').Select(item => item.Trim()).Where(item => item.Length > 0).ToArray();

    /// <summary>The items in the brackets of a convention, or none if no table has it.</summary>
    public string[] Convention(string name)
    {
        if (_conventions.TryGetValue(name, out var row))
            return SplitList(row.Detail);

        return [];
    }

    public string ReferenceOf(string convention) => _conventions[convention].FirstReference;

    /// <summary>The section that a heading means, in any letter case, and in the singular or plural.</summary>
    public string? FindSection(string heading)
    {
        var singular = heading.TrimEnd('s', 'S');
        foreach (var section in Sections)
        {
            if (section.TrimEnd('s').Equals(singular, StringComparison.OrdinalIgnoreCase))
                return section;
        }

        return null;
    }

    public Side SideOf(string section) => GroupsWith(section).First().Side;

    /// <summary>Whether several groups include a section, which then becomes their base class.</summary>
    public bool IsShared(string section) => GroupsWith(section).Count() > 1;

    /// <summary>The name without its last suffix ("media" for "media-ready"), or null if it has none.</summary>
    public string? Stem(string name)
    {
        foreach (var suffix in _suffixes)
        {
            if (name.Length > suffix.Length && name.EndsWith(suffix, StringComparison.Ordinal))
                return name.Substring(0, name.Length - suffix.Length);
        }

        return null;
    }

    private static void ReportIgnoredRows(Table table, ICollection<Problem> problems)
    {
        var rows = table.RowsOf(SectionKind.GroupTypes).Concat(table.RowsOf(SectionKind.Conventions));
        var first = rows.FirstOrDefault();
        if (first is null)
            return;

        var message = "group types and conventions are built in; this section is left out";
        problems.Add(Cause.BadRow.At(first.Position, message));
    }

    private void Add(Table table)
    {
        foreach (var row in table.RowsOf(SectionKind.GroupTypes))
            _groups.Add(GroupType.Parse(row));

        foreach (var row in table.RowsOf(SectionKind.Conventions))
            _conventions[row.Name] = row;
    }

    private IEnumerable<GroupType> GroupsWith(string section) =>
        _groups.Where(group => group.Sections.Contains(section));
}

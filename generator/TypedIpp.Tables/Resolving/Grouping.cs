using TypedIpp.Core.Protocol;
using TypedIpp.Tables.Reading;

namespace TypedIpp.Tables.Resolving;

/// <summary>A generated group class, and the registry sections that make it up.</summary>
internal sealed record GroupType(string Name, int Tag, Side Side, IReadOnlyList<string> Sections, Row Row);

/// <summary>How the registry's sections and names hang together: the "Group types" and "Conventions" of spec-tables/groups.txt.</summary>
internal sealed class Grouping
{
    private readonly Dictionary<string, Row> _conventions = new(StringComparer.Ordinal);

    public Grouping(IReadOnlyList<Layer> layers, ICollection<Problem> problems)
    {
        var groups = new List<GroupType>();
        foreach (var layer in layers)
        {
            var rows = layer.Table.RowsOf(SectionKind.GroupTypes).Concat(layer.Table.RowsOf(SectionKind.Conventions));
            if (layer.Role != Role.Amendment)
            {
                foreach (var row in rows.Take(1))
                {
                    problems.Add(
                        Cause.BadRow.At(
                            row.Position,
                            "group types and conventions are built in; this section is left out"
                        )
                    );
                }

                continue;
            }

            groups.AddRange(layer.Table.RowsOf(SectionKind.GroupTypes).Select(ToGroup));
            foreach (var row in layer.Table.RowsOf(SectionKind.Conventions))
                _conventions[row.Name] = row;
        }

        Groups = groups;
        Sections = groups.SelectMany(group => group.Sections).Distinct().ToArray();
        Suffixes = Convention("suffixes");
    }

    public IReadOnlyList<GroupType> Groups { get; }

    public IReadOnlyList<string> Sections { get; }

    /// <summary>What is added to an attribute's name to make a relative with the same values or members.</summary>
    public IReadOnlyList<string> Suffixes { get; }

    public static string[] SplitList(string list) =>
        list.Split(',').Select(item => item.Trim()).Where(item => item.Length > 0).ToArray();

    public string[] Convention(string name) => _conventions.TryGetValue(name, out var row) ? SplitList(row.Detail) : [];

    public string ReferenceOf(string convention) => _conventions[convention].FirstReference;

    /// <summary>The section that a heading means, in any letter case, and in the singular or plural.</summary>
    public string? FindSection(string heading) =>
        Sections.FirstOrDefault(section =>
            section.TrimEnd('s').Equals(heading.TrimEnd('s', 'S'), StringComparison.OrdinalIgnoreCase)
        );

    public Side SideOf(string section) => Groups.First(group => group.Sections.Contains(section)).Side;

    /// <summary>Whether several groups include a section, which then becomes their base class.</summary>
    public bool IsShared(string section) => Groups.Count(group => group.Sections.Contains(section)) > 1;

    /// <summary>The name without its last suffix, or null if it has none.</summary>
    public string? Stem(string name) =>
        Suffixes.FirstOrDefault(suffix =>
            name.Length > suffix.Length && name.EndsWith(suffix, StringComparison.Ordinal)
        )
            is { } found
            ? name.Substring(0, name.Length - found.Length)
            : null;

    private static GroupType ToGroup(Row row)
    {
        var detail = SplitList(row.Detail);
        var side = detail[1] == "request" ? Side.Request : Side.Description;
        return new GroupType(
            row.Name,
            RowText.ParseNumber(detail[0])!.Value,
            side,
            row.Children.Select(child => child.Name).ToArray(),
            row
        );
    }
}

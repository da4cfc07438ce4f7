using TypedIpp.Tables.Reading;

namespace TypedIpp.Tables.Resolving;

/// <summary>What a table is to the model.</summary>
internal enum Role
{
    /// <summary>The base. Its mistakes are not the user's, so they never break a build.</summary>
    Registry,

    /// <summary>One of ours, on top of whichever registry. It fills gaps, never overrides, and applies only where it fits.</summary>
    Amendment,

    /// <summary>A table that the user asked for. A later definition wins.</summary>
    Addition,
}

/// <summary>A table in its place in the order of loading.</summary>
internal sealed record Layer(Table Table, Role Role)
{
    private static readonly SectionKind[] Parts =
    [
        SectionKind.Attributes,
        SectionKind.Keywords,
        SectionKind.Enums,
        SectionKind.Operations,
        SectionKind.StatusCodes,
    ];

    /// <summary>Puts the user's tables on top of the built-in ones, or in the registry's place if they are one.</summary>
    public static IReadOnlyList<Layer> Stack(IEnumerable<Table> optional, IEnumerable<Table> tables)
    {
        var registry = new List<Table> { BuiltInTables.Registry };
        var additions = optional.ToList();
        foreach (var table in tables)
        {
            var replaced = PartsReplacedBy(table);
            if (replaced.Count == 0)
            {
                additions.Add(table);
                continue;
            }

            registry = registry.ConvertAll(earlier =>
                earlier with
                {
                    Sections = earlier.Sections.Where(section => !replaced.Contains(section.Kind)).ToEquatable(),
                }
            );
            registry.Add(table);
        }

        return
        [
            .. registry.Select(table => new Layer(table, Role.Registry)),
            .. BuiltInTables.Amendments.Select(table => new Layer(table, Role.Amendment)),
            .. additions.Select(table => new Layer(table, Role.Addition)),
        ];
    }

    /// <summary>
    /// A table is a registry if it names more than half of what one part of the built-in registry does. The parts count
    /// apart because IANA's CSV has a file for each; a table that has the attributes replaces every part that it has.
    /// </summary>
    private static List<SectionKind> PartsReplacedBy(Table table)
    {
        bool Covers(SectionKind part)
        {
            var names = new HashSet<string>(
                BuiltInTables.Registry.RowsOf(part).Select(row => row.Name),
                StringComparer.Ordinal
            );
            var total = names.Count;
            names.IntersectWith(table.RowsOf(part).Select(row => row.Name));
            return names.Count * 2 > total;
        }

        var isWhole = Covers(SectionKind.Attributes);
        return Parts.Where(part => table.RowsOf(part).Any() && (isWhole || Covers(part))).ToList();
    }
}

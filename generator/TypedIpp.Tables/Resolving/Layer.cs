using TypedIpp.Tables.Reading;

namespace TypedIpp.Tables.Resolving;

/// <summary>A table in its place in the order of loading.</summary>
internal sealed record Layer(Table Table, Role Role)
{
    private static readonly SectionKind[] RegistryParts =
    [
        SectionKind.Attributes,
        SectionKind.Keywords,
        SectionKind.Enums,
        SectionKind.Operations,
        SectionKind.StatusCodes,
    ];

    /// <summary>
    /// Puts the user's tables on top of the built-in ones. A table that is itself a registry goes to the bottom
    /// instead, where it replaces parts of the built-in registry.
    /// </summary>
    public static IReadOnlyList<Layer> Stack(IEnumerable<Table> optional, IEnumerable<Table> tables)
    {
        var registries = new List<Table> { BuiltInTables.Registry };
        var additions = optional.ToList();
        foreach (var table in tables)
        {
            var replacedParts = PartsReplacedBy(table);
            if (replacedParts.Count == 0)
            {
                additions.Add(table);
                continue;
            }

            registries = registries.ConvertAll(earlier => Without(earlier, replacedParts));
            registries.Add(table);
        }

        return
        [
            .. registries.Select(table => new Layer(table, Role.Registry)),
            .. BuiltInTables.Amendments.Select(table => new Layer(table, Role.Amendment)),
            .. additions.Select(table => new Layer(table, Role.Addition)),
        ];
    }

    /// <summary>The registry's edition, or null if its parts come from several or do not say.</summary>
    public static string? EditionOf(IEnumerable<Layer> layers)
    {
        var editions = layers
            .Where(layer => layer.Role == Role.Registry)
            .Where(layer => RegistryParts.Any(part => layer.Table.RowsOf(part).Any()))
            .Select(layer => layer.Table.Edition)
            .Distinct()
            .ToArray();
        return editions is [var only] ? only : null;
    }

    private static Table Without(Table table, List<SectionKind> parts)
    {
        var kept = table.Sections.Where(section => !parts.Contains(section.Kind));
        return table with { Sections = kept.ToEquatable() };
    }

    /// <summary>
    /// The parts are judged one by one, because IANA's CSV has a file for each. But a table that covers the attributes
    /// is a whole registry, and replaces every part that it has.
    /// </summary>
    private static List<SectionKind> PartsReplacedBy(Table table)
    {
        var presentParts = RegistryParts.Where(part => table.RowsOf(part).Any());
        if (Covers(table, SectionKind.Attributes))
            return presentParts.ToList();

        return presentParts.Where(part => Covers(table, part)).ToList();
    }

    /// <summary>Whether a table has more than half of the names in one part of the built-in registry.</summary>
    private static bool Covers(Table table, SectionKind part)
    {
        var builtInNames = new HashSet<string>(NamesIn(BuiltInTables.Registry, part), StringComparer.Ordinal);
        var sharedCount = NamesIn(table, part).Where(builtInNames.Contains).Distinct().Count();
        return sharedCount * 2 > builtInNames.Count;
    }

    private static IEnumerable<string> NamesIn(Table table, SectionKind part) =>
        table.RowsOf(part).Select(row => row.Name);
}

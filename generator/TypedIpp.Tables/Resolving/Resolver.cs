using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;
using TypedIpp.Tables.Model;
using TypedIpp.Tables.Naming;
using TypedIpp.Tables.Reading;

namespace TypedIpp.Tables.Resolving;

/// <summary>A model, and what was wrong in the tables that made it.</summary>
internal sealed record Resolution(ResolvedModel Model, EquatableArray<Problem> Problems);

/// <summary>Takes tables to one model. This only wires the steps.</summary>
internal static class Resolver
{
    /// <summary>After this many problems no more spellings are suggested, since each suggestion looks at every name.</summary>
    public const int MostHints = 200;

    /// <summary>Resolves the user's tables together with the built-in ones.</summary>
    /// <param name="tables">The user's tables, in order.</param>
    /// <param name="includes">The names of optional built-in tables.</param>
    public static Resolution Resolve(IEnumerable<Table> tables, IEnumerable<string> includes)
    {
        var problems = new List<Problem>();
        var optional = new List<Table>();
        foreach (var name in includes.Distinct(StringComparer.OrdinalIgnoreCase))
        {
            if (BuiltInTables.FindOptional(name) is { } table)
            {
                optional.Add(table);
            }
            else
            {
                problems.Add(
                    Cause.BadSetting.At(
                        default,
                        $"IppInclude has {Wording.Quote(name)}, but the optional tables are {Wording.List(BuiltInTables.OptionalNames, "and")}"
                    )
                );
            }
        }

        var layers = Layer.Stack(optional, tables);
        var resolution = Resolve(layers);
        return resolution with { Problems = problems.Concat(ForUser(resolution.Problems, layers)).ToEquatable() };
    }

    /// <summary>Resolves exactly these tables, and keeps every problem as it is.</summary>
    public static Resolution Resolve(IReadOnlyList<Layer> layers)
    {
        var problems = layers.SelectMany(layer => layer.Table.Problems).ToList();
        var catalog = new Catalog(layers, problems);
        var shapes = new ShapeResolver(catalog, problems);
        var drafts = shapes.Shapes.Concat(new RequestResolver(catalog, shapes, problems).Resolve(layers)).ToArray();

        var rules = new RuleBinder(catalog, drafts, problems);
        foreach (var layer in layers)
            rules.Bind(layer);

        var model = new ModelNamer(catalog, problems).Finish(
            drafts,
            [.. shapes.Keywords.Families, .. shapes.Enums.Families]
        );
        return new Resolution(model, problems.Distinct().ToEquatable());
    }

    /// <summary>Our own tables apply where they fit, without a word. A registry's mistakes are shown, but break no build.</summary>
    private static IEnumerable<Problem> ForUser(IEnumerable<Problem> problems, IReadOnlyList<Layer> layers)
    {
        var registries = layers.Where(layer => layer.Role == Role.Registry).Select(layer => layer.Table.File).ToArray();
        return problems
            .Where(problem =>
                problem.Position.File?.StartsWith(BuiltInTables.Folder, StringComparison.Ordinal) == false
            )
            .Select(problem =>
                problem.Cause.Severity == Severity.Warning && registries.Contains(problem.Position.File)
                    ? problem with
                    {
                        Cause = Cause.RegistryMistake,
                    }
                    : problem
            )
            .OrderBy(problem => problem.Position.File, StringComparer.Ordinal)
            .ThenBy(problem => problem.Position.Line);
    }
}

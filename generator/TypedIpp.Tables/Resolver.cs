using TypedIpp.Tables.Naming;
using TypedIpp.Tables.Reading;
using TypedIpp.Tables.Resolving;

namespace TypedIpp.Tables;

/// <summary>Takes tables to one model. This only wires the stages.</summary>
internal static class Resolver
{
    /// <summary>Resolves the user's tables together with the built-in ones.</summary>
    /// <param name="tables">The user's tables, in order.</param>
    /// <param name="includes">The names of optional built-in tables.</param>
    public static Resolution Resolve(IEnumerable<Table> tables, IEnumerable<string> includes)
    {
        var problems = new List<Problem>();
        var optionalTables = BuiltInTables.LoadOptional(includes, problems);
        var layers = Layer.Stack(optionalTables, tables);

        var resolution = Resolve(layers);
        problems.AddRange(ProblemFilter.ForUser(resolution.Problems, layers));
        return new Resolution(resolution.Model, problems.ToEquatable());
    }

    /// <summary>Resolves exactly these tables, and keeps every problem as it is.</summary>
    public static Resolution Resolve(IReadOnlyList<Layer> layers)
    {
        var problems = layers.SelectMany(layer => layer.Table.Problems).ToList();
        var catalog = new Catalog(layers, problems);

        var shapeResolver = new ShapeResolver(catalog, problems);
        var requestResolver = new RequestResolver(catalog, shapeResolver.Shapes, problems);
        var messages = requestResolver.Resolve(layers);
        List<ShapeDraft> shapes = [.. shapeResolver.Shapes, .. messages];
        List<ValueFamily> families = [.. shapeResolver.ValueFamilies];

        // Kept names refer to types by name, and rules may speak of what is kept.
        TypeNamer.Name(shapes, families, problems);
        var keptTypes = new KeptTypes(catalog, shapes, families, problems);
        new Keeper(keptTypes, problems).Apply(layers);
        SideMarker.Mark(shapes);

        var ruleBinder = new RuleBinder(catalog, shapes, problems);
        var wordBinder = new WordBinder(shapes, problems);
        foreach (var layer in layers)
        {
            ruleBinder.Bind(layer);
            wordBinder.Bind(layer);
        }

        var operations = ResponseResolver.Resolve(layers, shapes, problems);
        OperationAttributePlacer.Place(messages);
        FlagsMarker.Mark(shapes);
        new MeaningBinder(shapes, catalog.Grouping, problems).Bind(layers, families);

        var model = ModelNamer.Name(catalog, shapes, families, problems) with
        {
            Edition = Layer.EditionOf(layers),
            Labels = wordBinder.Labels.Select(entry => ValueNamer.FinishLabels(entry.Key, entry.Value)).ToEquatable(),
            Addresses = AddressCollector.Collect(catalog, shapes, families),
        };
        model = new OperationNamer(model, problems).AddNames(catalog, operations, shapes);
        return new Resolution(model, problems.Distinct().ToEquatable());
    }
}

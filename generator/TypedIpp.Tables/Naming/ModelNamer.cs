using TypedIpp.Tables.Model;
using TypedIpp.Tables.Resolving;

namespace TypedIpp.Tables.Naming;

/// <summary>Names the members of types that have their names, and so turns drafts into the finished model.</summary>
internal static class ModelNamer
{
    public static ResolvedModel Name(
        Catalog catalog,
        IReadOnlyList<ShapeDraft> shapes,
        IReadOnlyList<ValueFamily> families,
        ICollection<Problem> problems
    )
    {
        var sizes = new SizeConvention(catalog.Grouping);
        var propertyNamer = new PropertyNamer(catalog, sizes, problems);
        var shapeModels = shapes
            .Select(propertyNamer.Finish)
            .OrderBy(shape => shape.TypeName, StringComparer.Ordinal)
            .ToEquatable();

        var valueNamer = new ValueNamer(catalog, sizes, problems);
        var valueTypes = families
            .Select(valueNamer.Finish)
            .OrderBy(type => type.TypeName, StringComparer.Ordinal)
            .ToEquatable();

        return new ResolvedModel(shapeModels, valueTypes)
        {
            Sizes = sizes.Find(shapeModels),
            Status = StatusConvention.Find(catalog.Grouping, shapeModels),
            Printing = PrintingConvention.Find(catalog.Grouping, shapeModels),
        };
    }
}

using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;
using TypedIpp.Tables;
using TypedIpp.Tables.Model;
using TypedIpp.Tables.Reading;
using TypedIpp.Tables.Resolving;

namespace TypedIpp.Tool.Diffs;

/// <summary>Keeps request classes. They need only the rows with which any table defines an operation.</summary>
internal static class KeptOperations
{
    private static readonly Grouping Grouping = new(Layer.Stack(optional: [], tables: []), problems: []);

    /// <summary>The code of each operation that has lost its class.</summary>
    public static Section Codes(ResolvedModel oldModel, ResolvedModel newModel)
    {
        var lost = RequestsOf(oldModel).Where(request => newModel.FindShape(request.TypeName) is null);
        var codes = lost.Select(CodeRow).ToEquatable();
        if (codes.Count == 0)
            return KeptRows.Section(SectionKind.Enums, []);

        var attribute = Grouping.Convention(RequestResolver.OperationsConvention)[0];
        var list = new Row(Position.None, attribute) { Detail = "1setOf enum", Children = codes };
        return KeptRows.Section(SectionKind.Enums, [list]);
    }

    /// <summary>A layout with the old groups and the new ones, for each request that has lost a group.</summary>
    public static Section Layouts(ResolvedModel oldModel, ResolvedModel newModel)
    {
        var layouts = new List<Row>();
        foreach (var before in RequestsOf(oldModel))
        {
            if (newModel.FindShape(before.TypeName) is not { } after)
                continue;

            var oldParts = PartsOf(before);
            var newParts = PartsOf(after);
            if (!oldParts.Except(newParts).Any())
                continue;

            var parts = oldParts.Concat(newParts).DistinctBy(part => part.Name);
            var dataLast = parts.OrderBy(part => part.Name == Conventions.Data);
            layouts.Add(new Row(Position.None, after.Title) { Children = dataLast.ToEquatable() });
        }

        return KeptRows.Section(SectionKind.RequestLayouts, layouts);
    }

    private static IEnumerable<ShapeModel> RequestsOf(ResolvedModel model) =>
        model.Shapes.Where(shape => shape.Kind == ShapeKind.Message && shape.HasClass);

    private static Row CodeRow(ShapeModel request) =>
        KeptRows.Row($"0x{request.Code:X4} {request.Title}", request.Lifecycle, request.Citation);

    // A layout leaves out the first group, which every request has.
    private static Row[] PartsOf(ShapeModel request) => request.Fields.Skip(1).Select(PartRow).ToArray();

    private static Row PartRow(FieldModel part)
    {
        var row = new Row(Position.None, part.Name);
        var group = Grouping.Groups.FirstOrDefault(candidate => Identifiers.From(candidate.Name) == part.MembersType);
        if (group is null)
            return row;

        var detail = part.Properties[0].IsSet ? $"1setOf {group.Name}" : group.Name;
        return row with { Detail = detail };
    }
}

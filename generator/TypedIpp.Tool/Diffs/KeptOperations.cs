using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;
using TypedIpp.Tables;
using TypedIpp.Tables.Model;
using TypedIpp.Tables.Reading;
using TypedIpp.Tables.Resolving;

namespace TypedIpp.Tool.Diffs;

/// <summary>Keeps request and response classes. They need only the rows that define any operation.</summary>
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

            // A layout leaves out the first group, which every request has.
            if (LayoutRow(after.Title, before.Fields.Skip(1), after.Fields.Skip(1)) is { } layout)
                layouts.Add(layout);
        }

        return KeptRows.Section(SectionKind.RequestLayouts, layouts);
    }

    /// <summary>The same for each response that has lost a group.</summary>
    public static Section ResponseLayouts(ResolvedModel oldModel, ResolvedModel newModel)
    {
        var layouts = new List<Row>();
        foreach (var before in oldModel.Operations)
        {
            var after = newModel.Operations.FirstOrDefault(operation => operation.RequestType == before.RequestType);
            if (after is null)
                continue;

            var name = newModel.FindShape(after.RequestType)!.Title;
            if (LayoutRow(name, before.Parts, after.Parts) is { } layout)
                layouts.Add(layout);
        }

        return KeptRows.Section(SectionKind.ResponseLayouts, layouts);
    }

    /// <summary>Returns null if no group is lost.</summary>
    private static Row? LayoutRow(string operation, IEnumerable<FieldModel> before, IEnumerable<FieldModel> after)
    {
        var oldParts = before.Select(PartRow).ToArray();
        var newParts = after.Select(PartRow).ToArray();
        if (!oldParts.Except(newParts).Any())
            return null;

        var parts = oldParts.Concat(newParts).DistinctBy(part => part.Name);
        var dataLast = parts.OrderBy(part => part.Name == Conventions.Data);
        return new Row(Position.None, operation) { Children = dataLast.ToEquatable() };
    }

    private static IEnumerable<ShapeModel> RequestsOf(ResolvedModel model) =>
        model.Shapes.Where(shape => shape.Kind == ShapeKind.Message && shape.HasClass);

    private static Row CodeRow(ShapeModel request) =>
        KeptRows.Row($"0x{request.Code:X4} {request.Title}", request.Lifecycle, request.Citation);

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

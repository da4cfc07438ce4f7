using TypedIpp.Core.Schema;

namespace TypedIpp.Tables.Model;

/// <summary>
/// Everything that is generated, with every name decided. It compares by content and holds no positions,
/// so an edit to a table that changes no fact emits nothing again. Types refer to each other by name.
/// </summary>
internal sealed record ResolvedModel(EquatableArray<ShapeModel> Shapes, EquatableArray<ValueTypeModel> ValueTypes)
{
    /// <summary>The date of the registry, if all its parts come from one edition that gives it.</summary>
    public string? Edition { get; init; }

    public SizeModel? Sizes { get; init; }

    public StatusModel? Status { get; init; }

    public PrintingModel? Printing { get; init; }

    /// <summary>For each syntax such as mimeMediaType, the values that have everyday words. They get no type.</summary>
    public EquatableArray<ValueTypeModel> Labels { get; init; }

    /// <summary>The references that messages cite by their addresses.</summary>
    public EquatableArray<Citation> Addresses { get; init; }

    /// <summary>The enum of status codes, if a table has any.</summary>
    public string? StatusType { get; init; }

    /// <summary>The enum of operation codes, if a table has any.</summary>
    public string? OperationCodeType { get; init; }

    public EquatableArray<OperationModel> Operations { get; init; }

    public EquatableArray<NameListModel> NameLists { get; init; }

    /// <summary>The class that servers derive from, if there are operations.</summary>
    public string? ServiceType { get; init; }

    /// <summary>The name of every generated type.</summary>
    public IEnumerable<string> TypeNames
    {
        get
        {
            var classes = Shapes.Where(shape => shape.HasClass).Select(shape => shape.TypeName);
            var valueTypes = ValueTypes.Select(type => type.TypeName);
            var responses = Operations.Select(operation => operation.ResponseType);
            var nameLists = NameLists.Select(list => list.TypeName);
            var singles = new[] { ServiceType, Conventions.ModelClass }.OfType<string>();
            return classes.Concat(valueTypes).Concat(responses).Concat(nameLists).Concat(singles);
        }
    }

    public ShapeModel? FindShape(string? typeName) => Shapes.FirstOrDefault(shape => shape.TypeName == typeName);

    /// <summary>A shape's own fields, and then those that it inherits.</summary>
    public IEnumerable<FieldModel> FieldsOf(ShapeModel? shape)
    {
        if (shape is null)
            return [];

        return shape.Fields.Concat(FieldsOf(FindShape(shape.BaseType)));
    }
}

using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;

namespace TypedIpp.Tables.Model;

/// <summary>
/// Everything that is generated, with every name decided. It compares by content and holds no positions,
/// so an edit to a table that changes no fact emits nothing again. Types refer to each other by name.
/// </summary>
internal sealed record ResolvedModel(EquatableArray<ShapeModel> Shapes, EquatableArray<ValueTypeModel> ValueTypes)
{
    public SizeModel? Sizes { get; init; }

    public IEnumerable<string> TypeNames =>
        Shapes
            .Where(shape => shape.HasClass)
            .Select(shape => shape.TypeName)
            .Concat(ValueTypes.Select(type => type.TypeName))
            .Append(Conventions.ModelClass);
}

/// <summary>A specification and section as a table writes them, and its link.</summary>
internal sealed record Citation(string Reference, string? Address)
{
    public static readonly Citation None = new("", null);
}

/// <summary>A group, collection or request class, or the base class of several.</summary>
internal sealed record ShapeModel(
    string TypeName,
    string Title,
    ShapeKind Kind,
    int Code,
    Side Side,
    EquatableArray<FieldModel> Fields
)
{
    public string? BaseType { get; init; }

    public bool AlsoDescribesPrinters { get; init; }

    public Lifecycle Lifecycle { get; init; }

    public Citation Citation { get; init; } = Citation.None;

    public EquatableArray<RuleModel> Rules { get; init; }

    /// <summary>The attributes that the encoder keeps first.</summary>
    public EquatableArray<string> Leading { get; init; }

    /// <summary>False for "any request" and "any response", which only carry rules.</summary>
    public bool HasClass => Kind != ShapeKind.Message || Code >= 0;
}

/// <summary>An attribute of a shape, or a group of a message.</summary>
internal sealed record FieldModel(
    string Name,
    string Syntax,
    Lifecycle Lifecycle,
    Citation Citation,
    EquatableArray<PropertyModel> Properties
)
{
    public string? ValuesType { get; init; }

    public string? MembersType { get; init; }

    public EquatableArray<string> Sections { get; init; }
}

/// <summary>The C# forms that a value can take. Most are also the names of the runtime's accessors.</summary>
internal enum Form
{
    Integer,
    Boolean,
    Range,
    Resolution,
    DateTime,
    String,
    Uri,
    OctetString,
    Enum,
    Keyword,
    Collection,
    Group,
    Data,
}

/// <summary>One property. An attribute whose syntaxes have no C# type in common has one for each.</summary>
/// <param name="Identifier">Its C# name.</param>
/// <param name="Form">The kind of its values.</param>
/// <param name="IsSet">Whether it is a list.</param>
/// <param name="Syntax">The syntax that it writes; for a range or keyword, the other one that it may write.</param>
/// <param name="ElementType">The generated type of its values, if they have one.</param>
internal sealed record PropertyModel(string Identifier, Form Form, bool IsSet, Kind Syntax, string? ElementType);

/// <summary>A rule, with every wildcard expanded and its status resolved.</summary>
internal sealed record RuleModel(string Text, Side Sides, int StatusCode);

/// <summary>A keyword struct or an enum.</summary>
internal sealed record ValueTypeModel(
    string TypeName,
    string IppName,
    bool IsEnum,
    Citation Citation,
    EquatableArray<ValueModel> Values
);

internal sealed record ValueModel(string Name, string Identifier, int? Number, Lifecycle Lifecycle, Citation Citation);

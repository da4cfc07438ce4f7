using System.Collections.Concurrent;
using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;

namespace TypedIpp.Analyzers.Symbols;

/// <summary>A model with its C# names. It holds no symbol, so it lives on from one compilation to the next.</summary>
internal sealed class NamedModel
{
    private const int MostKept = 8;

    private static readonly ConcurrentDictionary<string, NamedModel> Known = new(StringComparer.Ordinal);

    private readonly Model _model;
    private readonly HashSet<string> _typeNames;
    private readonly ConcurrentDictionary<string, NamedShape?> _shapes = new(StringComparer.Ordinal);
    private readonly ConcurrentDictionary<string, Dictionary<string, string>> _keywords = new(StringComparer.Ordinal);
    private readonly Func<string, NamedShape?> _nameShape;
    private readonly Func<string, Dictionary<string, string>> _nameKeywords;

    private NamedModel(string description)
    {
        _model = new Model(description);
        _typeNames = new(_model.TypeNames(), StringComparer.Ordinal);
        _nameShape = name => _model.FindShape(name) is { } shape ? new NamedShape(this, shape) : null;
        _nameKeywords = name =>
            (_model.FindValues(name)?.All ?? []).ToDictionary(
                IdentifierOf,
                value => value.Name,
                StringComparer.Ordinal
            );
    }

    /// <summary>Returns null for a description in a later format, about which nothing is then said.</summary>
    public static NamedModel? For(string description)
    {
        if (!description.StartsWith(Conventions.DescriptionHeader + "\n", StringComparison.Ordinal))
            return null;

        // Each edit to a table makes another model.
        if (Known.Count > MostKept)
            Known.Clear();
        return Known.GetOrAdd(description, static text => new NamedModel(text));
    }

    public static string IdentifierOf(RegisteredValue value) =>
        value.IrregularIdentifier ?? Identifiers.From(value.Name);

    public bool Declares(string typeName) => _typeNames.Contains(typeName);

    public NamedShape? FindShape(string typeName) => _shapes.GetOrAdd(typeName, _nameShape);

    public string? FindKeyword(string typeName, string member) =>
        _keywords.GetOrAdd(typeName, _nameKeywords).TryGetValue(member, out var keyword) ? keyword : null;
}

/// <summary>A shape, with the attribute behind each of its properties.</summary>
internal sealed class NamedShape(NamedModel model, Shape shape)
{
    private readonly Dictionary<string, Field> _byProperty = (
        from field in shape.Fields
        from property in PropertiesOf(field)
        select (property, field)
    ).ToDictionary(entry => entry.property, entry => entry.field, StringComparer.Ordinal);

    public Shape Shape => shape;

    public static IReadOnlyList<string> PropertiesOf(Field field) =>
        field.IrregularProperties is { Count: > 0 } irregular ? irregular : [Identifiers.From(field.Name)];

    public Field? FieldOf(string property) => _byProperty.TryGetValue(property, out var field) ? field : null;

    public NamedShape? MembersOf(Field field) =>
        field.Members is { } members ? model.FindShape(members.TypeName) : null;
}

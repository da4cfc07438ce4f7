using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;

namespace TypedIpp.Analyzers.Symbols;

/// <summary>A shape, with the attribute behind each of its C# properties.</summary>
internal sealed class NamedShape
{
    private readonly NamedModel _model;
    private readonly Dictionary<string, Field> _fieldsByProperty = new(StringComparer.Ordinal);

    public NamedShape(NamedModel model, Shape shape)
    {
        _model = model;
        Shape = shape;
        foreach (var field in shape.Fields)
        {
            foreach (var property in PropertiesOf(field))
                _fieldsByProperty.Add(property, field);
        }
    }

    public Shape Shape { get; }

    public static IReadOnlyList<string> PropertiesOf(Field field)
    {
        if (field.IrregularProperties is { Count: > 0 } irregular)
            return irregular;
        return [Identifiers.From(field.Name)];
    }

    public Field? FieldOf(string property)
    {
        _fieldsByProperty.TryGetValue(property, out var field);
        return field;
    }

    /// <summary>The shape of the collection or group that an attribute holds, if it holds one.</summary>
    public NamedShape? MembersOf(Field field)
    {
        if (field.Members is not { } members)
            return null;
        return _model.FindShape(members.TypeName);
    }
}

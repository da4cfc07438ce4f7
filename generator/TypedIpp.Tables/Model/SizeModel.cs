using TypedIpp.Core.Schema;

namespace TypedIpp.Tables.Model;

/// <summary>The C# names on the way from a media name to a medium's dimensions.</summary>
internal sealed record SizeModel(string NameType, string MediumType, PropertyModel Size, string Width, string Length)
{
    /// <summary>Follows the "sizes" convention. Returns null where a table has given one of its attributes another syntax.</summary>
    public static SizeModel? Find(IReadOnlyList<ShapeModel> shapes, string[] convention)
    {
        PropertyModel? Property(Func<ShapeModel, bool> isOwner, string name, Form form) =>
            shapes
                .Where(isOwner)
                .SelectMany(shape => shape.Fields)
                .Where(field => field.Name == name)
                .SelectMany(field => field.Properties)
                .FirstOrDefault(property => property.Form == form && !property.IsSet);

        return
            convention is [var name, var medium, var size, var width, var length]
            && Property(shape => shape.Kind == ShapeKind.Members, name, Form.Keyword) is { ElementType: { } nameType }
            && Property(shape => shape.Kind == ShapeKind.Members, medium, Form.Collection)
                is { ElementType: { } mediumType }
            && Property(shape => shape.TypeName == mediumType, size, Form.Collection) is { } sizeProperty
            && Property(shape => shape.TypeName == sizeProperty.ElementType, width, Form.Integer) is { } first
            && Property(shape => shape.TypeName == sizeProperty.ElementType, length, Form.Integer) is { } second
            ? new(nameType, mediumType, sizeProperty, first.Identifier, second.Identifier)
            : null;
    }
}

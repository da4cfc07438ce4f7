using TypedIpp.Core.Schema;
using TypedIpp.Tables.Model;
using TypedIpp.Tables.Resolving;

namespace TypedIpp.Tables.Naming;

/// <summary>The "sizes" convention: the attributes that lead from a media name to a medium's dimensions.</summary>
internal sealed class SizeConvention(Grouping grouping)
{
    private readonly string[] _attributes = grouping.Convention("sizes");

    /// <summary>The member names that the type of an attribute keeps free for this convention.</summary>
    public string[] ReservedMembersOf(string attribute)
    {
        if (!_attributes.Contains(attribute))
            return [];

        return [SizeModel.DimensionsProperty, SizeModel.FactoryMethod];
    }

    /// <summary>Returns null where a table has given one of the convention's attributes another syntax.</summary>
    public SizeModel? Find(IReadOnlyList<ShapeModel> shapes)
    {
        if (_attributes is not [var media, var mediaCol, var mediaSize, var xDimension, var yDimension])
            return null;

        var baseClasses = shapes.Where(shape => shape.Kind == ShapeKind.Members);
        var nameType = FindProperty(baseClasses, media, Form.Keyword)?.ElementType;
        var mediumType = FindProperty(baseClasses, mediaCol, Form.Collection)?.ElementType;
        if (nameType is null || mediumType is null)
            return null;

        var mediumClass = shapes.Where(shape => shape.TypeName == mediumType);
        var size = FindProperty(mediumClass, mediaSize, Form.Collection);
        if (size is null)
            return null;

        var sizeClass = shapes.Where(shape => shape.TypeName == size.ElementType);
        var width = FindProperty(sizeClass, xDimension, Form.Integer);
        var length = FindProperty(sizeClass, yDimension, Form.Integer);
        if (width is null || length is null)
            return null;

        return new SizeModel(nameType, mediumType, size, width.Identifier, length.Identifier);
    }

    private static PropertyModel? FindProperty(IEnumerable<ShapeModel> owners, string attribute, Form form) =>
        owners
            .SelectMany(shape => shape.Fields)
            .Where(field => field.Name == attribute)
            .SelectMany(field => field.Properties)
            .FirstOrDefault(property => property.Form == form && !property.IsSet);
}

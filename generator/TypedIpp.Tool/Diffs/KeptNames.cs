using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;
using TypedIpp.Tables;
using TypedIpp.Tables.Model;
using TypedIpp.Tables.Reading;
using TypedIpp.Tables.Resolving;

namespace TypedIpp.Tool.Diffs;

/// <summary>Writes "Kept names" for each type, property and value that a new model lacks or has changed.</summary>
internal static class KeptNames
{
    public static Section For(ResolvedModel oldModel, ResolvedModel newModel)
    {
        var views = oldModel.Shapes.Where(shape => shape.Kind != ShapeKind.Message);
        var classes = views.Select(shape => ClassRow(shape, oldModel, newModel));
        var valueTypes = oldModel.ValueTypes.Select(type => ValueTypeRow(type, newModel));
        return KeptRows.Section(SectionKind.KeptNames, classes.Concat(valueTypes).OfType<Row>());
    }

    /// <summary>Returns null if the class needs no row.</summary>
    private static Row? ClassRow(ShapeModel before, ResolvedModel oldModel, ResolvedModel newModel)
    {
        var after = newModel.FindShape(before.TypeName);
        var newFields = after is null ? [] : newModel.FieldsOf(after).ToArray();

        // Inherited properties are kept in the base class, unless this class no longer has that base.
        var hasOtherBase = after is not null && after.BaseType != before.BaseType;
        var oldFields = hasOtherBase ? oldModel.FieldsOf(before) : before.Fields;
        var members = oldFields.SelectMany(field => PropertyRows(field, newFields)).ToEquatable();
        if (after is not null && members.Count == 0)
            return null;

        var text = $"{KeptRow.Class} {before.TypeName}";
        if (after is null && before.BaseType is not null)
            text += $" {KeptRow.From} {before.BaseType}";

        var row = KeptRows.Row(text, Lifecycle.Current, after is null ? before.Citation : Citation.None);
        return row with { Detail = before.Kind == ShapeKind.Collection ? before.Title : "", Children = members };
    }

    private static IEnumerable<Row> PropertyRows(FieldModel before, FieldModel[] newFields)
    {
        var after = Array.Find(newFields, field => field.Name == before.Name);
        foreach (var property in before.Properties)
        {
            var namesake = after?.Properties.FirstOrDefault(other => other.Identifier == property.Identifier);
            var isUnchanged = namesake is not null && namesake.HasTypeOf(property);

            // An attribute that is brought back gets the text of its URIs again, like any other.
            var followsItsUri = after is null && property.IsUriText;
            if (!isUnchanged && !followsItsUri)
                yield return PropertyRow(before, property);
        }
    }

    private static Row PropertyRow(FieldModel field, PropertyModel property)
    {
        var text = WithIdentifier(field.Name, property.Identifier);
        if (property.Form is Form.Keyword or Form.Enum or Form.Collection)
            text += $" {KeptRow.Of} {property.ElementType ?? KeptRow.PlainKeyword}";

        var row = KeptRows.Row(text, field.Lifecycle, field.Citation);
        return row with { Detail = SyntaxOf(field, property).ToString() };
    }

    /// <summary>The part of an attribute's syntax that gives a property its type.</summary>
    private static Syntax SyntaxOf(FieldModel field, PropertyModel property)
    {
        // A model holds only syntaxes that have been parsed before.
        var whole = SyntaxParser.Parse(field.Syntax, out _)!;
        Kind[] kinds = property switch
        {
            { Form: Form.Range } => [Kind.RangeOfInteger, property.Syntax],
            { Form: Form.Keyword } => [Kind.Keyword, property.Syntax],
            { Form: Form.String, Syntax: Kind.Uri or Kind.Keyword } => [Kind.Text],
            _ => [property.Syntax],
        };

        var ordinary = kinds
            .Where(kind => kind != Kind.None)
            .Select(kind => whole.Find(kind) ?? Alternative.Unbounded(kind));
        var outOfBand = whole.Alternatives.Where(alternative => alternative.Kind.IsOutOfBand());
        return new Syntax(property.IsSet, [.. ordinary, .. outOfBand]);
    }

    /// <summary>Returns null if the type needs no row.</summary>
    private static Row? ValueTypeRow(ValueTypeModel before, ResolvedModel newModel)
    {
        var after = newModel.ValueTypes.FirstOrDefault(type =>
            type.TypeName == before.TypeName && type.IsEnum == before.IsEnum
        );
        var lost = before.Values.Where(value => after is null || !after.Values.Any(other => StandsFor(other, value)));
        var members = lost.Select(ValueRow).ToEquatable();
        if (after is not null && members.Count == 0)
            return null;

        var sort = before.IsEnum ? KeptRow.Enum : KeptRow.Keyword;
        var citation = after is null ? before.Citation : Citation.None;
        var row = KeptRows.Row($"{sort} {before.TypeName}", Lifecycle.Current, citation);
        return row with { Detail = before.IppName, Children = members };
    }

    /// <summary>An enum's name is never sent, so it may be spelt anew. A keyword is what is sent.</summary>
    private static bool StandsFor(ValueModel after, ValueModel before) =>
        after.Identifier == before.Identifier && (before.Number is not null || after.Name == before.Name);

    private static Row ValueRow(ValueModel value)
    {
        var row = KeptRows.Row(WithIdentifier(value.Name, value.Identifier), value.Lifecycle, value.Citation);
        return row with { Number = value.Number is { } number ? Wording.Number(number) : "" };
    }

    private static string WithIdentifier(string name, string identifier) =>
        identifier == Identifiers.From(name) ? name : $"{name} {KeptRow.As} {identifier}";
}

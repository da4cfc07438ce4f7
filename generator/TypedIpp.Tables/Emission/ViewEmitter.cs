using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;
using TypedIpp.Tables.Model;

namespace TypedIpp.Tables.Emission;

/// <summary>Writes a group or collection class: a thin view, with one line for each property.</summary>
internal static class ViewEmitter
{
    private const string Store = "global::TypedIpp.IppAttributeCollection";

    public static void Write(CodeWriter code, ShapeModel shape, SizeModel? sizes, TicketValueEmitter ticketValues)
    {
        code.Summary(CodeWriter.WithMeaning(shape.Meaning, SummaryOf(shape)), shape.Lifecycle, shape.Citation);
        if (shape.Kind != ShapeKind.Members)
            JsonEmitter.MarkView(code, shape.TypeName);

        code.OpenType(DeclarationOf(shape));
        WriteConstructors(code, shape);
        foreach (var field in shape.Fields)
        {
            foreach (var property in field.Properties.Where(property => !property.IsInherited))
                WriteProperty(code, field, property);
        }

        if (shape.TypeName == sizes?.MediumType)
            SizeEmitter.WriteFactory(code, sizes);

        ticketValues.Write(code, shape);
        code.Close();
    }

    /// <summary>The C# type of a property, as it is written in the model's namespace.</summary>
    /// <param name="property">The property.</param>
    /// <param name="orNull">The mark of a nullable reference type: <see cref="CodeWriter.OrNull"/>.</param>
    public static string TypeOf(PropertyModel property, string orNull)
    {
        var element = ElementTypeOf(property);
        if (property.IsSet)
            return $"global::System.Collections.Generic.IReadOnlyList<{element}>{orNull}";

        // A request's group is never null.
        if (property.Form == Form.Group)
            return element;

        if (IsReferenceType(property.Form))
            return element + orNull;

        return element + "?";
    }

    private static bool IsReferenceType(Form form) =>
        form is Form.String or Form.Uri or Form.OctetString or Form.Collection or Form.Data;

    private static string ElementTypeOf(PropertyModel property)
    {
        if (property.ElementType is not null)
            return property.ElementType;

        return property.Form switch
        {
            Form.Integer => "int",
            Form.Boolean => "bool",
            Form.Range => "global::TypedIpp.IppRange",
            Form.Resolution => "global::TypedIpp.IppResolution",
            Form.DateTime => "global::System.DateTimeOffset",
            Form.Uri => "global::System.Uri",
            Form.OctetString => "byte[]",
            Form.Keyword => "global::TypedIpp.IppKeyword",
            Form.Data => "global::System.IO.Stream",
            _ => "string",
        };
    }

    private static string SummaryOf(ShapeModel shape)
    {
        var title = CodeWriter.DocText(shape.Title);
        return shape.Kind switch
        {
            ShapeKind.Members => $"The {title} attributes, which several groups and collections have",
            ShapeKind.Group => $"The {title} attributes of a message",
            _ => $"The members of the collection <c>{title}</c>",
        };
    }

    private static string DeclarationOf(ShapeModel shape)
    {
        var baseType = shape.BaseType ?? "global::TypedIpp.IppView";
        return shape.Kind switch
        {
            ShapeKind.Members => $"abstract class {shape.TypeName} : {baseType}",
            ShapeKind.Group => $"sealed class {shape.TypeName} : {baseType}, global::TypedIpp.IIppGroup",
            _ => $"sealed class {shape.TypeName} : {baseType}",
        };
    }

    private static void WriteConstructors(CodeWriter code, ShapeModel shape)
    {
        // Only a class that derives directly from IppView passes the schema. A generated base class does it itself.
        var schemaArgument = shape.BaseType is null ? $"{Conventions.ModelClass}.Schema, " : "";
        if (shape.Kind == ShapeKind.Members)
        {
            var parameters = $"string typeName, {Store}{code.OrNull} attributes";
            code.Line($"internal {shape.TypeName}({parameters}) : base({schemaArgument}typeName, attributes) {{ }}");
            return;
        }

        var firstArguments = $"{schemaArgument}\"{shape.TypeName}\"";
        code.Member("Starts with no attributes.", $"public {shape.TypeName}() : base({firstArguments}, null) {{ }}");
        code.Member(
            "Views an existing store, without copying it.",
            $"public {shape.TypeName}({Store} attributes) : base({firstArguments}, attributes) {{ }}"
        );
    }

    private static void WriteProperty(CodeWriter code, FieldModel field, PropertyModel property)
    {
        // The accessors of IppView are named after the form: GetInteger for one value, and GetIntegers for a list.
        var accessor = property.Form.ToString();
        if (property.IsSet)
            accessor += "s";

        var name = CodeWriter.Literal(field.Name);
        var getter = $"Get{accessor}{TypeArgumentOf(property)}({name})";
        var setter = $"Set{accessor}({name}, value{SyntaxArgumentOf(property)})";

        // The text of a URI stands beside a property that cites the specification, so its summary is short.
        var citation = property.IsUriText ? Citation.None : field.Citation;
        code.Summary(SummaryOf(field, property), field.Lifecycle, citation);
        code.Property(TypeOf(property, code.OrNull), property.Identifier, getter, setter);
    }

    private static string SummaryOf(FieldModel field, PropertyModel property)
    {
        var summary = $"<c>{CodeWriter.DocText(field.Name)}</c> ({field.Syntax})";
        if (property.IsUriText)
            summary += " as text";
        if (field.IsDropped)
            summary += ". No longer registered";

        var isSet = field.Properties.Any(other => other.IsSet);
        if (isSet && !property.IsSet)
            summary += ". Reads the first value, and writes a set of one";
        if (property.Successor is not null)
            summary += $". <see cref=\"{property.Successor}\"/> has the type that fits the attribute";

        return CodeWriter.WithMeaning(field.Meaning, summary);
    }

    private static string TypeArgumentOf(PropertyModel property)
    {
        if (property.Form is Form.Enum or Form.Keyword or Form.Collection)
            return $"<{ElementTypeOf(property)}>";

        return "";
    }

    /// <summary>The last argument of a setter whose C# type can be written with more than one tag.</summary>
    private static string SyntaxArgumentOf(PropertyModel property)
    {
        if (property.Form == Form.String)
            return $", global::TypedIpp.IppTag.{property.Syntax}";

        if (property.Form is Form.Range or Form.Keyword)
        {
            // Whether a range may be sent as an integer, or a keyword as a name.
            var allowsSecondSyntax = property.Syntax != Kind.None;
            return allowsSecondSyntax ? ", true" : ", false";
        }

        return "";
    }
}

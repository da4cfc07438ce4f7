using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;
using TypedIpp.Tables.Model;

namespace TypedIpp.Tables.Emission;

/// <summary>Writes a group or collection class: a thin view, with one line for each property.</summary>
internal static class ViewEmitter
{
    private const string Store = "global::TypedIpp.IppAttributeCollection";

    public static void Write(CodeWriter code, ShapeModel shape, SizeModel? sizes)
    {
        var title = CodeWriter.DocText(shape.Title);
        var summary = shape.Kind switch
        {
            ShapeKind.Members => $"The {title} attributes, which several groups and collections have",
            ShapeKind.Group => $"The {title} attributes of a message",
            _ => $"The members of the collection <c>{title}</c>",
        };
        code.Summary(summary, shape.Lifecycle, shape.Citation);

        var bases =
            (shape.BaseType ?? "global::TypedIpp.IppView")
            + (shape.Kind == ShapeKind.Group ? ", global::TypedIpp.IIppGroup" : "");
        code.OpenType($"{(shape.Kind == ShapeKind.Members ? "abstract" : "sealed")} class {shape.TypeName} : {bases}");
        WriteConstructors(code, shape);
        foreach (var field in shape.Fields)
        {
            foreach (var property in field.Properties)
                WriteProperty(code, field, property);
        }

        if (shape.TypeName == sizes?.MediumType)
            SizeEmitter.WriteFactory(code, sizes);
        code.Close();
    }

    /// <summary>The C# type of a property, as it is written in the model's namespace.</summary>
    public static string TypeOf(PropertyModel property, string orNull)
    {
        var element = property.ElementType
            ?? property.Form switch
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
        return property.IsSet ? $"global::System.Collections.Generic.IReadOnlyList<{element}>{orNull}"
            : property.Form == Form.Group ? element
            : property.Form is Form.String or Form.Uri or Form.OctetString or Form.Collection or Form.Data
                ? element + orNull
            : element + "?";
    }

    private static void WriteConstructors(CodeWriter code, ShapeModel shape)
    {
        var schema = shape.BaseType is null ? $"{Conventions.ModelClass}.Schema, " : "";
        if (shape.Kind == ShapeKind.Members)
        {
            code.Line(
                $"internal {shape.TypeName}(string typeName, {Store}{code.OrNull} attributes) : base({schema}typeName, attributes) {{ }}"
            );
            return;
        }

        code.Member(
            "Starts with no attributes.",
            $"public {shape.TypeName}() : base({schema}\"{shape.TypeName}\", null) {{ }}"
        );
        code.Member(
            "Views an existing store, without copying it.",
            $"public {shape.TypeName}({Store} attributes) : base({schema}\"{shape.TypeName}\", attributes) {{ }}"
        );
    }

    private static void WriteProperty(CodeWriter code, FieldModel field, PropertyModel property)
    {
        var accessor = property.Form + (property.IsSet ? "s" : "");
        var typeArgument = property.Form is Form.Enum or Form.Keyword or Form.Collection
            ? $"<{property.ElementType ?? "global::TypedIpp.IppKeyword"}>"
            : "";
        var detail = property.Form switch
        {
            Form.Range or Form.Keyword => property.Syntax == Kind.None ? ", false" : ", true",
            Form.String => $", global::TypedIpp.IppTag.{property.Syntax}",
            _ => "",
        };

        var name = CodeWriter.Literal(field.Name);
        code.Summary($"<c>{CodeWriter.DocText(field.Name)}</c> ({field.Syntax})", field.Lifecycle, field.Citation);
        code.Line(
            $"public {TypeOf(property, code.OrNull)} {property.Identifier} {{ get => Get{accessor}{typeArgument}({name}); set => Set{accessor}({name}, value{detail}); }}"
        );
    }
}

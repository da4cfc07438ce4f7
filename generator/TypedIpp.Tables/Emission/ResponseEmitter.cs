using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;
using TypedIpp.Tables.Model;

namespace TypedIpp.Tables.Emission;

/// <summary>Writes the response class of one operation, with a property for each group that it returns.</summary>
internal static class ResponseEmitter
{
    public static void Write(CodeWriter code, OperationModel operation, ResolvedModel model)
    {
        var request = model.FindShape(operation.RequestType)!;
        var typeName = operation.ResponseType;
        var baseType = $"global::TypedIpp.IppResponse<{request.Fields[0].MembersType}, {model.StatusType}>";
        code.Summary(
            $"The response to <c>{CodeWriter.DocText(request.Title)}</c>",
            request.Lifecycle,
            request.Citation
        );
        code.OpenType($"sealed class {typeName} : {baseType}");

        var groups = operation.Parts.Select(part => model.FindShape(part.MembersType)).OfType<ShapeModel>();
        var tags = string.Concat(groups.Select(group => $", {Wording.Number(group.Code)}"));
        code.Member("Starts a successful reply.", $"public {typeName}() : this(CreateMessage()) {{ }}");
        code.Member(
            "Views a reply, without copying it.",
            $"public {typeName}(global::TypedIpp.IppMessage message) "
                + $": base({Conventions.ModelClass}.Schema, message{tags}) {{ }}"
        );
        foreach (var part in operation.Parts)
            WriteProperty(code, part);

        code.Close();
    }

    /// <summary>The type of a response's property, which is never null.</summary>
    public static string TypeOf(PropertyModel property)
    {
        var isOneStream = property.Form == Form.Data;
        return ViewEmitter.TypeOf(property with { IsSet = property.IsSet && !isOneStream }, orNull: "");
    }

    private static void WriteProperty(CodeWriter code, FieldModel part)
    {
        var property = part.Properties[0];
        var type = TypeOf(property);
        var name = CodeWriter.DocText(part.Name);
        if (property.Form == Form.Data)
        {
            code.Summary("The data that follows the attributes. It is empty if there is none.");
            code.Property(type, property.Identifier, "Data", "Data = value");
        }
        else if (property.IsSet)
        {
            code.Summary($"The {name}, one for each group.");
            code.Property(type, property.Identifier, $"GetGroups<{property.ElementType}>()", "SetGroups(value)");
        }
        else
        {
            code.Summary($"The {name} group. It is empty if the reply has none.");
            code.Property(type, property.Identifier, $"GetGroup<{property.ElementType}>()", "SetGroup(value)");
        }
    }
}

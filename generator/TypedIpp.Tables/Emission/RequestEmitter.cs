using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;
using TypedIpp.Tables.Model;

namespace TypedIpp.Tables.Emission;

/// <summary>Writes the class of one operation, with a property for each group that it takes.</summary>
internal static class RequestEmitter
{
    public static void Write(CodeWriter code, ShapeModel request, ResolvedModel model)
    {
        var title = CodeWriter.DocText(request.Title);
        var summary = $"The operation <c>{title}</c> (0x{request.Code:X4}){DescribeAttributes(request, model)}";
        code.Summary(summary, request.Lifecycle, request.Citation);

        // The first group holds the operation attributes. The base class has the property for it.
        var operationGroup = request.Fields[0];
        code.OpenType($"sealed class {request.TypeName} : global::TypedIpp.IppRequest<{operationGroup.MembersType}>");
        WriteConstructor(code, request);
        for (var index = 1; index < request.Fields.Count; index++)
            WriteProperty(code, request.Fields[index], index);

        code.Close();
    }

    /// <summary>The sentences that list a request's operation attributes, or nothing if no table gives them.</summary>
    private static string DescribeAttributes(ShapeModel request, ResolvedModel model)
    {
        if (request.OperationAttributes.Count == 0)
            return "";

        var operationGroup = model.FindShape(request.Fields[0].MembersType);
        var fields = model.FieldsOf(operationGroup).ToLookup(field => field.Name);
        var own = $". Its <c>Operation</c> takes {ListProperties(request.OperationAttributes, fields)}";

        var anyRequest = model.Shapes.First(shape => shape.TypeName == Conventions.AnyRequest);
        var general = anyRequest.OperationAttributes.Except(request.OperationAttributes).ToArray();
        if (general.Length == 0)
            return own;

        return $"{own}. Like any request, it may also have {ListProperties(general, fields)}";
    }

    private static string ListProperties(IEnumerable<string> names, ILookup<string, FieldModel> fields)
    {
        var properties = names.Select(name => fields[name].First().Properties[0].Identifier);
        return Wording.List(properties.Select(property => $"<c>{property}</c>"), "and");
    }

    private static void WriteConstructor(CodeWriter code, ShapeModel request)
    {
        var fieldCount = Wording.Number(request.Fields.Count);
        var baseArguments = $"{Conventions.ModelClass}.Schema, \"{request.TypeName}\", {fieldCount}";
        code.Member("Starts with no attributes.", $"public {request.TypeName}() : base({baseArguments}) {{ }}");
    }

    private static void WriteProperty(CodeWriter code, FieldModel field, int fieldIndex)
    {
        var property = field.Properties[0];
        var type = ViewEmitter.TypeOf(property, code.OrNull);
        var name = CodeWriter.DocText(field.Name);
        var index = Wording.Number(fieldIndex);

        string summary;
        string getter;
        string setter;
        if (property.Form == Form.Data)
        {
            summary = "The document data, which is streamed from its current position and is not closed";
            getter = "Data";
            setter = "Data = value";
        }
        else if (property.IsSet)
        {
            summary = $"The {name}, each a group of its own";
            getter = $"GetGroups<{property.ElementType}>({index})";
            setter = $"SetGroups({index}, value)";
        }
        else
        {
            summary = $"The {name} group, which is not sent while it is empty";
            getter = $"GetGroup<{property.ElementType}>({index})";
            setter = $"SetGroup({index}, value)";
        }

        code.Summary(summary, Lifecycle.Current, field.Citation);
        code.Property(type, property.Identifier, getter, setter);
    }
}

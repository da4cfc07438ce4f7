using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;
using TypedIpp.Tables.Model;

namespace TypedIpp.Tables.Emission;

/// <summary>Writes the class of one operation, with a property for each group that it takes.</summary>
internal static class RequestEmitter
{
    public static void Write(CodeWriter code, ShapeModel request)
    {
        code.Summary(
            $"The operation <c>{CodeWriter.DocText(request.Title)}</c> (0x{request.Code:X4})",
            request.Lifecycle,
            request.Citation
        );

        // The base class has the first group, which holds the operation attributes.
        code.OpenType(
            $"sealed class {request.TypeName} : global::TypedIpp.IppRequest<{request.Fields[0].MembersType}>"
        );
        code.Member(
            "Starts with no attributes.",
            $"public {request.TypeName}() : base({Conventions.ModelClass}.Schema, \"{request.TypeName}\", {Wording.Number(request.Fields.Count)}) {{ }}"
        );

        for (var position = 1; position < request.Fields.Count; position++)
        {
            var (field, index) = (request.Fields[position], Wording.Number(position));
            var property = field.Properties[0];
            var (summary, getter, setter) = property switch
            {
                { Form: Form.Data } => (
                    "The document data, which is streamed from its current position and is not closed",
                    "Data",
                    "Data = value"
                ),
                { IsSet: true } => (
                    $"The {CodeWriter.DocText(field.Name)}, each a group of its own",
                    $"GetGroups<{property.ElementType}>({index})",
                    $"SetGroups({index}, value)"
                ),
                _ => (
                    $"The {CodeWriter.DocText(field.Name)} group, which is not sent while it is empty",
                    $"GetGroup<{property.ElementType}>({index})",
                    $"SetGroup({index}, value)"
                ),
            };
            code.Summary(summary, Lifecycle.Current, field.Citation);
            code.Line(
                $"public {ViewEmitter.TypeOf(property, code.OrNull)} {property.Identifier} {{ get => {getter}; set => {setter}; }}"
            );
        }

        code.Close();
    }
}

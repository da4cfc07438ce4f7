using TypedIpp.Core.Schema;
using TypedIpp.Tables.Emission;
using TypedIpp.Tables.Model;

namespace TypedIpp.Tool.Diffs;

/// <summary>
/// Lists a model's responses, client methods and lists of names. A name's constant comes and goes with the attribute's
/// property, so it is not listed again.
/// </summary>
internal static class OperationItems
{
    public static IEnumerable<ApiItem> Of(ResolvedModel model)
    {
        var operations = model.Operations.SelectMany(operation => OfOperation(operation, model));
        return operations.Concat(model.NameLists.Select(OfNameList));
    }

    private static ApiItem OfNameList(NameListModel list) =>
        new(list.GroupType, list.TypeName, "attribute names") { CSharpType = "static class" };

    private static IEnumerable<ApiItem> OfOperation(OperationModel operation, ResolvedModel model)
    {
        var name = model.FindShape(operation.RequestType)!.Title;
        yield return new ApiItem(name, operation.ResponseType, "response") { CSharpType = "class" };

        var method = $"{Conventions.ModelClass}.{operation.Method}";
        yield return new ApiItem(name, $"{method}(request)", "method") { CSharpType = operation.ResponseType };
        if (!operation.NeedsRequest)
            yield return new ApiItem(name, $"{method}()", "method") { CSharpType = operation.ResponseType };

        foreach (var part in operation.Parts)
        {
            var property = part.Properties[0];
            yield return new ApiItem(part.Name, $"{operation.ResponseType}.{property.Identifier}", part.Syntax)
            {
                CSharpType = ApiItems.WithoutNamespaces(ResponseEmitter.TypeOf(property)),
            };
        }
    }
}

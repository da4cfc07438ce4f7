using TypedIpp.Core.Protocol;
using TypedIpp.Core.Rules;
using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;
using TypedIpp.Tables.Model;
using TypedIpp.Tables.Resolving;

namespace TypedIpp.Tables.Naming;

/// <summary>
/// Names the responses, the client's methods, the lists of attribute names and the service. They come last, so that
/// they give way to every type that a table defines.
/// </summary>
internal sealed class OperationNamer(ResolvedModel model, ICollection<Problem> problems)
{
    private const string GroupSuffix = "-attributes";

    // A clash among these names repeats one between requests or properties, which has been reported.
    private readonly NameScope _types = QuietScope(ReservedNames.Types.Concat(model.TypeNames));
    private readonly NameScope _methods = QuietScope(ReservedNames.ClientMembers);

    public ResolvedModel AddNames(
        Catalog catalog,
        IEnumerable<OperationDraft> operations,
        IEnumerable<ShapeDraft> shapes
    )
    {
        var codes = catalog.Grouping.Convention(RequestResolver.OperationsConvention);
        var statusType = FindEnum([Catalog.StatusCodes]);

        // A response cannot do without the type of its status.
        var oldestFirst = operations
            .Where(_ => statusType is not null)
            .OrderBy(operation => operation.Request.Seniority)
            .ThenBy(operation => operation.Request.IppName, StringComparer.Ordinal);
        var describingGroups = shapes.Where(shape => shape is { Kind: ShapeKind.Group, Side: Side.Description });
        return model with
        {
            StatusType = statusType,
            OperationCodeType = FindEnum(codes),
            Operations = oldestFirst.Select(Finish).ToEquatable(),
            NameLists = describingGroups.Select(ListNames).ToEquatable(),
            ServiceType = oldestFirst.Any() ? ClaimType("ipp-service") : null,
        };
    }

    private static NameScope QuietScope(IEnumerable<string> reserved) => new(reserved, problems: [], Cause.Note);

    /// <summary>Whether a rule asks for something that the client does not supply.</summary>
    private static bool NeedsRequest(ShapeDraft request)
    {
        var operationGroup = request.Fields.InOrder[0];
        var supplied = RulesOf(operationGroup.Members!)
            .Where(rule => rule.Kind == RuleKind.Supplied)
            .SelectMany(rule => rule.Terms)
            .Select(term => term.Name)
            .ToArray();

        bool IsSupplied(Term term) =>
            term.Path is [var group, var name] && group == operationGroup.Name && supplied.Contains(name);

        var demands = RulesOf(request)
            .Where(rule => rule is { Kind: RuleKind.Required, Level: not Level.May, When: null });
        return demands.Any(rule => !rule.Terms.Any(IsSupplied));
    }

    private static IEnumerable<Rule> RulesOf(ShapeDraft shape) =>
        shape.Rules.Concat(shape.RuleSources.SelectMany(source => source.Rules));

    private string? FindEnum(string[] ippNames) =>
        model.ValueTypes.FirstOrDefault(type => type.IsEnum && ippNames.Contains(type.IppName))?.TypeName;

    private OperationModel Finish(OperationDraft operation)
    {
        var request = operation.Request;
        var response = operation.Response;
        var typeName = ClaimType(response.IppName);
        var method = _methods.Claim(Identifiers.From($"{request.Title}-async"), request.Title, request.Position);

        var members = new NameScope(ReservedNames.ResponseMembers.Append(typeName), problems, Cause.NameClash);
        var parts = response.Fields.InOrder.Select(part => PropertyNamer.FinishMessagePart(part, response, members));
        return new OperationModel(request.TypeName, typeName, method, NeedsRequest(request), parts.ToEquatable());
    }

    /// <summary>"printer-attributes" gives <c>PrinterNames</c>.</summary>
    private NameListModel ListNames(ShapeDraft group)
    {
        var typeName = ClaimType($"{group.IppName.Replace(GroupSuffix, "")}-names");
        var scope = QuietScope(ReservedNames.ObjectMembers.Append(typeName));
        var oldestFirst = group
            .AllFields.OrderBy(field => field.Definition.Seniority)
            .ThenBy(field => field.Name, StringComparer.Ordinal)
            .Select(field => field.Name)
            .Distinct();

        var names = oldestFirst.Select(name => new NameModel(name, Claim(scope, name)));
        return new NameListModel(typeName, group.TypeName, names.ToEquatable());
    }

    private string ClaimType(string ippName) => Claim(_types, ippName);

    private static string Claim(NameScope scope, string ippName) =>
        scope.Claim(Identifiers.From(ippName), ippName, Position.None);
}

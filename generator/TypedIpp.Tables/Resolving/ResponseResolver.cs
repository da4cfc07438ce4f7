using TypedIpp.Core.Protocol;
using TypedIpp.Core.Rules;
using TypedIpp.Core.Schema;
using TypedIpp.Tables.Reading;

namespace TypedIpp.Tables.Resolving;

/// <summary>An operation's request, and its response without the operation group.</summary>
internal sealed record OperationDraft(ShapeDraft Request, ShapeDraft Response);

/// <summary>Drafts the response of each operation, with the groups that its layout gives it.</summary>
internal static class ResponseResolver
{
    /// <summary>The requests' rules must have been bound.</summary>
    public static List<OperationDraft> Resolve(
        IReadOnlyList<Layer> layers,
        IReadOnlyList<ShapeDraft> shapes,
        ICollection<Problem> problems
    )
    {
        var requests = shapes.Where(shape => shape.Kind == ShapeKind.Message && shape.HasClass).ToArray();
        var layouts = new Layouts(shapes, requests.Select(request => request.Title).ToArray(), problems);
        layouts.Read(layers, SectionKind.ResponseLayouts, Conventions.AnyResponse);
        return requests.Select(request => new OperationDraft(request, Draft(request, layouts))).ToList();
    }

    private static ShapeDraft Draft(ShapeDraft request, Layouts layouts)
    {
        var response = new ShapeDraft($"{request.Title}-response", request.Title, ShapeKind.Message, Side.Description)
        {
            Citation = request.Citation,
        };
        var rows = layouts.Find(request.Title) ?? layouts.Find(Conventions.AnyResponse) ?? [];
        foreach (var row in rows)
            layouts.AddField(response, row);

        // The client reads past the end tag only where a rule says so. So the layout and the rule imply each other.
        if (request.Rules.Exists(SaysReturnsData))
            layouts.AddField(response, new Row(request.Position, Conventions.Data));
        else if (response.Fields.Contains(Conventions.Data))
            request.Rules.Add(ReturnsData());

        return response;
    }

    private static bool SaysReturnsData(Rule rule) =>
        rule is { Kind: RuleKind.Exchange, Argument: RuleExchanges.ReturnsData };

    private static Rule ReturnsData() =>
        new(Level.May, RuleKind.Exchange, Terms: []) { Argument = RuleExchanges.ReturnsData, Sides = Side.Request };
}

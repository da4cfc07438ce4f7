using TypedIpp.Core.Rules;
using TypedIpp.Core.Schema;

namespace TypedIpp.Client;

/// <summary>What the tables say about sending one operation. Where they are silent, the client takes no risk.</summary>
/// <param name="request">Null if no model is known to have the operation.</param>
internal sealed class OperationTraits(Shape? request)
{
    public bool OnlyReads => Says(request, RuleExchanges.OnlyReads);

    /// <summary>Whether the reply is whole once its end tag has arrived.</summary>
    public bool ReplyEndsAtTag
    {
        get
        {
            var response = request?.Model.FindShape(Conventions.AnyResponse);
            return Says(response, RuleExchanges.EndsAtTag) && !Says(request, RuleExchanges.ReturnsData);
        }
    }

    public bool NeedsDocument => request?.RuleIndex.Of(RuleKind.Required).Any(DemandsData) ?? false;

    /// <summary>The operation's own HTTP path, or null. The last rule wins, so a user's table can change it.</summary>
    public string? Path => request?.RuleIndex.Of(RuleKind.Path).LastOrDefault()?.Argument;

    private static bool Says(Shape? shape, string trait) =>
        shape?.RuleIndex.Of(RuleKind.Exchange).Any(rule => rule.Argument == trait) ?? false;

    private static bool DemandsData(Rule rule) =>
        rule is { Level: Level.Must, When: null, Unless: null, Terms: [{ Name: Conventions.Data }] };
}

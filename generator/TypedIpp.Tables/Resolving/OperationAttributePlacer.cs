using TypedIpp.Core.Rules;
using TypedIpp.Core.Schema;

namespace TypedIpp.Tables.Resolving;

/// <summary>
/// Turns the <c>take</c> rules of messages into a list of codes for each operation attribute. That is far shorter in
/// the model's description than the rules, and a request is checked against it without parsing any.
/// </summary>
internal static class OperationAttributePlacer
{
    public static void Place(IReadOnlyList<ShapeDraft> messages)
    {
        var anyRequest = messages.First(message => message.IppName == Conventions.AnyRequest);
        var generalRules = RemoveRules(anyRequest);
        var generalStatements = generalRules.Select(rule => rule.Statement).ToArray();
        anyRequest.OperationAttributes = AttributesIn(generalRules, anyRequest);

        foreach (var message in messages.Where(message => message != anyRequest))
        {
            // A rule under "Request" is bound to every operation, and says nothing of one in particular.
            var ownRules = RemoveRules(message).Where(rule => !generalStatements.Contains(rule.Statement));
            message.OperationAttributes = AttributesIn(ownRules, message);
            foreach (var attribute in message.OperationAttributes.Except(anyRequest.OperationAttributes))
            {
                attribute.TakenBy ??= [];
                attribute.TakenBy.Add(message.Code);
            }
        }
    }

    private static List<Rule> RemoveRules(ShapeDraft message)
    {
        var rules = message.Rules.FindAll(IsTake);
        message.Rules.RemoveAll(IsTake);
        return rules;
    }

    private static bool IsTake(Rule rule) => rule.Kind == RuleKind.Take;

    private static FieldDraft[] AttributesIn(IEnumerable<Rule> rules, ShapeDraft message)
    {
        var names = rules.SelectMany(rule => rule.Terms).Select(term => term.Name).Distinct();
        return names.Select(name => message.OperationGroup?.Find(name)).OfType<FieldDraft>().ToArray();
    }
}

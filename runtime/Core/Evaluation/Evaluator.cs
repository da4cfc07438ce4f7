using TypedIpp.Core.Rules;
using TypedIpp.Core.Schema;

namespace TypedIpp.Core.Evaluation;

/// <summary>
/// The one judge behind both the analyzer and <c>Validate()</c>. It finds only what is certain:
/// an attribute or value that the caller does not know can neither break a rule nor be missing.
/// </summary>
internal static class Evaluator
{
    public static List<Finding> Judge(Container root)
    {
        var findings = new FindingList();
        Judge(root, findings);
        return findings.Items;
    }

    /// <summary>Adds what it finds to a list, and stops when that is full.</summary>
    public static void Judge(Container container, FindingList findings)
    {
        if (container.Doubts?.AreWithin(container) == false)
            return;

        var attributes = container.Attributes.All;
        var earlierCount = findings.Items.Count;
        if (container.Shape is { } shape)
        {
            var rules = shape.RuleIndex.TriggeredBy(attributes, static attribute => attribute.Name);
            foreach (var rule in rules)
            {
                if (!findings.IsFull && Applies(rule, container))
                    AddUntilFull(Check(rule, container, shape), findings);
            }
        }

        // The members of a message are groups, and not attributes.
        var brokenRules = CopyFrom(findings.Items, earlierCount);
        if (container.Shape is { Kind: ShapeKind.Message } message)
            OperationChecks.Check(container, message, brokenRules, findings);
        else
            AttributeChecks.Check(container, brokenRules, findings);

        for (var i = 0; i < attributes.Count && !findings.IsFull; i++)
        {
            if (container.Doubts?.AreAbout(container, attributes[i].Name) == false)
                continue;

            foreach (var child in container.Children(attributes[i]))
            {
                // A collection that contains itself is judged once.
                if (!findings.IsFull && !RepeatsAncestor(child))
                    Judge(child, findings);
            }
        }
    }

    private static void AddUntilFull(IEnumerable<Finding> found, FindingList findings)
    {
        foreach (var finding in found)
        {
            findings.AddOnce(finding);
            if (findings.IsFull)
                return;
        }
    }

    private static bool Applies(Rule rule, Container container)
    {
        if (!container.IsBoundBy(rule) || container.Doubts?.AreAbout(container, rule) == false)
            return false;
        if (rule.When is not null && Matcher.First(container, rule.When) is null)
            return false;

        return rule.Unless is null || Matcher.Holds(container, rule.Unless) == Truth.No;
    }

    private static IEnumerable<Finding> Check(Rule rule, Container container, Shape shape) =>
        rule.Kind switch
        {
            RuleKind.Exclusive => PresenceChecks.Exclusive(rule, container),
            RuleKind.Requires or RuleKind.Mirrors => PresenceChecks.Requires(rule, container),
            RuleKind.Conflicts => PresenceChecks.Conflicts(rule, container),
            RuleKind.Required => PresenceChecks.Required(rule, container, shape),
            RuleKind.Forbidden or RuleKind.Scope => PresenceChecks.Forbidden(rule, container, shape),
            RuleKind.Others => PresenceChecks.Others(rule, container, shape),
            RuleKind.Order => OrderChecks.Order(rule, container),
            RuleKind.Ascending => OrderChecks.Ascending(rule, container),
            RuleKind.Disjoint => DisjointCheck.Check(rule, container),
            RuleKind.Unique => SetChecks.Unique(rule, container),
            RuleKind.Determines => SetChecks.Determines(rule, container),
            RuleKind.Parallel => SetChecks.Parallel(rule, container),
            RuleKind.Alone => SetChecks.Alone(rule, container),
            RuleKind.Single => SetChecks.Single(rule, container),
            RuleKind.Within => SetChecks.Within(rule, container),
            RuleKind.Avoids => SetChecks.Avoids(rule, container),
            RuleKind.Below => ValueChecks.Below(rule, container),
            RuleKind.Multiple => MultipleCheck.Check(rule, container),
            RuleKind.Length => ValueChecks.Length(rule, container),
            RuleKind.Format => ValueChecks.Format(rule, container),

            // The other kinds only give information to other checks.
            _ => [],
        };

    private static bool RepeatsAncestor(Container container)
    {
        for (var ancestor = container.Parent; ancestor is not null; ancestor = ancestor.Parent)
        {
            if (ancestor.Attributes.Equals(container.Attributes))
                return true;
        }

        return false;
    }

    private static Finding[] CopyFrom(List<Finding> findings, int start)
    {
        if (start == findings.Count)
            return [];

        return findings.Skip(start).ToArray();
    }
}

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
        var findings = new List<Finding>();
        Judge(root, findings);

        // A request's rule and its group's may find the same thing.
        return findings.Count < 2
            ? findings
            : findings.GroupBy(finding => (finding.Path, finding.Problem)).Select(same => same.First()).ToList();
    }

    private static void Judge(Container place, List<Finding> findings)
    {
        var (facts, firstOwn) = (place.Attributes.All, findings.Count);
        foreach (var rule in place.Shape?.RuleIndex.For(facts) ?? [])
        {
            if (Applies(rule, place))
                findings.AddRange(Check(rule, place));
        }

        if (place.Shape?.Kind != ShapeKind.Message)
            AttributeChecks.Check(place, firstOwn == findings.Count ? [] : [.. findings.Skip(firstOwn)], findings);

        for (var i = 0; i < facts.Count; i++)
        {
            foreach (var child in place.Children(facts[i]))
            {
                // A collection that contains itself is judged once.
                if (!Encloses(place, child.Attributes))
                    Judge(child, findings);
            }
        }
    }

    private static bool Encloses(Container? place, KnownAttributes subject) =>
        place is not null && (place.Attributes.Equals(subject) || Encloses(place.Parent, subject));

    private static bool Applies(Rule rule, Container place) =>
        place.IsBoundBy(rule)
        && (rule.When is null || Matcher.First(place, rule.When) is not null)
        && (rule.Unless is null || Matcher.Holds(place, rule.Unless) == Truth.No);

    private static IEnumerable<Finding> Check(Rule rule, Container place) =>
        rule.Kind switch
        {
            RuleKind.Exclusive => PresenceChecks.Exclusive(rule, place),
            RuleKind.Requires or RuleKind.Mirrors => PresenceChecks.Requires(rule, place),
            RuleKind.Conflicts => PresenceChecks.Conflicts(rule, place),
            RuleKind.Required => PresenceChecks.Required(rule, place),
            RuleKind.Forbidden or RuleKind.Scope => PresenceChecks.Forbidden(rule, place),
            RuleKind.Others => PresenceChecks.Others(rule, place),
            RuleKind.Order => OrderChecks.Order(rule, place),
            RuleKind.Ascending => OrderChecks.Ascending(rule, place),
            RuleKind.Disjoint => OrderChecks.Disjoint(rule, place),
            RuleKind.Unique => SetChecks.Unique(rule, place),
            RuleKind.Determines => SetChecks.Determines(rule, place),
            RuleKind.Parallel => SetChecks.Parallel(rule, place),
            RuleKind.Alone => SetChecks.Alone(rule, place),
            RuleKind.Single => SetChecks.Single(rule, place),
            RuleKind.Within => SetChecks.Within(rule, place),
            RuleKind.Avoids => SetChecks.Avoids(rule, place),
            RuleKind.Below => ValueChecks.Below(rule, place),
            RuleKind.Length => ValueChecks.Length(rule, place),
            RuleKind.Format => ValueChecks.Format(rule, place),
            _ => [],
        };

    /// <summary>The finding that a rule is broken.</summary>
    public static Finding Broken(
        this Rule rule,
        Fault fault,
        string path,
        object? origin,
        string problem,
        string remedy
    ) =>
        new(fault, rule.Level == Level.Must, path, problem, rule.Reference, rule.Remedy ?? remedy, origin)
        {
            Rule = rule,
            Status = rule.StatusCode,
        };

    public static Finding Broken(
        this Rule rule,
        Fault fault,
        LocatedAttribute offender,
        string problem,
        string remedy
    ) => rule.Broken(fault, offender.Path, offender.Attribute.Origin, problem, remedy) with { Offender = offender };

    /// <summary>The rule's conformance word: "must" or "should".</summary>
    public static string Verb(this Rule rule) => rule.Level == Level.Must ? "must" : "should";
}

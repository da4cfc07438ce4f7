using TypedIpp.Core.Rules;

namespace TypedIpp.Validation.Screening;

/// <summary>Tells whether a rule is certainly kept. A kind of rule that it does not know is left in doubt.</summary>
internal sealed class RuleScreen(TermScreen terms)
{
    private readonly List<Entry> _found = [];
    private readonly ValueRuleScreen _values = new();

    public bool IsKept(Rule rule, Place place)
    {
        if (!place.IsOn(rule.Sides))
            return true;
        if (rule.When is not null && !terms.MayMatch(place, rule.When))
            return true;
        if (IsKeptWhereItApplies(rule, place))
            return true;

        return rule.Unless is not null && terms.IsNotRuledOut(place, rule.Unless);
    }

    private static int CountOthers(Rule rule, Place place)
    {
        var count = 0;
        for (var i = 0; i < place.Count; i++)
        {
            if (!rule.Names(place[i].Name))
                count++;
        }

        return count;
    }

    private static bool IsInherited(Rule rule, Place place) => place.Amended?.Rules.Contains(rule) == true;

    private bool IsKeptWhereItApplies(Rule rule, Place place) =>
        rule.Kind switch
        {
            RuleKind.Exclusive => CountMatches(rule, place, firstTerm: 0) < 2,
            RuleKind.Conflicts => !IsTriggered(rule, place) || CountMatches(rule, place, firstTerm: 1) == 0,
            RuleKind.Requires or RuleKind.Mirrors => !IsTriggered(rule, place) || AnyMayHold(rule, place, firstTerm: 1),
            RuleKind.Required => AnyMayHold(rule, place, firstTerm: 0) || IsInherited(rule, place),
            RuleKind.Forbidden or RuleKind.Scope => CountMatches(rule, place, firstTerm: 0) == 0,
            RuleKind.Others => terms.IsFiltered || place.ListsChanges || CountOthers(rule, place) >= rule.Number,
            RuleKind.Order => IsInOrder(rule, place),

            // These only give information to other checks.
            RuleKind.Supplied or RuleKind.Becomes or RuleKind.Open or RuleKind.Mixes or RuleKind.Secret => true,
            RuleKind.Needs or RuleKind.Allow or RuleKind.Amend or RuleKind.Offers or RuleKind.Counts => true,
            RuleKind.Exchange or RuleKind.Path or RuleKind.Role or RuleKind.Take or RuleKind.Locates => true,
            _ => _values.IsKept(rule, place),
        };

    private bool IsTriggered(Rule rule, Place place) => terms.MayMatch(place, rule.Terms[0]);

    private int CountMatches(Rule rule, Place place, int firstTerm)
    {
        var count = 0;
        for (var i = firstTerm; i < rule.Terms.Length; i++)
        {
            if (terms.MayMatch(place, rule.Terms[i]))
                count++;
        }

        return count;
    }

    private bool AnyMayHold(Rule rule, Place place, int firstTerm)
    {
        for (var i = firstTerm; i < rule.Terms.Length; i++)
        {
            if (terms.IsNotRuledOut(place, rule.Terms[i]))
                return true;
        }

        return false;
    }

    private bool IsInOrder(Rule rule, Place place)
    {
        var position = 0;
        foreach (var term in rule.Terms)
        {
            if (TermScreen.Resolve(place, term, _found) is not [var expected, ..])
                continue;
            if (position < expected.Owner.Count && expected.Owner[position] != expected)
                return false;

            position++;
        }

        return true;
    }
}

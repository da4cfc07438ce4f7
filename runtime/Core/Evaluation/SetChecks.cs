using TypedIpp.Core.Protocol;
using TypedIpp.Core.Rules;
using TypedIpp.Core.Text;

namespace TypedIpp.Core.Evaluation;

/// <summary>The rules about the values of a set, and about sets that belong together.</summary>
internal static class SetChecks
{
    public static IEnumerable<Finding> Unique(Rule rule, Container place)
    {
        foreach (var term in rule.Terms)
        {
            var seen = new HashSet<string>(StringComparer.Ordinal);
            var repeats =
                from witness in Matcher.Resolve(place, term)
                from value in witness.Attribute.Values ?? []
                where value.Key is { } key && !seen.Add(key)
                select rule.Broken(
                    Fault.Repeated,
                    witness,
                    $"{witness.Name} has {value.Show(witness.Field)} more than once",
                    "Keep one."
                );
            if (repeats.FirstOrDefault() is { } repeat)
                yield return repeat;
        }
    }

    public static IEnumerable<Finding> Determines(Rule rule, Container place)
    {
        var seen = new Dictionary<string, string>(StringComparer.Ordinal);
        foreach (var witness in Matcher.Resolve(place, rule.Terms[0]))
        {
            if (
                witness.Attribute.Values is not [{ Key: { } key } value]
                || witness.Container.Attributes.Find(rule.Terms[1].Name)?.Values is not [{ Key: { } dependent }]
            )
            {
                continue;
            }

            if (!seen.TryGetValue(key, out var earlier))
            {
                seen.Add(key, dependent);
            }
            else if (earlier != dependent)
            {
                var problem =
                    $"{witness.Name} = {value.Show(witness.Field)} stands with two different values of {Matcher.Describe(rule.Terms[1])}";
                yield return rule.Broken(Fault.Repeated, witness, problem, "Give each its own.");
            }
        }
    }

    public static IEnumerable<Finding> Parallel(Rule rule, Container place)
    {
        var sets = rule
            .Terms.SelectMany(term => Matcher.Matches(place, term))
            .Where(witness => witness.Attribute.Values is not null)
            .OrderBy(witness => witness.Attribute.Sequence)
            .ToArray();

        static string Count(LocatedAttribute set) => $"{set.Name} has {Wording.Number(set.Attribute.Values!.Count)}";

        return sets.Skip(1)
            .Where(set => set.Attribute.Values!.Count != sets[0].Attribute.Values!.Count)
            .Select(set =>
                rule.Broken(
                    Fault.Repeated,
                    set,
                    $"values are matched by position, but {Count(set)} and {Count(sets[0])}",
                    "Give them the same number of values."
                ) with
                {
                    OtherOrigin = sets[0].Attribute.Origin,
                }
            );
    }

    public static IEnumerable<Finding> Alone(Rule rule, Container place) =>
        from term in rule.Terms
        from witness in Matcher.Matches(place, term)
        where witness.Attribute.Values?.Count > 1
        select rule.Broken(
            Fault.Conflict,
            witness,
            $"{witness.Description} {rule.Verb()} be the only value",
            "Remove it or the others."
        );

    public static IEnumerable<Finding> Single(Rule rule, Container place) =>
        from term in rule.Terms
        from witness in Matcher.Resolve(place, term)
        where witness.Attribute.Values?.Count > 1
        select rule.Broken(Fault.Repeated, witness, $"{witness.Name} {rule.Verb()} have one value", "Keep one.");

    /// <summary>The values that the second term spells out, as in <c>b=none</c>, are allowed besides that attribute's own.</summary>
    public static IEnumerable<Finding> Within(Rule rule, Container place)
    {
        var sets = Matcher.Resolve(place, rule.Terms[1], out var mayBeMore);
        if (
            mayBeMore
            || sets.Count == 0
            || sets.Exists(set => set.Attribute.Values is null || set.Attribute.IsOutOfBand)
        )
        {
            return [];
        }

        var allowed = sets.SelectMany(set => set.Attribute.Values!)
            .Concat(rule.Terms[1].Values.Select(text => new KnownValue(Kind.Keyword) { Text = text }))
            .ToArray();
        return from witness in Matcher.Matches(place, rule.Terms[0])
            from value in witness.Attribute.Values ?? []
            where Membership.Among(value, witness.Field, allowed, sets[0].Field) == Truth.No
            let problem = $"{witness.Name} = {value.Show(witness.Field)} is not among the values of {Wording.Quote(string.Join("/", rule.Terms[1].Path))}"
            select rule.Broken(Fault.Conflict, witness, problem, "Change one of them.") with
            {
                OtherOrigin = sets[0].Attribute.Origin,
            };
    }

    public static IEnumerable<Finding> Avoids(Rule rule, Container place) =>
        from set in Matcher.Resolve(place, rule.Terms[0])
        from ticket in set.Container.Children(set.Attribute)
        from constraints in Matcher.Resolve(place, rule.Terms[1])
        from constraint in constraints.Container.Children(constraints.Attribute)
        let parties = Membership.Meeting(ticket, constraint)
        where parties.Count > 0
        let problem = $"{Wording.List(parties.Select(party => Wording.Quote(party.Name)), "with")} in {set.Name} is ruled out by {constraints.Name}"
        select rule.Broken(Fault.Conflict, ticket.Path, ticket.Attributes.Origin, problem, "Change one of them.") with
        {
            OtherOrigin = constraint.Attributes.Origin,
        };
}

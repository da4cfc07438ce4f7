using TypedIpp.Schema;

namespace TypedIpp.Rules;

/// <summary>The rules about the values of a set, and about sets that belong together.</summary>
internal static class SetChecks
{
    public static IEnumerable<Finding> Unique(Rule rule, Place place)
    {
        foreach (var term in rule.Terms)
        {
            var seen = new HashSet<string>(StringComparer.Ordinal);
            var repeats =
                from witness in Matcher.Resolve(place, term)
                from value in witness.Fact.Values ?? []
                where value.Key is { } key && !seen.Add(key)
                select rule.Broken(Fault.Repeated, witness, $"{witness.Name} has {value.Show(witness.Field)} more than once", "Keep one.");
            if (repeats.FirstOrDefault() is { } repeat)
                yield return repeat;
        }
    }

    public static IEnumerable<Finding> Determines(Rule rule, Place place)
    {
        var seen = new Dictionary<string, string>(StringComparer.Ordinal);
        foreach (var witness in Matcher.Resolve(place, rule.Terms[0]))
        {
            if (witness.Fact.Values is not [{ Key: { } key } value] || witness.Place.Subject.Find(rule.Terms[1].Name)?.Values is not [{ Key: { } dependent }])
                continue;

            if (!seen.TryGetValue(key, out var earlier))
            {
                seen.Add(key, dependent);
            }
            else if (earlier != dependent)
            {
                var problem = $"{witness.Name} = {value.Show(witness.Field)} stands with two different values of {Matcher.Describe(rule.Terms[1])}";
                yield return rule.Broken(Fault.Repeated, witness, problem, "Give each its own.");
            }
        }
    }

    public static IEnumerable<Finding> Parallel(Rule rule, Place place)
    {
        var sets = rule.Terms.SelectMany(term => Matcher.Matches(place, term))
            .Where(witness => witness.Fact.Values is not null)
            .OrderBy(witness => witness.Fact.Sequence)
            .ToArray();

        static string Count(Witness set) => $"{set.Name} has {Wording.Number(set.Fact.Values!.Count)}";

        return sets.Skip(1).Where(set => set.Fact.Values!.Count != sets[0].Fact.Values!.Count).Select(set =>
            rule.Broken(Fault.Repeated, set, $"values are matched by position, but {Count(set)} and {Count(sets[0])}", "Give them the same number of values.") with
            {
                OtherOrigin = sets[0].Fact.Origin,
            });
    }

    public static IEnumerable<Finding> Alone(Rule rule, Place place) =>
        from term in rule.Terms
        from witness in Matcher.Matches(place, term)
        where witness.Fact.Values?.Count > 1
        select rule.Broken(Fault.Conflict, witness, $"{witness.Description} {rule.Verb()} be the only value", "Remove it or the others.");

    public static IEnumerable<Finding> Single(Rule rule, Place place) =>
        from term in rule.Terms
        from witness in Matcher.Resolve(place, term)
        where witness.Fact.Values?.Count > 1
        select rule.Broken(Fault.Repeated, witness, $"{witness.Name} {rule.Verb()} have one value", "Keep one.");

    /// <summary>The values that the second term spells out, as in <c>b=none</c>, are allowed besides that attribute's own.</summary>
    public static IEnumerable<Finding> Within(Rule rule, Place place)
    {
        var sets = Matcher.Resolve(place, rule.Terms[1], out var mayBeMore);
        if (mayBeMore || sets.Count == 0 || sets.Exists(set => set.Fact.Values is null || set.Fact.IsOutOfBand))
            return [];

        var allowed = sets.SelectMany(set => set.Fact.Values!).Concat(rule.Terms[1].Values.Select(text => new Datum(Kind.Keyword) { Text = text })).ToArray();
        return
            from witness in Matcher.Matches(place, rule.Terms[0])
            from value in witness.Fact.Values ?? []
            where Membership.Among(value, witness.Field, allowed, sets[0].Field) == Truth.No
            let problem = $"{witness.Name} = {value.Show(witness.Field)} is not among the values of {Wording.Quote(string.Join("/", rule.Terms[1].Path))}"
            select rule.Broken(Fault.Conflict, witness, problem, "Change one of them.") with { OtherOrigin = sets[0].Fact.Origin };
    }

    public static IEnumerable<Finding> Avoids(Rule rule, Place place) =>
        from set in Matcher.Resolve(place, rule.Terms[0])
        from ticket in set.Place.Children(set.Fact)
        from constraints in Matcher.Resolve(place, rule.Terms[1])
        from constraint in constraints.Place.Children(constraints.Fact)
        let parties = Membership.Meeting(ticket, constraint)
        where parties.Count > 0
        let problem = $"{Wording.List(parties.Select(party => Wording.Quote(party.Name)), "with")} in {set.Name} is ruled out by {constraints.Name}"
        select rule.Broken(Fault.Conflict, ticket.Path, ticket.Subject.Origin, problem, "Change one of them.") with { OtherOrigin = constraint.Subject.Origin };
}

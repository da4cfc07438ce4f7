using TypedIpp.Core.Protocol;
using TypedIpp.Core.Rules;
using TypedIpp.Core.Text;

namespace TypedIpp.Core.Evaluation;

/// <summary>The rules about the values of a set, and about sets that belong together.</summary>
internal static class SetChecks
{
    /// <summary><c>unique a</c>: no value repeats.</summary>
    public static IEnumerable<Finding> Unique(Rule rule, Container container)
    {
        foreach (var term in rule.Terms)
        {
            var attributes = Matcher.Resolve(container, term);
            if (FindFirstRepeat(rule, attributes) is { } finding)
                yield return finding;
        }
    }

    /// <summary><c>a/b determines a/c</c>: the collections of a set that agree in "b" also agree in "c".</summary>
    public static IEnumerable<Finding> Determines(Rule rule, Container container)
    {
        var dependentTerm = rule.Terms[1];
        var dependentKeys = new Dictionary<string, string>(StringComparer.Ordinal);
        foreach (var determining in Matcher.Resolve(container, rule.Terms[0]))
        {
            var value = determining.Attribute.OnlyValue;
            if (value?.Key is not { } key)
                continue;

            var dependent = determining.Container.Attributes.Find(dependentTerm.Name);
            if (dependent?.OnlyValue?.Key is not { } dependentKey)
                continue;

            if (!dependentKeys.TryGetValue(key, out var earlierKey))
            {
                dependentKeys.Add(key, dependentKey);
            }
            else if (earlierKey != dependentKey)
            {
                var dependentName = Phrases.Describe(dependentTerm);
                var problem = $"{determining.DescribeWith(value)} stands with two different values of {dependentName}";
                var remedy = Advice.Of($"Give each its own {determining.Member}.");
                yield return rule.Broken(Fault.Repeated, determining, problem, remedy);
            }
        }
    }

    /// <summary><c>parallel a, b</c>: each set has as many values as the one that was given first.</summary>
    public static IEnumerable<Finding> Parallel(Rule rule, Container container)
    {
        var sets = rule
            .Terms.SelectMany(term => Matcher.Matches(container, term))
            .Where(set => set.Attribute.Values is not null)
            .OrderBy(set => set.Attribute.Sequence)
            .ToArray();

        for (var i = 1; i < sets.Length; i++)
        {
            var first = sets[0];
            var set = sets[i];
            if (CountOf(set) == CountOf(first))
                continue;

            var problem = $"values are matched by position, but {DescribeCount(set)} and {DescribeCount(first)}";
            var remedy = Advice.Of($"Give {set.Member} and {first.Member} the same number of values.");
            var finding = rule.Broken(Fault.Repeated, set, problem, remedy);
            yield return finding with
            {
                OtherOrigin = first.Attribute.Origin,
            };
        }
    }

    /// <summary><c>alone a=x</c>: that value is the only one.</summary>
    public static IEnumerable<Finding> Alone(Rule rule, Container container)
    {
        foreach (var term in rule.Terms)
        {
            foreach (var set in Matcher.Matches(container, term))
            {
                if (!set.Attribute.HasSeveralValues)
                    continue;

                var problem = $"{set.Description} {rule.Verb} be the only value";
                var remedy = Advice.Of($"Remove it or the others from {set.Member}.");
                yield return rule.Broken(Fault.Conflict, set, problem, remedy);
            }
        }
    }

    /// <summary><c>single a</c>: there is one value.</summary>
    public static IEnumerable<Finding> Single(Rule rule, Container container)
    {
        foreach (var set in Matcher.ResolveAll(container, rule.Terms))
        {
            if (!set.Attribute.HasSeveralValues)
                continue;

            var problem = $"{set.Name} {rule.Verb} have one value";
            yield return rule.Broken(Fault.Repeated, set, problem, Advice.Of($"Give {set.Member} one value."));
        }
    }

    /// <summary>
    /// <c>a within b</c>: the values of the first are among those of the second. <c>a within b=none</c> allows "none"
    /// as well.
    /// </summary>
    public static IEnumerable<Finding> Within(Rule rule, Container container)
    {
        var listTerm = rule.Terms[1];
        var lists = Matcher.Resolve(container, listTerm, out var mayBeMore);
        if (mayBeMore || lists.Count == 0 || !lists.TrueForAll(HasKnownValues))
            yield break;

        var firstList = lists[0];
        var allowed = AllowedValues(lists, listTerm);
        foreach (var located in Matcher.Matches(container, rule.Terms[0]))
        {
            foreach (var value in located.Attribute.ValuesOrEmpty)
            {
                if (Membership.Among(value, located.Field, allowed, firstList.Field) != Truth.No)
                    continue;
                if (CustomSizes.Cover(value, allowed))
                    continue;

                var listName = Wording.Quote(string.Join("/", listTerm.Path));
                var problem = $"{located.DescribeWith(value)} is not among the values of {listName}";
                var list = Mentions.Path(container.Shape, listTerm.Path);
                var remedy = Advice.Of($"Change {located.Member}, or add the value to {list}.");
                var finding = rule.Broken(Fault.Conflict, located, problem, remedy);
                yield return finding with
                {
                    OtherOrigin = firstList.Attribute.Origin,
                };
            }
        }
    }

    /// <summary><c>a avoids b</c>: no collection of the first meets a constraint of the second.</summary>
    public static IEnumerable<Finding> Avoids(Rule rule, Container container)
    {
        foreach (var set in Matcher.Resolve(container, rule.Terms[0]))
        {
            foreach (var ticket in set.Children())
            {
                var constraintSets = Matcher.Resolve(container, rule.Terms[1]);
                foreach (var finding in CheckConstraints(rule, set, ticket, constraintSets))
                    yield return finding;
            }
        }
    }

    private static Finding? FindFirstRepeat(Rule rule, List<LocatedAttribute> attributes)
    {
        var seen = new HashSet<string>(StringComparer.Ordinal);
        foreach (var located in attributes)
        {
            foreach (var value in located.Attribute.ValuesOrEmpty)
            {
                if (value.Key is not { } key)
                    continue;

                var isNew = seen.Add(key);
                if (isNew)
                    continue;

                var problem = $"{located.Name} has {located.Show(value)} more than once";
                return rule.Broken(
                    Fault.Repeated,
                    located,
                    problem,
                    Advice.Of($"Give each value of {located.Member} once.")
                );
            }
        }

        return null;
    }

    private static int CountOf(LocatedAttribute set) => set.Attribute.ValuesOrEmpty.Count;

    private static string DescribeCount(LocatedAttribute set) => $"{set.Name} has {Wording.Number(CountOf(set))}";

    private static bool HasKnownValues(LocatedAttribute list) =>
        list.Attribute.Values is not null && !list.Attribute.IsOutOfBand;

    private static IReadOnlyList<KnownValue> AllowedValues(List<LocatedAttribute> lists, Term listTerm)
    {
        if (lists is [var only] && listTerm.Values.Length == 0)
            return only.Attribute.ValuesOrEmpty;

        var allowed = new List<KnownValue>();
        foreach (var list in lists)
            allowed.AddRange(list.Attribute.ValuesOrEmpty);
        foreach (var keyword in listTerm.Values)
            allowed.Add(new KnownValue(Kind.Keyword) { Text = keyword });

        return allowed;
    }

    /// <summary>Checks one collection of a set, the ticket, against every constraint.</summary>
    private static IEnumerable<Finding> CheckConstraints(
        Rule rule,
        LocatedAttribute set,
        Container ticket,
        List<LocatedAttribute> constraintSets
    )
    {
        foreach (var constraints in constraintSets)
        {
            foreach (var constraint in constraints.Children())
            {
                var offenders = ConstraintMatcher.AttributesMeeting(ticket, constraint);
                if (offenders.Count == 0)
                    continue;

                var names = offenders.Select(offender => Wording.Quote(offender.Name));
                var problem = $"{Wording.List(names, "with")} in {set.Name} is ruled out by {constraints.Name}";
                var members = offenders.Select(offender => Mentions.Path(ticket.Shape, offender.Name));
                var remedy = Advice.Of($"Change {Advice.List(members, "or")} in {set.Member}.");
                var finding = rule.Broken(Fault.Conflict, ticket, problem, remedy);
                yield return finding with
                {
                    OtherOrigin = constraint.Attributes.Origin,
                };
            }
        }
    }
}

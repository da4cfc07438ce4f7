using TypedIpp.Core.Protocol;
using TypedIpp.Core.Rules;
using TypedIpp.Core.Text;

namespace TypedIpp.Core.Evaluation;

/// <summary>The rules about the order of attributes and of ranges.</summary>
internal static class OrderChecks
{
    public static IEnumerable<Finding> Order(Rule rule, Container place)
    {
        var expected = rule
            .Terms.Select(term => Matcher.Resolve(place, term).FirstOrDefault())
            .OfType<LocatedAttribute>()
            .ToArray();
        for (var i = 0; i < expected.Length && expected[i].Container.Attributes.IsInWireOrder; i++)
        {
            var facts = expected[i].Container.Attributes.All;
            if (i < facts.Count && facts[i].Name != expected[i].Attribute.Name)
            {
                var position = i == 0 ? "first" : $"right after {expected[i - 1].Name}";
                yield return rule.Broken(
                    Fault.Order,
                    expected[i],
                    $"{expected[i].Name} {rule.Verb()} come {position}",
                    "Move it there."
                );
                yield break;
            }
        }
    }

    public static IEnumerable<Finding> Ascending(Rule rule, Container place)
    {
        foreach (var witness in rule.Terms.SelectMany(term => Matcher.Resolve(place, term)))
        {
            var known = Intervals(witness.Attribute).ToArray();
            for (var i = 1; i < known.Length; i++)
            {
                if (known[i].Lower > known[i - 1].Upper)
                    continue;

                var relation = known[i].Upper >= known[i - 1].Lower ? "overlaps" : "follows";
                var problem =
                    $"{witness.Name} {rule.Verb()} ascend without overlap, but {known[i].Show(null)} {relation} {known[i - 1].Show(null)}";
                yield return rule.Broken(
                    Fault.Order,
                    witness,
                    problem,
                    "Sort the values and merge those that overlap."
                );
                break;
            }
        }
    }

    /// <summary>
    /// Across the values of a set, a member's ranges do not overlap and ascend. A value without the member covers
    /// everything; a clash that comes only from that is a warning, because printers and specifications disagree on it.
    /// </summary>
    public static IEnumerable<Finding> Disjoint(Rule rule, Container place)
    {
        foreach (var term in rule.Terms)
        {
            foreach (
                var set in Matcher.Resolve(place, term with { Path = term.Path.Take(term.Path.Length - 1).ToArray() })
            )
            {
                if (Explicit(rule, set, term.Name) is { } overlap)
                    yield return overlap;
                else if (Implied(rule, set, term.Name) is { } implied)
                    yield return implied;
            }
        }
    }

    private static Finding? Explicit(Rule rule, LocatedAttribute set, string member)
    {
        var given = set
            .Container.Children(set.Attribute)
            .Select(child => child.Attributes.Find(member) is { } fact ? new LocatedAttribute(child, fact) : null)
            .OfType<LocatedAttribute>()
            .ToArray();
        var ranges = given
            .SelectMany((witness, index) => Intervals(witness.Attribute).Select(range => (Range: range, Index: index)))
            .OrderBy(entry => entry.Range.Lower)
            .ToArray();

        Finding Clash(int later, int earlier, string problem, string remedy) =>
            rule.Broken(Fault.Order, given[later], problem, remedy) with
            {
                OtherOrigin = given[earlier].Attribute.Origin,
            };

        for (int i = 1, widest = 0; i < ranges.Length; i++)
        {
            var (one, other) = (ranges[i].Index, ranges[widest].Index);
            if (one != other && ranges[i].Range.Lower <= ranges[widest].Range.Upper)
            {
                var problem =
                    $"two values of {set.Name} both have {Wording.Number(ranges[i].Range.Lower!.Value)} in {Wording.Quote(member)}";
                return Clash(
                    Math.Max(one, other),
                    Math.Min(one, other),
                    problem,
                    "Give each number to one value only."
                );
            }

            widest = ranges[i].Range.Upper > ranges[widest].Range.Upper ? i : widest;
        }

        var starts = given
            .Select(witness =>
                witness.Attribute.Values?.All(IsInterval) == true
                    ? witness.Attribute.Values.Min(value => value.Lower)
                    : null
            )
            .ToArray();
        for (var i = 1; i < starts.Length; i++)
        {
            if (starts[i] < starts[i - 1])
            {
                return Clash(
                    i,
                    i - 1,
                    $"the values of {set.Name} {rule.Verb()} ascend by {Wording.Quote(member)}",
                    "Reorder them."
                );
            }
        }

        return null;
    }

    private static Finding? Implied(Rule rule, LocatedAttribute set, string member)
    {
        var children = set.Container.Children(set.Attribute);
        if (
            children.Length < 2
            || Array.FindLast(children, child => child.Attributes.Find(member) is null && child.Lacks(member))
                is not { } open
        )
        {
            return null;
        }

        var problem =
            $"a value of {set.Name} without {Wording.Quote(member)} covers every number, so it overlaps the other values";
        return rule.Broken(
            Fault.Order,
            open.Path,
            open.Attributes.Origin,
            problem,
            "Strict printers refuse that; many accept it."
        ) with
        {
            IsError = false,
            IsAboutAbsence = true,
        };
    }

    private static bool IsInterval(KnownValue value) =>
        value.Kind is Kind.Integer or Kind.RangeOfInteger && value.Lower <= value.Upper;

    private static IEnumerable<KnownValue> Intervals(KnownAttribute fact) => (fact.Values ?? []).Where(IsInterval);
}

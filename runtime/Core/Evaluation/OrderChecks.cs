using TypedIpp.Core.Rules;

namespace TypedIpp.Core.Evaluation;

/// <summary>The rules about the order of attributes, and of the ranges in one attribute.</summary>
internal static class OrderChecks
{
    /// <summary><c>order a, b</c>: those of them that are there come first, in this order.</summary>
    public static IEnumerable<Finding> Order(Rule rule, Container container)
    {
        var leading = FindLeading(rule, container);
        for (var i = 0; i < leading.Count; i++)
        {
            var expected = leading[i];
            var attributes = expected.Container.Attributes;
            if (!attributes.IsInWireOrder)
                break;

            var actual = attributes.All;
            var isOutOfPlace = i < actual.Count && actual[i].Name != expected.Attribute.Name;
            if (!isOutOfPlace)
                continue;

            var position = "first";
            if (i > 0)
                position = $"right after {leading[i - 1].Name}";

            var problem = $"{expected.Name} {rule.Verb} come {position}";
            return [rule.Broken(Fault.Order, expected, problem, Advice.Of($"Move {expected.Member} there."))];
        }

        return [];
    }

    /// <summary><c>ascending a</c>: the ranges go up, without overlap.</summary>
    public static IEnumerable<Finding> Ascending(Rule rule, Container container)
    {
        foreach (var located in Matcher.ResolveAll(container, rule.Terms))
        {
            if (CheckAscent(rule, located) is { } finding)
                yield return finding;
        }
    }

    private static List<LocatedAttribute> FindLeading(Rule rule, Container container)
    {
        var leading = new List<LocatedAttribute>();
        foreach (var term in rule.Terms)
        {
            var found = Matcher.Resolve(container, term);
            if (found.Count > 0)
                leading.Add(found[0]);
        }

        return leading;
    }

    private static Finding? CheckAscent(Rule rule, LocatedAttribute located)
    {
        var ranges = located.Attribute.ValuesOrEmpty.Where(value => value.IsInterval).ToArray();
        for (var i = 1; i < ranges.Length; i++)
        {
            var previous = ranges[i - 1];
            var current = ranges[i];
            if (current.Lower > previous.Upper)
                continue;

            var relation = current.Upper >= previous.Lower ? "overlaps" : "follows";
            var clash = $"{current.Show(field: null)} {relation} {previous.Show(field: null)}";
            var problem = $"{located.Name} {rule.Verb} ascend without overlap, but {clash}";
            var remedy = Advice.Of($"Sort the values of {located.Member}, and merge those that overlap.");
            return rule.Broken(Fault.Order, located, problem, remedy);
        }

        return null;
    }
}

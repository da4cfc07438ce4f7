using TypedIpp.Core.Rules;
using TypedIpp.Core.Text;

namespace TypedIpp.Core.Evaluation;

/// <summary>
/// The rule <c>multiple 2 a, b</c>: the number in "a" is a multiple of 2 times the number in "b". For example, the last
/// page of a two-sided sheet is a multiple of 2 times "number-up".
/// </summary>
internal static class MultipleCheck
{
    // IPP's MAX stands for the last of anything.
    private const int Last = int.MaxValue;

    public static IEnumerable<Finding> Check(Rule rule, Container container)
    {
        var step = StepOf(rule, container);
        if (step <= 1 || MayBeRegrouped(container))
            yield break;

        foreach (var located in Matcher.Matches(container, rule.Terms[0]))
        {
            foreach (var value in located.Attribute.ValuesOrEmpty)
            {
                if (value.Lower is not { } number || number == Last || number % step == 0)
                    continue;

                var expected = $"a multiple of {Wording.Number(step)}{Phrases.Condition(rule, container)}";
                var problem = $"{located.DescribeWith(value)} {rule.Verb} be {expected}";
                yield return rule.Broken(Fault.Conflict, located, problem, Advice.Of($"Change {located.Member}."));
            }
        }
    }

    /// <summary>A factor that is absent or unknown is left out: what misses the smaller step misses the true one.</summary>
    private static int StepOf(Rule rule, Container container)
    {
        var step = rule.Number;
        foreach (var term in rule.Terms.Skip(1))
        {
            var factor = Matcher.First(container, term)?.Attribute.OnlyValue?.Lower;
            if (factor is int known and > 0)
                step = (int)Math.Min((long)step * known, Last);
        }

        return step;
    }

    private static bool MayBeRegrouped(Container container)
    {
        var roles = container.RulesOf(RuleKind.Role).Where(role => role.Argument == RuleRoles.Regroups);
        return roles.SelectMany(role => role.Terms).Any(term => Matcher.Holds(container, term) != Truth.No);
    }
}

using TypedIpp.Core.Protocol;
using TypedIpp.Core.Rules;
using TypedIpp.Core.Schema;

namespace TypedIpp.Core.Evaluation;

/// <summary>Reports what is deprecated or obsolete, with the successor that a <c>becomes</c> rule gives it.</summary>
internal static class LifecycleChecks
{
    public static Finding? CheckAttribute(LocatedAttribute located, Field field)
    {
        if (field.Lifecycle < Lifecycle.Deprecated)
            return null;

        var finding = Retired(located, field.Lifecycle, located.Name, field.Reference);
        return WithAttributeSuccessor(finding, located);
    }

    public static Finding? CheckValue(
        LocatedAttribute located,
        Field field,
        KnownValue value,
        RegisteredValue registered
    )
    {
        if (registered.Lifecycle < Lifecycle.Deprecated)
            return null;

        var reference = registered.Reference ?? field.Reference;
        var finding = Retired(located, registered.Lifecycle, located.DescribeWith(value), reference);
        return WithValueSuccessor(finding, located, registered.Name);
    }

    private static Finding Retired(LocatedAttribute located, Lifecycle lifecycle, string what, string reference)
    {
        if (lifecycle == Lifecycle.Obsolete)
        {
            var unsupported = Advice.Of($"Current printers may not support it: change or remove {located.Member}.");
            return located.Warning(Fault.Obsolete, $"{what} is obsolete", reference, unsupported);
        }

        var mayBeDropped = Advice.Of($"Later standards may drop it: change or remove {located.Member} when you can.");
        var finding = located.Warning(Fault.Deprecated, $"{what} is deprecated", reference, mayBeDropped);
        return finding with { Status = Statuses.Ok };
    }

    /// <summary>Looks for a rule of the form <c>may old becomes new</c>.</summary>
    private static Finding WithAttributeSuccessor(Finding finding, LocatedAttribute located)
    {
        var rule = SuccessionsOf(located).FirstOrDefault(rule => rule.Terms[0].IsBare);
        if (rule is null)
            return finding;
        if (Remedies.WrittenFor(rule, located.Container, located) is { } written)
            return finding.Advising(written);

        // Only an attribute beside this one can simply take its place.
        var successor = rule.Terms[1];
        var suggestion = successor.Path.Length == 1 ? successor.Name : null;
        var remedy = Advice.Of($"Use {Mentions.Of(located.Container.Shape, successor)} instead of {located.Member}.");
        return finding.Advising(remedy) with { Suggestion = suggestion };
    }

    /// <summary>Looks for a rule of the form <c>may a=old becomes a=new</c>.</summary>
    private static Finding WithValueSuccessor(Finding finding, LocatedAttribute located, string value)
    {
        var rule = SuccessionsOf(located).FirstOrDefault(rule => ReplacesValue(rule, value));
        if (rule is null)
            return finding;
        if (Remedies.WrittenFor(rule, located.Container, located) is { } written)
            return finding.Advising(written);

        var successor = rule.Terms[1].Values[0];
        var remedy = Advice.Of($"Use {Mentions.Value(located.Field, successor)}.");
        return finding.Advising(remedy) with { Suggestion = successor };
    }

    private static bool ReplacesValue(Rule rule, string value) =>
        rule.Terms[0].Values.Contains(value) && rule.Terms[1].Values.Length > 0;

    private static IEnumerable<Rule> SuccessionsOf(LocatedAttribute located) =>
        located.Container.RulesOf(RuleKind.Becomes).Where(rule => rule.Terms[0].Name == located.Attribute.Name);
}

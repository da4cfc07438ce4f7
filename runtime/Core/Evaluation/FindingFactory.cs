using TypedIpp.Core.Protocol;
using TypedIpp.Core.Rules;

namespace TypedIpp.Core.Evaluation;

/// <summary>Makes findings. It fills in all that follows from the broken rule or from the attribute at fault.</summary>
internal static class FindingFactory
{
    /// <summary>The finding that an attribute breaks a rule. The rule's own remedy replaces the given one.</summary>
    public static Finding Broken(this Rule rule, Fault fault, LocatedAttribute offender, string problem, Advice remedy)
    {
        var chosenRemedy = Remedies.WrittenFor(rule, offender.Container, offender) ?? remedy;
        var finding = offender.Error(fault, problem, rule.Reference, chosenRemedy);
        return WithRule(finding, rule);
    }

    /// <summary>The finding that a container as a whole breaks a rule.</summary>
    public static Finding Broken(this Rule rule, Fault fault, Container container, string problem, Advice remedy)
    {
        var chosenRemedy = Remedies.WrittenFor(rule, container) ?? remedy;
        var finding = Error(container, fault, problem, rule.Reference, chosenRemedy);
        return WithRule(finding, rule);
    }

    public static Finding Error(
        this LocatedAttribute offender,
        Fault fault,
        string problem,
        string reference,
        Advice remedy
    )
    {
        var finding = Error(offender.Container, fault, problem, reference, remedy);
        return finding with { Path = offender.Path, Origin = offender.Attribute.Origin, Offender = offender };
    }

    public static Finding Warning(
        this LocatedAttribute offender,
        Fault fault,
        string problem,
        string reference,
        Advice remedy
    )
    {
        var finding = offender.Error(fault, problem, reference, remedy);
        return finding with { IsError = false, Status = Statuses.IgnoredOrSubstituted };
    }

    private static Finding Error(Container container, Fault fault, string problem, string reference, Advice remedy)
    {
        var findable = container.Shape?.Model.Findable(reference) ?? reference;
        var origin = container.Attributes.Origin;
        return new Finding(fault, IsError: true, container.Path, problem, findable, remedy.InCode, origin)
        {
            IppRemedy = remedy.InIpp,
            Container = container,
        };
    }

    private static Finding WithRule(Finding finding, Rule rule) =>
        finding with
        {
            IsError = rule.Level == Level.Must,
            Rule = rule,
            Status = rule.StatusCode,
        };
}

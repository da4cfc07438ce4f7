using TypedIpp.Core.Protocol;
using TypedIpp.Core.Rules;
using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;

namespace TypedIpp.Core.Evaluation;

/// <summary>Makes findings. It fills in all that follows from the broken rule or from the attribute at fault.</summary>
internal static class FindingFactory
{
    /// <summary>The finding that a rule is broken at a path.</summary>
    public static Finding Broken(
        this Rule rule,
        Fault fault,
        string path,
        object? origin,
        string problem,
        string remedy
    )
    {
        var isError = rule.Level == Level.Must;
        return new Finding(fault, isError, path, problem, rule.Reference, rule.Remedy ?? remedy, origin)
        {
            Rule = rule,
            Status = rule.StatusCode,
        };
    }

    /// <summary>The finding that an attribute breaks a rule.</summary>
    public static Finding Broken(this Rule rule, Fault fault, LocatedAttribute offender, string problem, string remedy)
    {
        var finding = rule.Broken(fault, offender.Path, offender.Attribute.Origin, problem, remedy);
        return finding with { Offender = offender };
    }

    /// <summary>The finding that a container as a whole breaks a rule.</summary>
    public static Finding Broken(this Rule rule, Fault fault, Container container, string problem, string remedy)
    {
        return rule.Broken(fault, container.Path, container.Attributes.Origin, problem, remedy);
    }

    public static Finding Error(
        this LocatedAttribute offender,
        Fault fault,
        string problem,
        string reference,
        string remedy
    )
    {
        var origin = offender.Attribute.Origin;
        return new Finding(fault, IsError: true, offender.Path, problem, reference, remedy, origin)
        {
            Offender = offender,
        };
    }

    public static Finding Warning(
        this LocatedAttribute offender,
        Fault fault,
        string problem,
        string reference,
        string remedy
    )
    {
        var origin = offender.Attribute.Origin;
        return new Finding(fault, IsError: false, offender.Path, problem, reference, remedy, origin)
        {
            Offender = offender,
            Status = Statuses.IgnoredOrSubstituted,
        };
    }

    /// <summary>The finding for a deprecated or obsolete attribute or value. Returns null for any other.</summary>
    public static Finding? Retired(
        this LocatedAttribute offender,
        Lifecycle lifecycle,
        string what,
        string reference,
        string? successor
    )
    {
        if (lifecycle == Lifecycle.Obsolete)
        {
            var remedy = UseInstead(successor) ?? "Current printers may not support it.";
            var finding = offender.Warning(Fault.Obsolete, $"{what} is obsolete", reference, remedy);
            return finding with { Suggestion = successor };
        }

        if (lifecycle == Lifecycle.Deprecated)
        {
            var remedy = UseInstead(successor) ?? "Later standards may drop it.";
            var finding = offender.Warning(Fault.Deprecated, $"{what} is deprecated", reference, remedy);
            return finding with { Suggestion = successor, Status = Statuses.Ok };
        }

        return null;
    }

    private static string? UseInstead(string? successor)
    {
        if (successor is null)
            return null;

        return $"Use {Wording.Quote(successor)}.";
    }
}

using TypedIpp.Core.Protocol;
using TypedIpp.Core.Rules;
using TypedIpp.Core.Schema;

namespace TypedIpp.Validation.Screening;

/// <summary>What the screen needs of one registered attribute in one shape.</summary>
internal sealed class AttributePlan(string name, Field registration, RuleIndex rules, AttributePlan? next)
{
    private readonly Alternative[] _alternatives = Copy(registration.Syntax.Alternatives);

    public string Name { get; } = name;

    public Field Field { get; } = registration;

    /// <summary>The next plan whose name has the same fingerprint.</summary>
    public AttributePlan? Next { get; } = next;

    public ValueSet? Values { get; } = registration.Values;

    public ShapePlan? Members => field ??= Field.Members is { } shape ? ShapePlan.Of(shape) : null;

    /// <summary>The positions of the rules that the attribute could break.</summary>
    public List<int>? Triggers { get; } = rules.PositionsTriggeredBy(name);

    public Side OpenOn { get; } = SidesThatSay(rules.Of(RuleKind.Open), name, argument: null);

    public Side AmendsOn { get; } = SidesThatSay(rules.Of(RuleKind.Amend), name, argument: null);

    public Side NamesAttributesOn { get; } = SidesThatSay(rules.Of(RuleKind.Format), name, RuleFormats.AttributeName);

    /// <summary>The last label, such as a media type, that proved to be no everyday word for another.</summary>
    public string? PlainLabel { get; set; }

    public bool TakesOneSyntax => _alternatives.Length == 1;

    public bool TryFind(Kind kind, out Alternative allowed)
    {
        foreach (var alternative in _alternatives)
        {
            allowed = alternative;
            if (alternative.Kind == kind)
                return true;
        }

        allowed = default;
        return false;
    }

    // By hand, because LINQ over a struct would have to be compiled at start-up.
    private static Alternative[] Copy(IReadOnlyList<Alternative> alternatives)
    {
        var copy = new Alternative[alternatives.Count];
        for (var i = 0; i < copy.Length; i++)
            copy[i] = alternatives[i];

        return copy;
    }

    private static Side SidesThatSay(Rule[] rules, string name, string? argument)
    {
        var sides = Side.None;
        foreach (var rule in rules)
        {
            if (rule.Argument == argument && rule.Names(name))
                sides |= rule.Sides;
        }

        return sides;
    }
}

using System.Collections.Immutable;
using TypedIpp.Analyzers.Memory;
using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Rules;
using TypedIpp.Core.Text;

namespace TypedIpp.Analyzers;

/// <summary>
/// Works out, from the tables, what a code fix would have to write. A hint is given only where following it would make
/// the finding go away and bring no other. A finding holds for one path, so the fix itself has to check the others.
/// <see cref="FixKeys"/> describes each hint.
/// </summary>
internal static class FixHints
{
    public static ImmutableDictionary<string, string?> None => ImmutableDictionary<string, string?>.Empty;

    public static ImmutableDictionary<string, string?> For(Finding finding)
    {
        if (finding.Offender is not { } offender)
            return None;
        if (finding.Fault == Fault.Exclusive && finding.Rule is { } exclusion)
            return ForRemoval(offender, exclusion).AddRange(FoldHints.For(exclusion, offender.Container));
        if (finding.Fault is Fault.Conflict or Fault.Misplaced)
            return ForRemoval(offender, finding.Rule);
        if (finding.Rule?.Kind == RuleKind.Ascending)
            return None.Add(FixKeys.Ranges, Names(offender.Container, offender.Attribute.Name));

        if (finding.Suggestion is not { } suggestion)
            return None;
        if (finding.Rule?.Kind == RuleKind.Mirrors)
            return ForMirror(offender, suggestion);
        if (finding.Fault is Fault.Obsolete or Fault.Deprecated && IsSuccessorOf(offender, suggestion))
            return ForSuccessor(offender, suggestion);
        return ForKeyword(finding, offender, suggestion);
    }

    private static string Names(Container container, params string[] attributes) =>
        HintedName.Format(attributes.Select(name => HintedName.OfAttribute(container, name)));

    private static ImmutableDictionary<string, string?> ForRemoval(LocatedAttribute offender, Rule? rule)
    {
        // Where the rule's guard is not met, the attribute is wanted.
        if (rule is { When: not null } or { Unless: not null })
            return None;

        var container = offender.Container;
        var present = container.Attributes.All.Select(attribute => attribute.Name).Distinct();
        string[] parties = [offender.Attribute.Name];
        if (rule is { HoldsForEachTerm: false })
        {
            // A fix can relate two attributes only if one ticket has both.
            parties = present.Where(rule.Names).ToArray();
            if (parties.Length < 2)
                return None;
        }

        var removable = Array.FindAll(parties, name => FixTrial.IsHarmless(container, removed: name, added: null));
        return None.Add(FixKeys.Parties, Names(container, parties)).Add(FixKeys.Removable, Names(container, removable));
    }

    private static ImmutableDictionary<string, string?> ForMirror(LocatedAttribute offender, string mirror)
    {
        var container = offender.Container;
        var opposite = KnownValue.Unknown;
        if (offender.Attribute.OnlyValue is { Lower: { } number } value)
            opposite = KnownValue.Number(value.Kind, -number);

        var added = offender.Attribute with { Name = mirror, Values = [opposite] };
        if (!FixTrial.IsHarmless(container, removed: null, added))
            return None;
        return ForRivals(container, mirror).Add(FixKeys.Mirror, Names(container, offender.Attribute.Name, mirror));
    }

    /// <summary>Whether a suggestion replaces the attribute, and not one of its values.</summary>
    private static bool IsSuccessorOf(LocatedAttribute offender, string suggestion)
    {
        bool Says(Rule rule) =>
            rule.Terms[0].IsBare && rule.Terms[0].Name == offender.Attribute.Name && rule.Terms[1].Name == suggestion;

        return offender.Container.FindRule(RuleKind.Becomes, Says) is not null;
    }

    private static ImmutableDictionary<string, string?> ForSuccessor(LocatedAttribute offender, string successor)
    {
        var container = offender.Container;
        var retired = offender.Attribute.Name;
        var renamed = offender.Attribute with { Name = successor };
        if (!container.Lacks(successor) || !FixTrial.IsHarmless(container, retired, renamed))
            return None;
        return ForRivals(container, successor).Add(FixKeys.Successor, Names(container, retired, successor));
    }

    private static ImmutableDictionary<string, string?> ForRivals(Container container, string name) =>
        None.Add(FixKeys.Rivals, HintedName.Format(FixTrial.RivalsOf(container, name)));

    private static ImmutableDictionary<string, string?> ForKeyword(
        Finding finding,
        LocatedAttribute offender,
        string keyword
    )
    {
        // A rule's finding points at the attribute, and only the value knows its own expression.
        var value = offender.Value ?? offender.Attribute.OnlyValue;
        var expression = (finding.Origin as Site)?.Value ?? (value?.Origin as Site)?.Value;
        if (expression is null)
            return None;

        var start = Wording.Number(expression.SpanStart);
        var length = Wording.Number(expression.Span.Length);
        return None.Add(FixKeys.RetiredKeyword, HintedName.Format(RetiredFor(offender, keyword)))
            .Add(FixKeys.Keyword, HintedName.Format([HintedName.OfValue(offender.Field, keyword)]))
            .Add(FixKeys.ValueFile, expression.SyntaxTree.FilePath)
            .Add(FixKeys.ValueSpan, $"{start},{length}");
    }

    private static IEnumerable<HintedName> RetiredFor(LocatedAttribute offender, string successor)
    {
        var rules = offender
            .Container.RulesOf(RuleKind.Becomes)
            .Where(rule => rule.Terms[1].Values.Contains(successor));
        return rules
            .SelectMany(rule => rule.Terms[0].Values)
            .Select(value => HintedName.OfValue(offender.Field, value));
    }
}

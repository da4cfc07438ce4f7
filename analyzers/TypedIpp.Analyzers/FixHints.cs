using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using TypedIpp.Analyzers.Memory;
using TypedIpp.Analyzers.Symbols;
using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Rules;
using TypedIpp.Core.Text;

namespace TypedIpp.Analyzers;

/// <summary>
/// Works out, from the tables, what a code fix would have to write. A hint is given only where following it would make
/// the finding go away. <see cref="FixKeys"/> describes each hint.
/// </summary>
internal static class FixHints
{
    private static readonly ImmutableDictionary<string, string?> None = ImmutableDictionary<string, string?>.Empty;

    public static ImmutableDictionary<string, string?> For(Finding finding)
    {
        if (finding.Offender is not { } offender)
            return None;
        if (finding.Fault == Fault.Exclusive && finding.Rule is { } exclusion)
            return ForFold(exclusion, offender.Container);
        if (finding.Rule?.Kind == RuleKind.Ascending)
            return ForRanges(offender.Attribute);

        if (finding.Suggestion is not { } suggestion)
            return None;
        if (finding.Origin is Site { Value: { } expression })
            return ForKeyword(offender, suggestion, expression);
        return ForAttribute(offender.Container, suggestion);
    }

    private static string? PropertyOf(Container container, string name)
    {
        if (container.Shape?.Find(name) is not { } field)
            return null;
        return NamedShape.PropertiesOf(field)[0];
    }

    private static ImmutableDictionary<string, string?> ForKeyword(
        LocatedAttribute offender,
        string keyword,
        SyntaxNode expression
    )
    {
        var start = Wording.Number(expression.SpanStart);
        var length = Wording.Number(expression.Span.Length);
        var hints = None.Add(FixKeys.Keyword, keyword).Add(FixKeys.ValueSpan, $"{start},{length}");

        if (offender.Field?.Values?.Find(keyword) is { } registered)
            hints = hints.Add(FixKeys.KeywordMember, NamedModel.IdentifierOf(registered));
        return hints;
    }

    private static ImmutableDictionary<string, string?> ForAttribute(Container container, string name)
    {
        if (!container.Lacks(name))
            return None;

        var hints = None.Add(FixKeys.Attribute, name);
        if (PropertyOf(container, name) is { } property)
            hints = hints.Add(FixKeys.Property, property);
        return hints;
    }

    private static ImmutableDictionary<string, string?> ForRanges(KnownAttribute attribute)
    {
        if (attribute.Values is null)
            return None;

        var ranges = new List<string>();
        foreach (var range in attribute.Values)
        {
            // Sorting cannot mend a range that is unknown or runs backward.
            if (range.Lower is not { } lower || range.Upper is not { } upper || lower > upper)
                return None;
            ranges.Add($"{Wording.Number(lower)}:{Wording.Number(upper)}");
        }

        return None.Add(FixKeys.Ranges, string.Join(",", ranges));
    }

    /// <summary>
    /// Of two attributes that exclude each other, one may be a collection with a member that can take the other's
    /// value. A "becomes" rule says so; its terms are the plain attribute and then that member.
    /// </summary>
    private static ImmutableDictionary<string, string?> ForFold(Rule exclusion, Container container)
    {
        var fold = container.FindRule(RuleKind.Becomes, rule => FoldsOneIntoOther(rule, exclusion));
        if (fold is null)
            return None;

        var source = fold.Terms[0];
        var destination = fold.Terms[1];
        if (container.Attributes.Find(destination.Path[0]) is not { } collection)
            return None;

        var members = container.Children(collection).FirstOrDefault();
        if (members is null || !HasRoomFor(members, destination.Name))
            return None;

        var sourceProperty = PropertyOf(container, source.Name);
        var collectionProperty = PropertyOf(container, collection.Name);
        var memberProperty = PropertyOf(members, destination.Name);
        return None.Add(FixKeys.Fold, $"{sourceProperty},{collectionProperty},{memberProperty}");
    }

    private static bool FoldsOneIntoOther(Rule becomes, Rule exclusion)
    {
        var source = becomes.Terms[0];
        var destination = becomes.Terms[1];
        if (destination.Path is not [var collection, _])
            return false;
        return exclusion.Names(source.Name) && exclusion.Names(collection);
    }

    /// <summary>Whether a collection certainly lacks a member, and all the members that would exclude it.</summary>
    private static bool HasRoomFor(Container collection, string member)
    {
        foreach (var rule in collection.RulesOf(RuleKind.Exclusive))
        {
            if (rule.Names(member) && !rule.Terms.All(term => collection.Lacks(term.Name)))
                return false;
        }

        return collection.Lacks(member);
    }
}

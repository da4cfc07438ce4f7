using System.Collections.Immutable;
using TypedIpp.Analyzers.Flow;
using TypedIpp.Analyzers.Symbols;
using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Rules;
using TypedIpp.Core.Text;

namespace TypedIpp.Analyzers;

/// <summary>Works out, from the tables, what a code fix would have to write. A hint is given only where it would settle the finding.</summary>
internal static class FixHints
{
    public static ImmutableDictionary<string, string?> For(Finding finding)
    {
        var hints = finding switch
        {
            { Offender: null } => [],
            { Fault: Fault.Exclusive, Rule: { } rule } => Fold(rule, finding.Offender.Container),
            { Rule.Kind: RuleKind.Ascending } => Ranges(finding.Offender.Attribute),
            { Suggestion: null } => [],
            { Origin: Site { Value: { } value } } =>
            [
                (FixKeys.Keyword, finding.Suggestion),
                (
                    FixKeys.KeywordMember,
                    finding.Offender.Field?.Values?.Find(finding.Suggestion) is { } registered
                        ? NamedModel.IdentifierOf(registered)
                        : null
                ),
                (FixKeys.ValueSpan, $"{Wording.Number(value.SpanStart)},{Wording.Number(value.Span.Length)}"),
            ],
            _ => Attribute(finding.Offender.Container, finding.Suggestion),
        };
        return hints.Length == 0
            ? ImmutableDictionary<string, string?>.Empty
            : hints.Where(hint => hint.Value is not null).ToImmutableDictionary(hint => hint.Key, hint => hint.Value);
    }

    private static string? PropertyOf(Container place, string name) =>
        place.Shape?.Find(name) is { } field ? NamedShape.PropertiesOf(field)[0] : null;

    private static (string Key, string? Value)[] Attribute(Container place, string name) =>
        place.Lacks(name) ? [(FixKeys.Attribute, name), (FixKeys.Property, PropertyOf(place, name))] : [];

    private static (string Key, string? Value)[] Ranges(KnownAttribute fact) =>
        fact.Values!.All(value => value.Lower <= value.Upper)
            ?
            [
                (
                    FixKeys.Ranges,
                    string.Join(
                        ",",
                        fact.Values!.Select(value =>
                            $"{Wording.Number(value.Lower!.Value)}:{Wording.Number(value.Upper!.Value)}"
                        )
                    )
                ),
            ]
            : [];

    private static (string Key, string? Value)[] Fold(Rule exclusion, Container place)
    {
        bool IsParty(string name) => exclusion.Names(name);

        var fold = place.FindRule(RuleKind.Becomes, rule =>
            rule.Terms[1].Path.Length == 2 && IsParty(rule.Terms[0].Name) && IsParty(rule.Terms[1].Path[0])
        );
        if (
            fold is null
            || place.Attributes.Find(fold.Terms[1].Path[0]) is not { } collection
            || place.Children(collection).FirstOrDefault() is not { } target
        )
        {
            return [];
        }

        var member = fold.Terms[1].Name;
        var rivals = target
            .RulesOf(RuleKind.Exclusive)
            .Where(rule => rule.Names(member))
            .SelectMany(rule => rule.Terms)
            .Select(term => term.Name);
        return rivals.Append(member).All(target.Lacks)
            ?
            [
                (
                    FixKeys.Fold,
                    $"{PropertyOf(place, fold.Terms[0].Name)},{PropertyOf(place, collection.Name)},{PropertyOf(target, member)}"
                ),
            ]
            : [];
    }
}

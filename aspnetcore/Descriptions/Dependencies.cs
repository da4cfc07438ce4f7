using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Rules;
using TypedIpp.Core.Schema;
using TypedIpp.Validation;

namespace TypedIpp.AspNetCore.Descriptions;

/// <summary>Takes out of the default whatever needs something that the application has taken away.</summary>
internal static class Dependencies
{
    private static readonly string[] TwinSuffixes =
    [
        Conventions.DefaultSuffix,
        Conventions.ReadySuffix,
        Conventions.DatabaseSuffix,
    ];

    private static readonly Rule[] Needs =
    [
        .. NameList.Needs.Rows.Select(row => Resources.ParseRule($"must {row.Name} requires {row.Text}")),
    ];

    public static void Prune(Draft draft)
    {
        var demands = draft.Snapshot().RulesOf(RuleKind.Requires).Where(rule => rule.Level == Level.Must);
        Rule[] rules = [.. Needs, .. demands.Where(rule => rule.Terms[0].Path.Length == 1)];

        // Each round takes something away, so this ends.
        bool hasPruned;
        do
        {
            RemoveOrphans(draft);
            hasPruned = PruneOne(draft, rules);
        } while (hasPruned);
    }

    /// <summary>Whether a <c>required</c> or <c>requires</c> rule applies, and is not met.</summary>
    public static bool IsBroken(Rule rule, Container printer)
    {
        if (rule.When is not null && Matcher.First(printer, rule.When) is null)
            return false;
        if (rule.Unless is not null && Matcher.Holds(printer, rule.Unless) != Truth.No)
            return false;

        var hasTrigger = rule.Kind == RuleKind.Requires;
        if (hasTrigger && Matcher.First(printer, rule.Terms[0]) is null)
            return false;

        var needed = hasTrigger ? rule.Terms[1..] : rule.Terms;
        return needed.All(term => Matcher.Holds(printer, term) == Truth.No);
    }

    private static bool PruneOne(Draft draft, Rule[] rules)
    {
        var printer = draft.Snapshot();
        var broken = Array.Find(rules, rule => !draft.IsChosen(rule.Terms[0].Name) && IsBroken(rule, printer));
        if (broken is null)
            return false;

        var trigger = broken.Terms[0];
        return draft.Derive(trigger.Name, ValuesWithout(draft, trigger));
    }

    private static IEnumerable<IppValue> ValuesWithout(Draft draft, Term term)
    {
        if (term.IsBare)
            return [];

        var values = draft.Values(term.Name);
        if (values is [var only] && only.AsBoolean() == true)
            return [false];

        var field = draft.Shape.Find(term.Name);
        return values.Where(value => ValueMatcher.Meets(term, StoredValues.Describe(value), field) == Truth.No);
    }

    /// <summary>Removes each "x-default", "x-ready" and "x-database" whose "x-supported" has gone.</summary>
    private static void RemoveOrphans(Draft draft)
    {
        foreach (var name in draft.Attributes.Select(attribute => attribute.Name))
        {
            var suffix = Array.Find(TwinSuffixes, suffix => name.EndsWith(suffix, StringComparison.Ordinal));
            if (suffix is not null && draft.WasRemoved(name[..^suffix.Length] + Conventions.SupportedSuffix))
                draft.Derive(name, []);
        }
    }
}

using TypedIpp.Core.Protocol;
using TypedIpp.Core.Rules;
using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;
using TypedIpp.Tables.Reading;

namespace TypedIpp.Tables.Resolving;

/// <summary>Checks the attributes and values that a rule names against one shape, and expands its wildcards.</summary>
/// <param name="shape">The shape that the rule is for.</param>
/// <param name="anyRequest">Where a message's rule finds the groups that its operation does not take.</param>
internal sealed class TermBinder(ShapeDraft shape, ShapeDraft anyRequest)
{
    private static readonly string[] BooleanValues = ["true", "false"];

    public List<TermFault> Faults { get; } = [];

    /// <summary>The rule as it applies to the shape, or null if it has to be left out.</summary>
    public Rule? Bind(Rule rule)
    {
        if (rule.KindInfo.Layout == RuleLayout.NoTerms)
            return BindToOperation(rule);

        // A rule that merely lists attributes still makes sense without one of them. Any other needs each term once.
        var isList = rule.HoldsForEachTerm || rule.Kind is RuleKind.Order or RuleKind.Exclusive or RuleKind.Parallel;
        var terms = new List<Term>();
        foreach (var term in rule.Terms)
            terms.AddRange(Expand(term, isList));

        var hasEachTermOnce = Faults.Count == 0 && terms.Count == rule.Terms.Length;
        if (!CheckCondition(rule.When) || !CheckCondition(rule.Unless))
            return null;

        if (!isList && !hasEachTermOnce)
            return null;

        if (terms.Count < FewestTerms(rule.Kind))
            return null;

        return rule with
        {
            Terms = terms.ToArray(),
        };
    }

    private static int FewestTerms(RuleKind kind) => RuleKinds.Of(kind).NeedsTwoTerms ? 2 : 1;

    private static Term WithName(Term term, string name)
    {
        var parents = term.Path.Take(term.Path.Length - 1);
        return term with { Path = [.. parents, name] };
    }

    /// <summary>Whether a step of a path, "*" or "..", leads to no one shape, so that checking stops there.</summary>
    private static bool IsOpenStep(string step) => step is Term.Any or Term.Parent;

    /// <summary>Whether text is a number such as "-3", or a range such as "1..5".</summary>
    private static bool IsNumberOrRange(string text)
    {
        var ends = text.Split([".."], StringSplitOptions.None);
        return ends.Length <= 2 && ends.All(IsNumber);
    }

    private static bool IsNumber(string text) => RowText.ParseNumber(text.TrimStart('-')) is not null;

    private static TermFault? FindValueFault(FieldDraft field, string value)
    {
        var family = field.Enums ?? field.Keywords;
        if (family is not null && family.Values.Contains(value))
            return null;

        var knownValues = family?.Values.InOrder.Select(known => known.Name) ?? BooleanValues;
        var hint = Spelling.Hint(value, knownValues);
        var hasWildcard = value.IndexOf('*') >= 0;
        var isMisspelled = family is not null && hint.Length > 0 && !hasWildcard;
        if (field.Syntax.Alternatives.Any(alternative => Fits(alternative.Kind, value, isMisspelled)))
            return null;

        var reason = $"{Wording.Quote(value)} is no value of {Wording.Quote(field.Name)}{hint}";
        return new TermFault(value, $"this rule is left out: {reason}");
    }

    private static bool Fits(Kind kind, string value, bool isMisspelled)
    {
        if (kind == Kind.Boolean)
            return BooleanValues.Contains(value);

        if (kind is Kind.Integer or Kind.RangeOfInteger or Kind.Enum)
            return IsNumberOrRange(value);

        // Keywords are open, so an unregistered one is at fault only if it is nearly a registered one.
        if (kind is Kind.Keyword or Kind.Name)
            return !isMisspelled;

        var isString = kind.MaxOctets() > 0;
        return isString;
    }

    private Rule? BindToOperation(Rule rule)
    {
        if (shape.Kind == ShapeKind.Message && rule is { Level: Level.May, When: null, Unless: null })
            return rule;

        var word = rule.KindInfo.Word;
        var reason = $"\"{word}\" goes with \"may\", under an operation's heading and without a condition";
        Faults.Add(new TermFault(word, $"this rule is left out: {reason}"));
        return null;
    }

    /// <summary>Checks the "when" or "unless" of a rule, if it has one.</summary>
    private bool CheckCondition(Term? condition)
    {
        if (condition is null)
            return true;

        var terms = Expand(condition, isInList: false);
        return terms.Length > 0;
    }

    /// <summary>What a term stands for: itself, the matches of its wildcard, or nothing if it is at fault.</summary>
    private Term[] Expand(Term term, bool isInList)
    {
        var owner = shape;
        for (var depth = 0; depth < term.Path.Length - 1; depth++)
        {
            var step = term.Path[depth];
            if (IsOpenStep(step))
                return [term];

            var collection = FindField(owner, step)?.Members;
            if (collection is null)
            {
                AddUnknownName(step, "collection", owner, isInList);
                return [];
            }

            owner = collection;
        }

        return ExpandLastStep(term, owner, isInList);
    }

    private Term[] ExpandLastStep(Term term, ShapeDraft owner, bool isInList)
    {
        var name = term.Name;
        if (IsOpenStep(name))
            return [term];

        // "*-actual" stands for every name that ends so.
        if (name[0] == '*')
        {
            var ending = name.Substring(1);
            var matches = owner.AllFields.Where(match => match.Name.EndsWith(ending, StringComparison.Ordinal));
            return matches.Select(match => WithName(term, match.Name)).ToArray();
        }

        // "name?" stands for a name that need not be registered here.
        if (name.Length > 1 && name[^1] == '?')
            return [WithName(term, name.TrimEnd('?'))];

        var field = FindField(owner, name);
        if (field is null)
        {
            AddUnknownName(name, "attribute", owner, isInList);
            return [];
        }

        foreach (var value in term.Values)
        {
            var fault = FindValueFault(field, value);
            if (fault is not null)
            {
                Faults.Add(fault);
                return [];
            }
        }

        return [term];
    }

    private FieldDraft? FindField(ShapeDraft owner, string name)
    {
        var field = owner.Find(name);
        if (field is null && owner.Kind == ShapeKind.Message)
            return anyRequest.Find(name);

        return field;
    }

    private void AddUnknownName(string name, string expected, ShapeDraft owner, bool isInList)
    {
        var hint = Spelling.Hint(name, owner.AllFields.Select(field => field.Name));
        var reason = $"{Wording.Quote(name)} is no {expected} of {Wording.Quote(owner.Title)}{hint}";
        if (isInList)
            Faults.Add(new TermFault(name, $"{reason}, and is left out of this rule"));
        else
            Faults.Add(new TermFault(name, $"this rule is left out: {reason}"));
    }
}

using TypedIpp.Core.Protocol;
using TypedIpp.Core.Rules;
using TypedIpp.Core.Text;

namespace TypedIpp.Tables.Resolving;

/// <summary>Checks the attributes and values that a rule names against one shape, and expands its wildcards.</summary>
/// <param name="shape">The shape that the rule is for.</param>
/// <param name="fallback">Where a message's rule finds the groups that its operation does not take.</param>
internal sealed class TermBinder(ShapeDraft shape, ShapeDraft? fallback)
{
    /// <summary>Each word that is at fault, with the message for it.</summary>
    public List<(string Word, string Message)> Faults { get; } = [];

    /// <summary>The rule as it applies, or null. In a mere list of attributes, one that is unknown costs only itself.</summary>
    public Rule? Bind(Rule rule)
    {
        var isList = rule.HoldsForEachTerm || rule.Kind is RuleKind.Order or RuleKind.Exclusive or RuleKind.Parallel;
        var terms = rule.Terms.SelectMany(term => Expand(term, isList ? "is left out of this rule" : null)).ToArray();
        var isWhole = isList || Faults.Count == 0;
        var hasGuards = new[] { rule.When, rule.Unless }.All(guard => guard is null || Expand(guard, null).Length > 0);
        return
            isWhole
            && hasGuards
            && terms.Length
                >= (rule.Kind is RuleKind.Exclusive or RuleKind.Parallel || RuleParser.IsInfix(rule.Kind) ? 2 : 1)
            && (isList || terms.Length == rule.Terms.Length)
            ? rule with
            {
                Terms = terms,
            }
            : null;
    }

    private static bool IsNumber(string text) =>
        text.Split([".."], StringSplitOptions.None) is { Length: <= 2 } ends
        && ends.All(end => Reading.RowText.ParseNumber(end.TrimStart('-')) is not null);

    private Term[] Expand(Term term, string? consequence)
    {
        var owner = shape;
        for (var step = 0; step < term.Path.Length; step++)
        {
            var name = term.Path[step];
            if (name is Term.Any or Term.Parent)
                return [term];

            var isLast = step == term.Path.Length - 1;
            Term Named(string last) => term with { Path = [.. term.Path.Take(step), last] };

            // "*-actual" stands for every name that ends so, and "name?" for one that need not be registered here.
            if (isLast && name[0] == '*')
            {
                return owner
                    .AllFields.Where(field => field.Name.EndsWith(name.Substring(1), StringComparison.Ordinal))
                    .Select(field => Named(field.Name))
                    .ToArray();
            }

            if (isLast && name.Length > 1 && name[name.Length - 1] == '?')
                return [Named(name.TrimEnd('?'))];

            var field = owner.Find(name) ?? (step == 0 ? fallback?.Find(name) : null);
            if (field is null || (!isLast && field.Members is null))
            {
                var problem =
                    $"{Wording.Quote(name)} is no {(isLast ? "attribute" : "collection")} of {Wording.Quote(owner.Title)}{Spelling.Hint(name, owner.AllFields.Select(known => known.Name))}";
                Faults.Add(
                    (name, consequence is null ? $"this rule is left out: {problem}" : $"{problem}, and {consequence}")
                );
                return [];
            }

            if (isLast)
                return term.Values.All(value => Check(field, value)) ? [term] : [];
            owner = field.Members!;
        }

        return [];
    }

    private bool Check(FieldDraft field, string value)
    {
        var registered = (field.Enums ?? field.Keywords)?.Values;
        var hint = Spelling.Hint(value, registered?.Values.Select(known => known.Name) ?? ["true", "false"]);

        // Keywords are open, so an unregistered one is at fault only if it is nearly a registered one.
        var fits =
            registered?.Find(value) is not null
            || field.Syntax.Alternatives.Any(alternative =>
                alternative.Kind switch
                {
                    Kind.Boolean => value is "true" or "false",
                    Kind.Integer or Kind.RangeOfInteger or Kind.Enum => IsNumber(value),
                    Kind.Keyword or Kind.Name when registered is not null => hint.Length == 0
                        || value.IndexOf('*') >= 0,
                    var kind => kind.MaxOctets() > 0,
                }
            );
        if (!fits)
        {
            Faults.Add(
                (
                    value,
                    $"this rule is left out: {Wording.Quote(value)} is no value of {Wording.Quote(field.Name)}{hint}"
                )
            );
        }

        return fits;
    }
}

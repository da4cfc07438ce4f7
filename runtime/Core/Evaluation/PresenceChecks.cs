using TypedIpp.Core.Rules;
using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;

namespace TypedIpp.Core.Evaluation;

/// <summary>The rules about which attributes may, or must, be there.</summary>
internal static class PresenceChecks
{
    public static IEnumerable<Finding> Exclusive(Rule rule, Container place)
    {
        var present = new List<LocatedAttribute>();
        foreach (var term in rule.Terms)
        {
            if (Matcher.First(place, term) is { } witness)
                present.Add(witness);
        }

        return present.Count < 2
            ? []
            : ClashesWithFirst(rule, [.. present.OrderBy(witness => witness.Attribute.Sequence)]);
    }

    public static IEnumerable<Finding> Conflicts(Rule rule, Container place)
    {
        if (Matcher.First(place, rule.Terms[0]) is not { } first)
            yield break;

        foreach (var term in rule.Terms.Skip(1))
        {
            if (Matcher.First(place, term) is not { } second)
                continue;
            var (earlier, later) =
                first.Attribute.Sequence <= second.Attribute.Sequence ? (first, second) : (second, first);
            yield return Clash(rule, Fault.Conflict, later, earlier, "Change or remove one.");
        }
    }

    public static IEnumerable<Finding> Requires(Rule rule, Container place)
    {
        var needed = rule.Terms.Skip(1).ToArray();
        if (Matcher.First(place, rule.Terms[0]) is not { } trigger || !NoneHolds(place, needed))
            yield break;

        var remedy = $"Add {(needed.Length == 1 ? Matcher.Describe(needed[0]) : "one of them")}.";
        var problem =
            needed is [{ Values.Length: > 0 } own] && rule.Terms[0].IsBare && own.Name == trigger.Attribute.Name
                ? $"{trigger.Name} lacks {Wording.List(own.Values.Select(Wording.Quote), "or")}"
                : $"{trigger.Description} is set without {Alternatives(needed)}";
        yield return rule.Broken(Fault.Requires, trigger, problem, remedy) with
        {
            IsAboutAbsence = true,
            Suggestion = rule.Kind == RuleKind.Mirrors ? needed[0].Name : null,
        };
    }

    public static IEnumerable<Finding> Required(Rule rule, Container place)
    {
        // What a group needs, it does not need again in each collection that amends it.
        if (!NoneHolds(place, rule.Terms) || (place.Amends && place.Shape!.Base!.Rules.Contains(rule)))
            yield break;

        var path = string.Join(".", rule.Terms[0].Path);
        var missing =
            rule.Terms.Length == 1 && place.Shape?.Find(path)?.Members?.Kind == ShapeKind.Group
                ? $"{path} attributes"
                : Alternatives(rule.Terms);
        var problem = $"{Title(place)} {rule.Verb()} have {missing}{Condition(rule, place)}";
        yield return rule.Broken(
            Fault.Missing,
            place.PathTo(path),
            place.Attributes.Origin,
            problem,
            rule.Terms.Length == 1 ? "Add it." : "Add one."
        ) with
        {
            IsAboutAbsence = true,
        };
    }

    public static IEnumerable<Finding> Forbidden(Rule rule, Container place) =>
        from term in rule.Terms
        from offender in Matcher.Matches(place, term)
        select rule.Broken(
            term.Values.Length > 0 ? Fault.Conflict : Fault.Misplaced,
            offender,
            $"{offender.Description} {rule.Verb()} not be in {Title(place)}{Condition(rule, place)}",
            rule.Kind == RuleKind.Scope ? $"It applies to a whole {rule.Argument}, so set it there."
                : term.Values.Length > 0 ? "Change the value."
                : "Remove it."
        );

    public static IEnumerable<Finding> Others(Rule rule, Container place)
    {
        var least = Model.ParseNumber(rule.Argument!);
        if (
            place.IsPartial
            || !place.Attributes.IsComplete
            || place.Attributes.All.Count(fact => rule.Terms.All(term => term.Name != fact.Name)) >= least
        )
        {
            yield break;
        }

        var count = least == 1 ? "one attribute" : $"{rule.Argument} attributes";
        var problem =
            $"{Title(place)} {rule.Verb()} have at least {count} besides {Wording.List(rule.Terms.Select(Matcher.Describe), "and")}";
        yield return rule.Broken(
            Fault.Missing,
            place.Path,
            place.Attributes.Origin,
            problem,
            "Add what it should apply to."
        ) with
        {
            IsAboutAbsence = true,
        };
    }

    /// <summary>Names the guard that made a rule apply.</summary>
    public static string Condition(Rule rule, Container place) =>
        rule.When is null ? "" : $" with {Matcher.First(place, rule.When)!.Description}";

    private static string Title(Container place) =>
        place.Shape!.Kind == ShapeKind.Collection ? Wording.Quote(place.Shape.Title)
        : place.Shape.Kind == ShapeKind.Group ? $"the {place.Shape.Title} group"
        : place.Shape.Code < 0 ? $"a {place.Shape.Title}"
        : place.Shape.Title;

    private static bool NoneHolds(Container place, Term[] terms)
    {
        foreach (var term in terms)
        {
            if (Matcher.Holds(place, term) != Truth.No)
                return false;
        }

        return true;
    }

    private static string Alternatives(IEnumerable<Term> terms) => Wording.List(terms.Select(Matcher.Describe), "or");

    private static IEnumerable<Finding> ClashesWithFirst(Rule rule, LocatedAttribute[] present) =>
        present.Skip(1).Select(later => Clash(rule, Fault.Exclusive, later, present[0], "Remove one."));

    private static Finding Clash(
        Rule rule,
        Fault fault,
        LocatedAttribute later,
        LocatedAttribute earlier,
        string remedy
    )
    {
        var problem =
            $"{later.Description} {(rule.Level == Level.Must ? "cannot" : "should not")} be sent with {earlier.Description}";
        return rule.Broken(fault, later, problem, remedy) with { OtherOrigin = earlier.Attribute.Origin };
    }
}

using TypedIpp.Core.Rules;
using TypedIpp.Core.Schema;

namespace TypedIpp.Core.Evaluation;

/// <summary>The rules about which attributes may, or must, be there.</summary>
internal static class PresenceChecks
{
    /// <summary><c>exclusive a, b</c>: at most one of them is there.</summary>
    public static IEnumerable<Finding> Exclusive(Rule rule, Container container)
    {
        var present = new List<LocatedAttribute>();
        foreach (var term in rule.Terms)
        {
            if (Matcher.First(container, term) is { } located)
                present.Add(located);
        }

        if (present.Count < 2)
            return [];

        return ClashesWithEarliest(rule, container, present);
    }

    /// <summary><c>a conflicts b or c</c>: with the first, none of the others is there.</summary>
    public static IEnumerable<Finding> Conflicts(Rule rule, Container container)
    {
        var trigger = Matcher.First(container, rule.Terms[0]);
        if (trigger is null)
            yield break;

        foreach (var term in rule.Terms.Skip(1))
        {
            var rival = Matcher.First(container, term);
            if (rival is null)
                continue;

            var remedy = Advice.Of($"Change or remove {trigger.Member} or {rival.Member}.");
            if (trigger.Attribute.Sequence <= rival.Attribute.Sequence)
                yield return Clash(rule, Fault.Conflict, earlier: trigger, later: rival, remedy);
            else
                yield return Clash(rule, Fault.Conflict, earlier: rival, later: trigger, remedy);
        }
    }

    /// <summary><c>a requires b or c</c>, and <c>a mirrors b</c>: with the first, one of the others is there.</summary>
    public static IEnumerable<Finding> Requires(Rule rule, Container container)
    {
        var trigger = Matcher.First(container, rule.Terms[0]);
        if (trigger is null)
            return [];

        var needed = rule.Terms.Skip(1).ToArray();
        if (AnyMayHold(container, needed))
            return [];

        var problem = $"{trigger.Description} is set without {Phrases.AnyOf(needed)}";
        var remedy = Advice.Of($"Set {Mentions.AnyOf(container.Shape, needed)} too, or remove {trigger.Member}.");
        if (rule.Terms[0].IsBare && AsksForOwnValue(trigger, needed))
        {
            problem = $"{trigger.Name} lacks {Phrases.AnyValueOf(needed[0])}";
            remedy = Advice.Of($"Add {Mentions.ValuesOf(container.Shape, needed[0])} to {trigger.Member}.");
        }

        var suggestion = rule.Kind == RuleKind.Mirrors ? needed[0].Name : null;
        var levelled = IsFromSpooler(container) ? rule with { Level = Level.Should } : rule;
        var finding = levelled.Broken(Fault.Requires, trigger, problem, remedy);
        return [finding with { IsAboutAbsence = true, Suggestion = suggestion }];
    }

    /// <summary><c>required a or b</c>: one of them is there.</summary>
    public static IEnumerable<Finding> Required(Rule rule, Container container, Shape shape)
    {
        if (AnyMayHold(container, rule.Terms))
            return [];

        // A collection that amends a group inherits the group's rules, but need not repeat what the group must have.
        if (container.Amends && shape.Base is { } group && group.Rules.Contains(rule))
            return [];

        var name = string.Join(".", rule.Terms[0].Path);
        var missing = Phrases.AnyOf(rule.Terms);
        var members = Mentions.AnyOf(shape, rule.Terms);
        var remedy = new Advice($"Set {members.InCode}.", $"Add {members.InIpp}.");
        if (rule.Terms.Length == 1 && IsGroup(shape, name))
        {
            missing = $"{name} attributes";
            remedy = new Advice($"Fill in {members.InCode}.", "Add them.");
        }

        var condition = Phrases.Condition(rule, container);
        var problem = $"{Phrases.Title(shape)} {rule.Verb} have {missing}{condition}";
        var finding = rule.Broken(Fault.Missing, container, problem, remedy);
        return [finding with { Path = container.PathTo(name), IsAboutAbsence = true }];
    }

    /// <summary><c>forbidden a, b</c>, and <c>scope job a, b</c>: none of them is there.</summary>
    public static IEnumerable<Finding> Forbidden(Rule rule, Container container, Shape shape)
    {
        foreach (var term in rule.Terms)
        {
            foreach (var offender in Matcher.Matches(container, term))
            {
                var fault = term.Values.Length > 0 ? Fault.Conflict : Fault.Misplaced;
                var condition = Phrases.Condition(rule, container);
                var problem = $"{offender.Description} {rule.Verb} not be in {Phrases.Title(shape)}{condition}";
                yield return rule.Broken(fault, offender, problem, RemedyForForbidden(rule, term, offender));
            }
        }
    }

    /// <summary><c>others 1 besides a, b</c>: at least so many other attributes are there.</summary>
    public static IEnumerable<Finding> Others(Rule rule, Container container, Shape shape)
    {
        if (container.IsPartial || !container.Attributes.IsComplete)
            return [];

        var otherCount = container.Attributes.All.Count(attribute => !rule.Names(attribute.Name));
        if (otherCount >= rule.Number)
            return [];

        var least = $"{rule.Argument} attributes";
        if (rule.Number == 1)
            least = "one attribute";

        var named = Phrases.AllOf(rule.Terms);
        var problem = $"{Phrases.Title(shape)} {rule.Verb} have at least {least} besides {named}";
        var members = Advice.List(rule.Terms.Select(term => Mentions.Of(shape, term)), "and");
        var finding = rule.Broken(Fault.Missing, container, problem, Advice.Of($"Set more than just {members}."));
        return [finding with { IsAboutAbsence = true }];
    }

    private static bool AnyMayHold(Container container, Term[] terms)
    {
        foreach (var term in terms)
        {
            if (Matcher.Holds(container, term) != Truth.No)
                return true;
        }

        return false;
    }

    /// <summary>A spooler describes a queue by what its driver knows, so a gap there is only a warning.</summary>
    private static bool IsFromSpooler(Container container)
    {
        var roles = container.RulesOf(RuleKind.Role).Where(role => role.Argument == RuleRoles.Spooler);
        return roles.SelectMany(role => role.Terms).Any(term => Matcher.First(container, term) is not null);
    }

    /// <summary>Whether the rule has the form <c>a requires a=value</c>.</summary>
    private static bool AsksForOwnValue(LocatedAttribute trigger, Term[] needed)
    {
        if (needed is not [var only])
            return false;

        return only.Values.Length > 0 && only.Name == trigger.Attribute.Name;
    }

    private static bool IsGroup(Shape message, string name) => message.Find(name)?.Members?.Kind == ShapeKind.Group;

    private static Advice RemedyForForbidden(Rule rule, Term term, LocatedAttribute offender)
    {
        if (rule.Kind == RuleKind.Scope)
            return Advice.Of($"It applies to a whole {rule.Argument}, so set {offender.Member} there.");
        if (term.Values.Length > 0)
            return Advice.Of($"Give {offender.Member} another value, or remove it.");

        return Remedies.Remove(offender);
    }

    private static IEnumerable<Finding> ClashesWithEarliest(
        Rule rule,
        Container container,
        List<LocatedAttribute> present
    )
    {
        var inOrder = present.OrderBy(located => located.Attribute.Sequence).ToArray();
        var earliest = inOrder[0];
        foreach (var later in inOrder.Skip(1))
        {
            var remedy = RemedyByFolding(container, earliest, later) ?? RemedyByFolding(container, later, earliest);
            remedy ??= Advice.Of($"Remove {later.Member} or {earliest.Member}.");
            yield return Clash(rule, Fault.Exclusive, earliest, later, remedy);
        }
    }

    /// <summary>Looks for a rule <c>may plain becomes collection/member</c>, which keeps both wishes.</summary>
    private static Advice? RemedyByFolding(Container container, LocatedAttribute plain, LocatedAttribute collection)
    {
        var fold = container.FindRule(RuleKind.Becomes, rule => Folds(rule, plain, collection));
        if (fold is null)
            return null;

        var member = Mentions.Of(container.Shape, fold.Terms[1]);
        return Remedies.WrittenFor(fold, container, plain)
            ?? Advice.Of($"Move the value of {plain.Member} into {member}, or remove one of the two.");
    }

    private static bool Folds(Rule becomes, LocatedAttribute plain, LocatedAttribute collection)
    {
        var source = becomes.Terms[0];
        if (!source.IsBare || source.Name != plain.Attribute.Name)
            return false;

        return becomes.Terms[1].Path is [var outer, _] && outer == collection.Attribute.Name;
    }

    /// <summary>Of two attributes that clash, the one that was given later is blamed.</summary>
    private static Finding Clash(
        Rule rule,
        Fault fault,
        LocatedAttribute earlier,
        LocatedAttribute later,
        Advice remedy
    )
    {
        var verb = rule.Level == Level.Must ? "cannot" : "should not";
        var problem = $"{later.Description} {verb} be sent with {earlier.Description}";
        var finding = rule.Broken(fault, later, problem, remedy);
        return finding with { OtherOrigin = earlier.Attribute.Origin };
    }
}

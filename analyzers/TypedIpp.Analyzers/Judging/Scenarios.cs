using TypedIpp.Analyzers.Logic;
using TypedIpp.Analyzers.Memory;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Rules;

namespace TypedIpp.Analyzers.Judging;

/// <summary>
/// Picks the conditions under which a ticket is judged. Ten options give a thousand tickets, but a fault involves
/// either one attribute or the few that one rule names. So only those are varied together.
/// </summary>
internal sealed class Scenarios
{
    private const int MostPerRule = 64;
    private const int MostInAll = 512;

    private readonly HashSet<Condition> _seen = [];
    private readonly List<Ticket> _enclosing = [];

    public Scenarios(Ticket root, Condition when) => Visit(root, when);

    public List<Condition> All { get; } = [];

    /// <summary>The root and each ticket in it, with the condition under which it is there.</summary>
    public Dictionary<Ticket, Condition> Parts { get; } = [];

    private static IEnumerable<Case<Value>> ValuesOf(Case<Entry> state)
    {
        var value = state.Value.Value;
        if (value is Sequence sequence)
            return sequence.Items.Select(item => item with { When = item.When & state.When });
        return [new(state.When & !value.WhenNull, value)];
    }

    private static IEnumerable<Condition> AlternativesOf(Case<Entry>[] states)
    {
        foreach (var state in states)
        {
            var whenNull = state.Value.Value.WhenNull;
            yield return state.When & whenNull;
            yield return state.When & !whenNull;
        }
    }

    private static Condition WhenAbsent(Case<Entry>[] states)
    {
        var when = Condition.Never;
        foreach (var state in states)
            when |= state.When & state.Value.Value.WhenNull;
        return when;
    }

    /// <summary>Narrows a condition to where a ticket has only the attributes that a rule names.</summary>
    private static Condition WithoutOthers(Rule rule, Ticket ticket, Condition when)
    {
        foreach (var other in ticket.Attributes.Where(attribute => !rule.Names(attribute.Key)))
            when &= WhenAbsent(other.Value);
        return when;
    }

    private static bool LooksAtEachTermAlone(Rule rule) =>
        rule.HoldsForEachTerm && (rule.Kind is RuleKind.Scope or RuleKind.Format);

    /// <summary>Splits each scenario by some alternatives, unless that gives too many.</summary>
    private static List<Condition> Split(List<Condition> scenarios, IEnumerable<Condition> alternatives)
    {
        var combinations = alternatives.SelectMany(alternative => scenarios.Select(known => known & alternative));
        var possible = combinations.Where(combination => !combination.IsNever).Take(MostPerRule + 1).ToList();
        return possible.Count is 0 or > MostPerRule ? scenarios : possible;
    }

    /// <summary>Splits scenarios by each attribute along a rule's path, from one step on.</summary>
    private static List<Condition> SplitAlong(List<Condition> scenarios, Ticket ticket, string[] path, int step)
    {
        if (step == path.Length || !ticket.Attributes.TryGetValue(path[step], out var states))
            return scenarios;

        scenarios = Split(scenarios, AlternativesOf(states));
        foreach (var value in states.SelectMany(ValuesOf))
        {
            if (value.When != Condition.Always)
                scenarios = Split(scenarios, [value.When, !value.When]);
            if (value.Value is Ticket members)
                scenarios = SplitAlong(scenarios, members, path, step + 1);
        }

        return scenarios;
    }

    private void Add(Condition scenario)
    {
        if (scenario.IsNever || All.Count == MostInAll || _seen.Contains(scenario))
            return;

        _seen.Add(scenario);
        All.Add(scenario);
    }

    /// <summary>Returns whether anything in the ticket depends on more than the given condition.</summary>
    private bool Visit(Ticket ticket, Condition when)
    {
        if (_enclosing.Contains(ticket) || _enclosing.Count > Limits.DeepestNesting)
            return false;

        Add(when);
        Parts.TryGetValue(ticket, out var elsewhere);
        Parts[ticket] = (elsewhere ?? Condition.Never) | when;

        _enclosing.Add(ticket);
        var varies = false;
        foreach (var states in ticket.Attributes.Values)
        {
            foreach (var state in states)
                varies |= VisitState(state, when);
        }

        _enclosing.RemoveAt(_enclosing.Count - 1);

        // An override's rules also look at the job around it.
        var isNestedOverride = ticket.Shape.Shape.Base is not null && _enclosing.Count > 0;
        var jobMayVary = isNestedOverride && All.Count > 1;
        if (varies || jobMayVary)
            AddCombinations(ticket, when);
        return varies;
    }

    private bool VisitState(Case<Entry> state, Condition when)
    {
        var stored = state.Value.Value;
        var inThisState = when & state.When;
        if (inThisState.IsNever)
            return false;

        var varies = inThisState != when;
        if (stored == Value.Null || stored == Value.None)
            return varies;

        if (stored is Sequence sequence)
            Add(inThisState & !sequence.WhenItHasKnownItem & !sequence.WhenItHasGap);

        foreach (var value in ValuesOf(state))
        {
            var withValue = when & value.When;
            Add(withValue);
            varies |= withValue != when;
            if (value.Value is Ticket members && !withValue.IsNever)
                varies |= Visit(members, withValue);
        }

        return varies;
    }

    private void AddCombinations(Ticket ticket, Condition when)
    {
        var names = ticket.Attributes.Keys.ToArray();
        foreach (var rule in ticket.Shape.Shape.RuleIndex.TriggeredBy(names, static name => name))
        {
            if (rule.Kind == RuleKind.Others)
                Add(WithoutOthers(rule, ticket, when));
            else if (!LooksAtEachTermAlone(rule))
                CombinationsFor(rule, ticket, when).ForEach(Add);
        }
    }

    private List<Condition> CombinationsFor(Rule rule, Ticket ticket, Condition when)
    {
        List<Condition> scenarios = [when];
        var parent = _enclosing.LastOrDefault();
        foreach (var term in rule.Terms.Append(rule.When).Append(rule.Unless).OfType<Term>())
        {
            scenarios = SplitAlong(scenarios, ticket, term.Path, step: 0);
            if (parent is null)
                continue;

            var firstStep = term.Path[0] == Term.Parent ? 1 : 0;
            scenarios = SplitAlong(scenarios, parent, term.Path, firstStep);
        }

        return scenarios;
    }
}

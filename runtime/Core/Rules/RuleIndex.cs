namespace TypedIpp.Core.Rules;

/// <summary>
/// A shape's rules by kind, and by trigger: an attribute without which the rule cannot be broken. So the time to judge
/// a job depends on the attributes that it has, and not on the number of rules.
/// </summary>
internal sealed class RuleIndex
{
    private readonly IReadOnlyList<Rule> _rules;
    private readonly Dictionary<int, Rule[]> _rulesByKind = [];

    // These two hold positions in _rules.
    private readonly List<int> _alwaysChecked = [];
    private readonly Dictionary<string, List<int>> _checkedByTrigger = new(StringComparer.Ordinal);

    public RuleIndex(IReadOnlyList<Rule> rules)
    {
        _rules = rules;
        for (var position = 0; position < rules.Count; position++)
        {
            var rule = rules[position];
            _rulesByKind[(int)rule.Kind] = [.. Of(rule.Kind), rule];

            var canBeBroken = rule.Level != Level.May;
            if (canBeBroken)
                AddTriggers(rule, position);
        }
    }

    /// <summary>The positions, among the shape's rules, of those that need no trigger.</summary>
    public List<int> PositionsAlwaysChecked => _alwaysChecked;

    public List<int>? PositionsTriggeredBy(string name)
    {
        _checkedByTrigger.TryGetValue(name, out var positions);
        return positions;
    }

    public Rule[] Of(RuleKind kind)
    {
        if (_rulesByKind.TryGetValue((int)kind, out var rules))
            return rules;

        return [];
    }

    /// <summary>The rules that these attributes could break, in the order of the tables.</summary>
    public List<Rule> TriggeredBy<TAttribute>(IReadOnlyList<TAttribute> attributes, Func<TAttribute, string> nameOf)
    {
        var positions = new List<int>(_alwaysChecked);
        for (var i = 0; i < attributes.Count; i++)
        {
            var name = nameOf(attributes[i]);
            if (_checkedByTrigger.TryGetValue(name, out var triggered))
                positions.AddRange(triggered);
        }

        positions.Sort();
        var rules = new List<Rule>(positions.Count);
        for (var i = 0; i < positions.Count; i++)
        {
            var isRepeat = i > 0 && positions[i] == positions[i - 1];
            if (!isRepeat)
                rules.Add(_rules[positions[i]]);
        }

        return rules;
    }

    private void AddTriggers(Rule rule, int position)
    {
        if (rule.When is not null)
        {
            AddTrigger(rule.When, position);
            return;
        }

        var kind = rule.KindInfo;
        if (kind.IsBrokenByAbsence)
        {
            _alwaysChecked.Add(position);
        }
        else if (kind.IsInfix)
        {
            AddTrigger(rule.Terms[0], position);
        }
        else
        {
            foreach (var term in rule.Terms)
                AddTrigger(term, position);
        }
    }

    private void AddTrigger(Term term, int position)
    {
        if (!term.StartsWithName)
        {
            _alwaysChecked.Add(position);
            return;
        }

        var name = term.Path[0];
        if (!_checkedByTrigger.TryGetValue(name, out var positions))
        {
            positions = [];
            _checkedByTrigger.Add(name, positions);
        }

        positions.Add(position);
    }
}

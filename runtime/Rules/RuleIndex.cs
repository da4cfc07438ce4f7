namespace TypedIpp.Rules;

/// <summary>A shape's rules by kind and by the attributes that can set them off, so that a ticket pays only for what is in it.</summary>
internal sealed class RuleIndex
{
    private readonly IReadOnlyList<Rule> _rules;
    private readonly ILookup<RuleKind, Rule> _byKind;
    private readonly List<int> _always = [];
    private readonly Dictionary<string, List<int>> _byTrigger = new(StringComparer.Ordinal);

    public RuleIndex(IReadOnlyList<Rule> rules)
    {
        (_rules, _byKind) = (rules, rules.ToLookup(rule => rule.Kind));
        for (var i = 0; i < rules.Count; i++)
        {
            if (rules[i].Level == Level.May)
                continue;

            foreach (var name in TriggersOf(rules[i]))
                (name is Term.Any or Term.Parent ? _always : _byTrigger.TryGetValue(name, out var known) ? known : _byTrigger[name] = []).Add(i);
        }
    }

    public IEnumerable<Rule> Of(RuleKind kind) => _byKind[kind];

    /// <summary>The rules that these attributes could break, in the order of the tables.</summary>
    public IEnumerable<Rule> For(IReadOnlyList<Fact> facts)
    {
        var positions = new List<int>(_always);
        foreach (var fact in facts)
        {
            if (_byTrigger.TryGetValue(fact.Name, out var triggered))
                positions.AddRange(triggered);
        }

        positions.Sort();
        return positions.Where((position, i) => i == 0 || position != positions[i - 1]).Select(position => _rules[position]);
    }

    private static IEnumerable<string> TriggersOf(Rule rule) =>
        rule.When is { } guard ? [guard.Path[0]]
        : rule.Kind is RuleKind.Required or RuleKind.Others ? [Term.Any]
        : rule.Terms.Take(RuleParser.IsInfix(rule.Kind) ? 1 : int.MaxValue).Select(term => term.Path[0]);
}

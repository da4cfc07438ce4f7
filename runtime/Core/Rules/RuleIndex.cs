using TypedIpp.Core.Evaluation;

namespace TypedIpp.Core.Rules;

/// <summary>A shape's rules by kind and by the attributes that can set them off, so that a ticket pays only for what is in it.</summary>
internal sealed class RuleIndex
{
    private readonly IReadOnlyList<Rule> _rules;
    private readonly Dictionary<int, Rule[]> _byKind = [];
    private readonly List<int> _always = [];
    private readonly Dictionary<string, List<int>> _byTrigger = new(StringComparer.Ordinal);

    public RuleIndex(IReadOnlyList<Rule> rules)
    {
        _rules = rules;
        for (var i = 0; i < rules.Count; i++)
        {
            _byKind[(int)rules[i].Kind] = [.. Of(rules[i].Kind), rules[i]];
            if (rules[i].Level == Level.May)
                continue;

            foreach (var name in TriggersOf(rules[i]))
            {
                (
                    name is Term.Any or Term.Parent ? _always
                    : _byTrigger.TryGetValue(name, out var known) ? known
                    : _byTrigger[name] = []
                ).Add(i);
            }
        }
    }

    public Rule[] Of(RuleKind kind) => _byKind.TryGetValue((int)kind, out var rules) ? rules : [];

    /// <summary>The rules that these attributes could break, in the order of the tables.</summary>
    public List<Rule> For(IReadOnlyList<KnownAttribute> facts)
    {
        var positions = new List<int>(_always);
        for (var i = 0; i < facts.Count; i++)
        {
            if (_byTrigger.TryGetValue(facts[i].Name, out var triggered))
                positions.AddRange(triggered);
        }

        positions.Sort();
        var rules = new List<Rule>(positions.Count);
        for (var i = 0; i < positions.Count; i++)
        {
            if (i == 0 || positions[i] != positions[i - 1])
                rules.Add(_rules[positions[i]]);
        }

        return rules;
    }

    private static IEnumerable<string> TriggersOf(Rule rule) =>
        rule.When is { } guard ? [guard.Path[0]]
        : rule.Kind is RuleKind.Required or RuleKind.Others ? [Term.Any]
        : rule.Terms.Take(RuleParser.IsInfix(rule.Kind) ? 1 : int.MaxValue).Select(term => term.Path[0]);
}

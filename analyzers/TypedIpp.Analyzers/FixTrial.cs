using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Rules;

namespace TypedIpp.Analyzers;

/// <summary>A container's attributes as a fix would leave them, so that the evaluator can judge the fix.</summary>
internal sealed class FixTrial(KnownAttributes original, string? removed, KnownAttribute? added) : KnownAttributes
{
    public override IReadOnlyList<KnownAttribute> All { get; } =
        original.All.Where(attribute => attribute.Name != removed).Append(added).OfType<KnownAttribute>().ToArray();

    public override bool IsComplete => original.IsComplete;

    public override object? Origin => original.Origin;

    /// <summary>Whether a change brings no warning or error that the container does not have already.</summary>
    public static bool IsHarmless(Container container, string? removed, KnownAttribute? added)
    {
        var changed = container with { Attributes = new FixTrial(container.Attributes, removed, added) };
        var known = Evaluator.Judge(container).ConvertAll(finding => finding.Id);
        foreach (var finding in Evaluator.Judge(changed))
        {
            var wasKnown = known.Remove(finding.Id);
            if (!wasKnown && finding.Severity != FindingSeverity.Info)
                return false;
        }

        return true;
    }

    /// <summary>The attributes that a rule sets against one, whether the container has them or not.</summary>
    public static IEnumerable<HintedName> RivalsOf(Container container, string name)
    {
        var rules = container.RulesOf(RuleKind.Exclusive).Concat(container.RulesOf(RuleKind.Conflicts));
        var terms = rules.Where(rule => rule.Names(name)).SelectMany(rule => rule.Terms);
        var rivals = terms.Select(term => term.Path[0]).Where(rival => rival != name).Distinct();
        return rivals.Select(rival => HintedName.OfAttribute(container, rival));
    }

    public override KnownAttribute? Find(string name) => All.FirstOrDefault(attribute => attribute.Name == name);

    public override bool Lacks(string name) => Find(name) is null && (name == removed || original.Lacks(name));
}

using TypedIpp.Core.Rules;
using TypedIpp.Core.Schema;

namespace TypedIpp.Production;

/// <summary>Lays attributes over others: a ticket over the printer's defaults, or an override over a ticket.</summary>
internal sealed class AttributeMerger
{
    // The rules that forbid some attributes to appear together, as "media" and "media-col" may not.
    private readonly Rule[] _exclusions;

    public AttributeMerger(Shape job)
    {
        var rules = job.RuleIndex.Of(RuleKind.Exclusive);
        _exclusions = rules.Where(AlwaysHolds).ToArray();
    }

    /// <summary>A new collection, in which each upper attribute replaces its namesake and those it excludes.</summary>
    public IppAttributeCollection Merge(IppAttributeCollection lower, IReadOnlyList<IppAttribute> upper)
    {
        var merged = lower.Copy();
        foreach (var attribute in upper)
        {
            if (attribute.OutOfBand is null)
                RemoveExcluded(merged, attribute.Name);
        }

        foreach (var attribute in upper)
            merged.Put(attribute);

        return merged;
    }

    /// <summary>Whether a rule is a "must" that depends on no condition, value, syntax or member.</summary>
    private static bool AlwaysHolds(Rule rule)
    {
        if (rule.Level != Level.Must || rule.When is not null || rule.Unless is not null)
            return false;

        return rule.Terms.All(term => term.IsBare && term.Path.Length == 1);
    }

    private void RemoveExcluded(IppAttributeCollection attributes, string name)
    {
        foreach (var rule in _exclusions)
        {
            if (!rule.Names(name))
                continue;

            foreach (var term in rule.Terms)
            {
                if (term.Name != name)
                    attributes.Remove(term.Name);
            }
        }
    }
}

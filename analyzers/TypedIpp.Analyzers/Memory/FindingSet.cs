using TypedIpp.Analyzers.Collections;
using TypedIpp.Core.Evaluation;

namespace TypedIpp.Analyzers.Memory;

/// <summary>
/// An immutable set of findings, such as those that are true on every path to a point. A change that changes nothing
/// returns the set itself.
/// </summary>
internal sealed record FindingSet(Map<FindingKey, Finding> ByKey)
{
    public static readonly FindingSet Empty = new(Map<FindingKey, Finding>.Empty);

    public bool IsEmpty => ByKey.IsEmpty;

    /// <summary>Adds findings. Where the same finding is both an error and a warning, the error stays.</summary>
    public FindingSet Union(List<Finding> findings)
    {
        var all = this;
        foreach (var finding in findings)
            all = all.Add(FindingKey.Of(finding), finding);
        return all;
    }

    /// <inheritdoc cref="Union(List{Finding})"/>
    public FindingSet Union(FindingSet other)
    {
        if (IsEmpty)
            return other;

        var all = this;
        foreach (var entry in other.ByKey.Entries)
            all = all.Add(entry.Key, entry.Value);
        return all;
    }

    /// <summary>Keeps what both sets have. Where one has an error and one a warning, the warning stays.</summary>
    public FindingSet Intersect(FindingSet other)
    {
        if (ByKey == other.ByKey)
            return this;

        var common = ByKey;
        foreach (var entry in ByKey.Entries)
        {
            var theirs = other.ByKey.Find(entry.Key);
            if (theirs is null)
                common = common.Remove(entry.Key);
            else if (IsStronger(entry.Value, than: theirs))
                common = common.SetItem(entry.Key, theirs);
        }

        if (common == ByKey)
            return this;
        return new FindingSet(common);
    }

    private static bool IsStronger(Finding finding, Finding than) => finding.IsError && !than.IsError;

    private FindingSet Add(FindingKey key, Finding finding)
    {
        var existing = ByKey.Find(key);
        if (existing is not null && !IsStronger(finding, than: existing))
            return this;
        return new FindingSet(ByKey.SetItem(key, finding));
    }
}

using Microsoft.CodeAnalysis.Text;
using TypedIpp.Core.Evaluation;

namespace TypedIpp.Analyzers.Flow;

/// <summary>What makes findings on different paths the same.</summary>
internal sealed record FindingKey(Fault Fault, TextSpan Span, string Problem);

/// <summary>The findings that hold on every path to a point.</summary>
internal sealed record Verdicts(Map<FindingKey, Finding> ByKey)
{
    public static readonly Verdicts None = new(Map<FindingKey, Finding>.Empty);

    /// <summary>Adds findings. Of two that are the same, the stronger stays.</summary>
    public Verdicts With(List<Finding> findings)
    {
        var all = this;
        foreach (var finding in findings)
        {
            all = all.With(
                new FindingKey(finding.Fault, (finding.Origin as Site)?.Span ?? default, finding.Problem),
                finding
            );
        }

        return all;
    }

    /// <inheritdoc cref="With(List{Finding})"/>
    public Verdicts With(Verdicts other)
    {
        if (ByKey.IsEmpty)
            return other;

        var all = this;
        foreach (var entry in other.ByKey.Entries)
            all = all.With(entry.Key, entry.Value);
        return all;
    }

    /// <summary>Keeps what both have, at the lesser strength.</summary>
    public Verdicts Meet(Verdicts other)
    {
        var common = ByKey;
        foreach (var entry in ByKey == other.ByKey ? [] : ByKey.Entries)
        {
            if (other.ByKey.Find(entry.Key) is not { } theirs)
                common = common.Remove(entry.Key);
            else if (entry.Value.IsError && !theirs.IsError)
                common = common.SetItem(entry.Key, theirs);
        }

        return common == ByKey ? this : new(common);
    }

    private Verdicts With(FindingKey key, Finding finding) =>
        ByKey.Find(key) is { } known && (known.IsError || !finding.IsError) ? this : new(ByKey.SetItem(key, finding));
}

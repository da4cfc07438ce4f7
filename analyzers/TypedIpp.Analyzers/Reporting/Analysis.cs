using TypedIpp.Analyzers.Judging;
using TypedIpp.Analyzers.Source;

namespace TypedIpp.Analyzers.Reporting;

/// <summary>What running one body on its own has shown.</summary>
/// <param name="Verdicts">Its faults, with those that lie in its helpers.</param>
/// <param name="Followed">The other bodies whose code has run as part of it.</param>
internal sealed record Analysis(IReadOnlyList<Verdict> Verdicts, IReadOnlyCollection<Body> Followed)
{
    public static readonly Analysis Nothing = new([], []);

    /// <summary>The most certain verdict on a fault, if there is any.</summary>
    public Verdict? Find(FaultKey key) =>
        Verdicts.Where(verdict => verdict.Key == key).OrderByDescending(verdict => verdict.Certainty).FirstOrDefault();
}

using TypedIpp.Analyzers.Logic;
using TypedIpp.Core.Evaluation;

namespace TypedIpp.Analyzers.Judging;

/// <summary>A fault as one delivery shows it.</summary>
internal sealed class Sighting(Finding finding, TracedSite origin, Certainty limit)
{
    public Finding Finding { get; } = finding;

    public TracedSite Origin { get; } = origin;

    public FaultKey Key { get; } = FaultKey.Of(finding, origin);

    /// <summary>The most that this kind of delivery can show.</summary>
    public Certainty Limit { get; } = limit;

    /// <summary>When the ticket has the fault.</summary>
    public Condition When { get; set; } = Condition.Never;

    /// <summary>The writes that take part in it, in all the scenarios.</summary>
    public HashSet<TracedSite> Parties { get; } = [];
}

using TypedIpp.Analyzers.Logic;
using TypedIpp.Analyzers.Memory;

namespace TypedIpp.Analyzers.Judging;

/// <summary>The origin of a finding, with all that is needed to tell how certain the finding is.</summary>
/// <param name="Step">The statement that wrote the attribute, or made the ticket.</param>
/// <param name="Ticket">The ticket that has the attribute.</param>
internal sealed record TracedSite(Step Step, Ticket Ticket) : Site(Step.Node)
{
    /// <summary>When the statement gave this value, if that is one that the program itself spells out.</summary>
    public Condition? Arm { get; init; }
}

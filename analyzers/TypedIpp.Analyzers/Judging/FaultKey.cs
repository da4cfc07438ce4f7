using Microsoft.CodeAnalysis;
using TypedIpp.Analyzers.Memory;
using TypedIpp.Core.Evaluation;

namespace TypedIpp.Analyzers.Judging;

/// <summary>Identifies a fault in the source, whichever scenario, delivery or caller shows it.</summary>
internal sealed record FaultKey(string Problem, Location Statement, Location? Value, Location? OtherStatement)
{
    public static FaultKey Of(Finding finding, Site origin)
    {
        var other = finding.OtherOrigin as Site;
        return new(finding.Problem, origin.Node.GetLocation(), origin.Value?.GetLocation(), other?.Node.GetLocation());
    }
}

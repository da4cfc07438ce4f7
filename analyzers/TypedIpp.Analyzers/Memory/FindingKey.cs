using Microsoft.CodeAnalysis.Text;
using TypedIpp.Core.Evaluation;

namespace TypedIpp.Analyzers.Memory;

/// <summary>What makes findings on different paths the same finding.</summary>
internal sealed record FindingKey(Fault Fault, TextSpan Span, string Problem)
{
    public static FindingKey Of(Finding finding)
    {
        var site = finding.Origin as Site;
        return new FindingKey(finding.Fault, site?.Span ?? default, finding.Problem);
    }
}

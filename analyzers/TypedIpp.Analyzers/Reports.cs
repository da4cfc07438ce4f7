using Microsoft.CodeAnalysis;
using TypedIpp.Analyzers.Flow;
using TypedIpp.Rules;

namespace TypedIpp.Analyzers;

/// <summary>Turns findings into diagnostics.</summary>
internal static class Reports
{
    /// <summary>Several paths may find one fault. It is reported once, at the greatest strength.</summary>
    public static IEnumerable<Diagnostic> From(IEnumerable<Finding> findings) =>
        findings.Where(finding => finding.Origin is Site)
            .GroupBy(Verdicts.KeyOf)
            .Select(same => ToDiagnostic(same.OrderByDescending(finding => finding.IsError).First()));

    private static Diagnostic ToDiagnostic(Finding finding)
    {
        Location[] others = finding.OtherOrigin is Site other ? [other.Location] : [];
        return Diagnostic.Create(Descriptors.Of(finding), ((Site)finding.Origin!).Location, others, FixHints.For(finding), finding.Message);
    }
}

using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using TypedIpp.Tables;

namespace TypedIpp.Generator;

/// <summary>Reports faults in tables and settings as IPP0xxx diagnostics.</summary>
internal static class Diagnostics
{
    private static readonly Dictionary<Cause, DiagnosticDescriptor> Descriptors = Cause.All.ToDictionary(
        cause => cause,
        Describe
    );

    public static void Report(SourceProductionContext output, EquatableArray<Problem> problems)
    {
        foreach (var problem in problems)
        {
            output.ReportDiagnostic(
                Diagnostic.Create(Descriptors[problem.Cause], Locate(problem.Position), problem.Message)
            );
        }
    }

    private static Location Locate(Position position)
    {
        if (position.File is null)
            return Location.None;

        var start = new LinePosition(position.Line - 1, position.Column - 1);
        return Location.Create(position.File, default, new LinePositionSpan(start, start));
    }

    private static DiagnosticDescriptor Describe(Cause cause)
    {
        var severity = cause.Severity switch
        {
            Severity.Error => DiagnosticSeverity.Error,
            Severity.Warning => DiagnosticSeverity.Warning,
            _ => DiagnosticSeverity.Info,
        };
        return new DiagnosticDescriptor(
            cause.Id,
            cause.Title,
            "{0}",
            "TypedIpp.Tables",
            severity,
            isEnabledByDefault: true,
            helpLinkUri: HelpLinks.For(cause.Id)
        );
    }
}

using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using TypedIpp.Analyzers;

namespace TypedIpp.Benchmarks.Build;

// These are for analyzers that a compiler loads.
#pragma warning disable RS1036, RS1041

/// <summary>Asks for each body's control-flow graph and does nothing with it, which shows what is the compiler's part.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class IdleAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        new IppAnalyzer().SupportedDiagnostics;

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.RegisterOperationBlockAction(body => body.GetControlFlowGraph(body.OperationBlocks[0]));
    }
}

using System.CodeDom.Compiler;
using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using TypedIpp.Analyzers.Flow;
using TypedIpp.Analyzers.Symbols;
using TypedIpp.Core.Evaluation;

namespace TypedIpp.Analyzers;

/// <summary>Reports the IPP attributes that a method certainly gets wrong.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class IppAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => Descriptors.All;

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();

        // Generated code is not analyzed. Asked to filter reports as well, the compiler would scan each file that has one.
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.RegisterCompilationStartAction(static start =>
        {
            var printers = new PrinterProfiles(start.Options, start.CancellationToken);
            var index = new ModelIndex(start.Compilation, printers);
            start.RegisterAdditionalFileAction(printers.ReportFault);
            start.RegisterOperationBlockAction(body => Analyze(body, index));
        });
    }

    private static void Analyze(OperationBlockAnalysisContext context, ModelIndex index)
    {
        IOperation? analyzed = null;
        foreach (var block in context.OperationBlocks)
        {
            // A constructor's initializer and its body are two blocks of one graph.
            if (block.Kind == OperationKind.Attribute || !index.IsUsedIn(block) || RootOf(block) == analyzed)
                continue;

            analyzed = RootOf(block);
            foreach (
                var verdict in BodyAnalysis
                    .Run(analyzed, context.GetControlFlowGraph(block), index, context.CancellationToken)
                    .ByKey.Entries
            )
            {
                if (verdict.Value.Origin is Site site && !IsGenerated(context.OwningSymbol, site))
                    context.ReportDiagnostic(ToDiagnostic(verdict.Value, site));
            }
        }
    }

    /// <summary>The generated code that the compiler does hand over: a marked property's accessors, and hidden lines.</summary>
    private static bool IsGenerated(ISymbol owner, Site site) =>
        (owner as IMethodSymbol)
            ?.AssociatedSymbol?.GetAttributes()
            .Any(attribute => attribute.AttributeClass?.Name == nameof(GeneratedCodeAttribute)) == true
        || (
            site.Node.SyntaxTree.HasHiddenRegions()
            && site.Node.SyntaxTree.GetLineVisibility(site.Span.Start) == LineVisibility.Hidden
        );

    private static Diagnostic ToDiagnostic(Finding finding, Site site)
    {
        Location[] others = finding.OtherOrigin is Site other ? [other.Location] : [];
        return Diagnostic.Create(
            Descriptors.Of(finding),
            site.Location,
            others,
            FixHints.For(finding),
            finding.Message
        );
    }

    private static IOperation RootOf(IOperation operation) =>
        operation.Parent is { } parent ? RootOf(parent) : operation;
}

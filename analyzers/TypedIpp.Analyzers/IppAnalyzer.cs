using System.CodeDom.Compiler;
using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;
using TypedIpp.Analyzers.Judging;
using TypedIpp.Analyzers.Memory;
using TypedIpp.Analyzers.Paths;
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

        // Generated code is not analyzed. If the compiler were asked to filter the reports as well, it would scan each
        // file that has one.
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.RegisterCompilationStartAction(StartCompilation);
    }

    private static void StartCompilation(CompilationStartAnalysisContext context)
    {
        var printers = new PrinterProfiles(context.Options, context.CancellationToken);
        var index = new ModelIndex(context.Compilation);
        context.RegisterAdditionalFileAction(file => ReportUnreadableProfile(file, printers));
        context.RegisterOperationBlockAction(body => Analyze(body, index, printers));
    }

    private static void ReportUnreadableProfile(AdditionalFileAnalysisContext context, PrinterProfiles printers)
    {
        var file = context.AdditionalFile;
        if (printers.FindError(file) is not { } error)
            return;

        // Roslyn counts lines and columns from zero.
        var position = new LinePosition(error.Line - 1, error.Column - 1);
        var location = Location.Create(file.Path, textSpan: default, new LinePositionSpan(position, position));
        context.ReportDiagnostic(Diagnostic.Create(Descriptors.UnreadableProfile, location, error.Problem));
    }

    private static void Analyze(OperationBlockAnalysisContext context, ModelIndex index, PrinterProfiles printers)
    {
        IOperation? lastAnalyzed = null;
        foreach (var block in context.OperationBlocks)
        {
            if (block.Kind == OperationKind.Attribute || !index.IsUsedIn(block))
                continue;

            // A constructor's initializer and its body are two blocks of one graph.
            var body = RootOf(block);
            if (body == lastAnalyzed)
                continue;

            lastAnalyzed = body;
            var graph = context.GetControlFlowGraph(block);
            var findings = BodyAnalysis.Run(body, graph, index, printers, context.CancellationToken);
            foreach (var entry in findings.ByKey.Entries)
                Report(context, entry.Value);
        }
    }

    private static void Report(OperationBlockAnalysisContext context, Finding finding)
    {
        if (finding.Origin is not Site site)
            return;

        // The compiler hands over these two kinds of generated code, though it is asked not to.
        if (IsAccessorOfGeneratedMember(context.OwningSymbol) || IsOnHiddenLine(site))
            return;

        Location[] otherLocations = [];
        if (finding.OtherOrigin is Site other)
            otherLocations = [other.Location];

        var descriptor = Descriptors.Of(finding);
        var hints = FixHints.For(finding);
        var diagnostic = Diagnostic.Create(descriptor, site.Location, otherLocations, hints, finding.Message);
        context.ReportDiagnostic(diagnostic);
    }

    private static bool IsAccessorOfGeneratedMember(ISymbol owner)
    {
        if (owner is not IMethodSymbol { AssociatedSymbol: { } member })
            return false;

        var attributes = member.GetAttributes();
        return attributes.Any(attribute => attribute.AttributeClass?.Name == nameof(GeneratedCodeAttribute));
    }

    private static bool IsOnHiddenLine(Site site)
    {
        var tree = site.Node.SyntaxTree;
        return tree.HasHiddenRegions() && tree.GetLineVisibility(site.Span.Start) == LineVisibility.Hidden;
    }

    private static IOperation RootOf(IOperation operation)
    {
        while (operation.Parent is { } parent)
            operation = parent;
        return operation;
    }
}

using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;
using TypedIpp.Analyzers.Comparisons;
using TypedIpp.Analyzers.Judging;
using TypedIpp.Analyzers.Memory;
using TypedIpp.Analyzers.Paths;
using TypedIpp.Analyzers.Symbols;
using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Schema;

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

        // Razor's output is generated code, so UserCode decides what is analyzed and reported, and not the compiler.
        context.ConfigureGeneratedCodeAnalysis(
            GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics
        );
        context.RegisterCompilationStartAction(StartCompilation);
    }

    private static void StartCompilation(CompilationStartAnalysisContext context)
    {
        var printers = new PrinterProfiles(context.Options, context.CancellationToken);
        var index = new ModelIndex(context.Compilation);
        var comparedStrings = new ComparedStrings();
        var userCode = new UserCode();
        context.RegisterAdditionalFileAction(file => ReportUnreadableProfile(file, printers));

        // An action for all bodies makes the compiler build the operations of generated code too, which for the model
        // is costly. Asking type by type avoids that, but costs a little for each type.
        var holdsModel = context.Compilation.Assembly.TypeNames.Contains(Conventions.ModelClass);
        if (holdsModel)
            context.RegisterSymbolStartAction(StartType, SymbolKind.NamedType);
        else
            context.RegisterOperationBlockAction(AnalyzeBody);

        void StartType(SymbolStartAnalysisContext type)
        {
            if (userCode.MayBeIn(type))
                type.RegisterOperationBlockAction(AnalyzeBody);
        }

        void AnalyzeBody(OperationBlockAnalysisContext body)
        {
            if (!userCode.MayBeIn(body))
                return;

            CheckComparisons(body, comparedStrings);
            Analyze(body, index, printers);
        }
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

    private static void CheckComparisons(OperationBlockAnalysisContext context, ComparedStrings comparedStrings)
    {
        foreach (var block in context.OperationBlocks)
        {
            foreach (var finding in comparedStrings.Check(block))
                Report(context, finding);
        }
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
        if (finding.Origin is not Site site || !UserCode.Includes(context, site.Location))
            return;

        Location[] otherLocations = [];
        if (finding.OtherOrigin is Site other)
            otherLocations = [other.Location];

        var descriptor = Descriptors.Of(finding);
        var hints = FixHints.For(finding);
        var diagnostic = Diagnostic.Create(descriptor, site.Location, otherLocations, hints, finding.Message);
        context.ReportDiagnostic(diagnostic);
    }

    private static IOperation RootOf(IOperation operation)
    {
        while (operation.Parent is { } parent)
            operation = parent;
        return operation;
    }
}

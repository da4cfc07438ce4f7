using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;
using TypedIpp.Analyzers.Comparisons;
using TypedIpp.Analyzers.Judging;
using TypedIpp.Analyzers.Reporting;
using TypedIpp.Analyzers.Source;
using TypedIpp.Analyzers.Symbols;
using TypedIpp.Core.Schema;

namespace TypedIpp.Analyzers;

/// <summary>Reports the IPP attributes that a program gets wrong.</summary>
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
        var code = new Codebase(context.Compilation, new ModelIndex(context.Compilation));
        var analyses = new Analyses(code, printers);
        var comparedStrings = new ComparedStrings(code.Index);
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
            CheckTickets(body, code, analyses);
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
                Tell(context, Report.OfComparison(finding));
        }
    }

    private static void CheckTickets(OperationBlockAnalysisContext context, Codebase code, Analyses analyses)
    {
        // A constructor's initializer and its body are two blocks under one root.
        var block = context.OperationBlocks.FirstOrDefault(block => IsCode(block) && code.Relevance.IsRelevant(block));
        if (block is null)
            return;

        var body = code.Bodies.Adopt(context.OwningSymbol, RootOf(block));
        var responsibility = new Responsibility(code, analyses, context.CancellationToken);
        foreach (var report in responsibility.ReportsOf(body))
            Tell(context, report);
    }

    private static bool IsCode(IOperation block) =>
        block.Kind is not (OperationKind.Attribute or OperationKind.ParameterInitializer);

    private static void Tell(OperationBlockAnalysisContext context, Report report)
    {
        if (!UserCode.Includes(context, report.Location))
            return;

        var descriptor = Descriptors.Of(report.Id);
        var hints = FixHints.For(report.Finding);
        var diagnostic = Diagnostic.Create(descriptor, report.Location, report.OtherLocations, hints, report.Message);
        context.ReportDiagnostic(diagnostic);
    }

    private static IOperation RootOf(IOperation operation)
    {
        while (operation.Parent is { } parent)
            operation = parent;
        return operation;
    }
}

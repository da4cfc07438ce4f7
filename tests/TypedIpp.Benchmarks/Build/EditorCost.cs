using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;
using TypedIpp.Analyzers;

namespace TypedIpp.Benchmarks.Build;

/// <summary>What the analyzer adds to the diagnostics of one file, after an edit to one of its methods.</summary>
internal sealed class EditorCost(Compilation project)
{
    private const int Products = 10;
    private const int WarmUps = 8;
    private const int Rounds = 11;
    private const string EditedCall = "Presets.Draft.WithCopies(";

    private const string Usings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        """;

    private static readonly DiagnosticAnalyzer Ours = new IppAnalyzer();
    private static readonly DiagnosticAnalyzer Idle = new IdleAnalyzer();

    // An editor gets the compiler's diagnostics from this analyzer, which is not public.
    private static readonly DiagnosticAnalyzer Compiler = (DiagnosticAnalyzer)
        Activator.CreateInstance(
            typeof(CSharpCompilation).Assembly.GetType(
                "Microsoft.CodeAnalysis.Diagnostics.CSharp.CSharpCompilerDiagnosticAnalyzer",
                throwOnError: true
            )
        );

    private int _edits;

    public static void Measure()
    {
        var source = PrintShop.OneFile(Products);
        Console.WriteLine($"One file of {source.Count('\n') + 1} lines");

        Console.WriteLine("With the model referenced:");
        new EditorCost(WithSettings(InMemoryProject.CompileWithModel(source))).Compare();

        Console.WriteLine("With the model generated in the project:");
        var holder = WithSettings(InMemoryProject.Compile(source));
        InMemoryProject.Driver().RunGeneratorsAndUpdateCompilation(holder, out var generated, out _);
        new EditorCost(generated).Compare();

        ListGrowth.Measure();
    }

    private static CSharpCompilation WithSettings(CSharpCompilation compilation) =>
        compilation
            .AddSyntaxTrees(CSharpSyntaxTree.ParseText(Usings))
            .WithOptions(compilation.Options.WithNullableContextOptions(NullableContextOptions.Enable));

    private static void Show(string what, double time, double baseline) =>
        Console.WriteLine($"  {what}: {time * 1000:0} ms against {baseline * 1000:0} ms, ratio {time / baseline:0.00}");

    private static void Ask(SemanticModel file)
    {
        var error = file.GetDiagnostics().FirstOrDefault(found => found.Severity == DiagnosticSeverity.Error);
        if (error is not null)
            throw new InvalidOperationException($"The file does not compile: {error}");
    }

    private static void Analyze(SemanticModel file, ImmutableArray<DiagnosticAnalyzer> analyzers)
    {
        // Editors run the analyzers of one file on one thread.
        var options = new CompilationWithAnalyzersOptions(
            new AnalyzerOptions([]),
            onAnalyzerException: null,
            concurrentAnalysis: false,
            logAnalyzerExecutionTime: false
        );
        var analysis = file.Compilation.WithAnalyzers(analyzers, options);
        var ofSyntax = analysis.GetAnalyzerSyntaxDiagnosticsAsync(file.SyntaxTree, default).Result;
        var ofMeaning = analysis.GetAnalyzerSemanticDiagnosticsAsync(file, filterSpan: null, default).Result;

        // An analyzer that skipped the file, or that crashed, would look fast.
        var ids = ofSyntax.Concat(ofMeaning).Select(found => found.Id).ToArray();
        if (ids.Contains(PrintShop.PlantedWarning) != analyzers.Contains(Ours) || ids.Contains("AD0001"))
            throw new InvalidOperationException($"The analyzer did not run as it should: {string.Join(' ', ids)}");
    }

    private static void AskThenAnalyze(SemanticModel file, DiagnosticAnalyzer analyzer)
    {
        Ask(file);
        Analyze(file, [analyzer]);
    }

    private void Compare()
    {
        var times = Alternation.Medians(
            WarmUps,
            Rounds,
            () => AfterEdit(Ask),
            () => AfterEdit(file => AskThenAnalyze(file, Ours)),
            () => AfterEdit(file => AskThenAnalyze(file, Idle)),
            () => AfterEdit(file => Analyze(file, [Compiler])),
            () => AfterEdit(file => Analyze(file, [Compiler, Ours])),
            () => AfterEdit(file => Analyze(file, [Compiler, Idle]))
        );

        // Roslyn binds the file again for a separate request, whatever the analyzer does.
        Show("The semantic model, then the analyzer", times[1], times[0]);
        Show("The same with an analyzer that does nothing", times[2], times[0]);
        Show("The compiler and the analyzer in one request", times[4], times[3]);
        Show("The same with an analyzer that does nothing", times[5], times[3]);
    }

    private double AfterEdit(Action<SemanticModel> diagnose)
    {
        _edits++;
        var tree = project.SyntaxTrees.First();
        var text = tree.GetText();
        var argument = text.ToString().IndexOf(EditedCall, StringComparison.Ordinal) + EditedCall.Length;
        var change = new TextChange(new TextSpan(argument, length: 0), $"{_edits}");
        var edited = tree.WithChangedText(text.WithChanges(change));

        project = project.ReplaceSyntaxTree(tree, edited);
        var file = project.GetSemanticModel(edited);
        var seconds = Alternation.SecondsOf(() => diagnose(file));

        project = project.ReplaceSyntaxTree(edited, tree);
        return seconds;
    }
}

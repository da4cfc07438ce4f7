using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using TypedIpp.Analyzers;

namespace TypedIpp.Compiler.Tests.Harness;

/// <summary>Compiles a user's code against a model, and runs the analyzer or the code itself.</summary>
internal static class Analysis
{
    public const string Usings =
        "using System; using System.Collections.Generic; using System.IO; using System.Linq; using System.Threading.Tasks; using TypedIpp;\n";

    public static CSharpCompilation Compile(
        string source,
        Library model = null,
        OutputKind kind = OutputKind.DynamicallyLinkedLibrary
    )
    {
        var compilation = new UserProject
        {
            Source = Usings + source,
            References = [(model ?? Library.Stock).Reference],
        }.Compile();
        return compilation.WithOptions(compilation.Options.WithOutputKind(kind));
    }

    /// <summary>Everything that the analyzer reports, in source order. An exception in it shows as AD0001.</summary>
    public static async Task<Diagnostic[]> DiagnoseAsync(Compilation compilation, params AdditionalText[] files)
    {
        var diagnostics = await compilation
            .WithAnalyzers([new IppAnalyzer()], new AnalyzerOptions([.. files], new UserProject.Options([])))
            .GetAnalyzerDiagnosticsAsync();
        return
        [
            .. diagnostics
                .OrderBy(diagnostic => diagnostic.Location.SourceSpan.Start)
                .ThenBy(diagnostic => diagnostic.Id),
        ];
    }

    /// <summary>What an editor shows for one open file, without an analysis of the whole project.</summary>
    public static async Task<Diagnostic[]> DiagnoseOpenFileAsync(Compilation compilation, SyntaxTree file)
    {
        var analysis = compilation.WithAnalyzers([new IppAnalyzer()]);
        return
        [
            .. await analysis.GetAnalyzerSemanticDiagnosticsAsync(
                compilation.GetSemanticModel(file),
                filterSpan: null,
                default
            ),
        ];
    }

    /// <summary>The errors and warnings in code that must compile.</summary>
    public static async Task<Diagnostic[]> WarningsAsync(Compilation compilation, params AdditionalText[] files)
    {
        AssertCompiles(compilation);
        return
        [
            .. (await DiagnoseAsync(compilation, files)).Where(diagnostic =>
                diagnostic.Severity >= DiagnosticSeverity.Warning
            ),
        ];
    }

    public static void AssertCompiles(Compilation compilation) =>
        Assert.Empty(compilation.GetDiagnostics().Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error));

    public static string TextAt(Location location) => location.SourceTree.GetText().ToString(location.SourceSpan);

    public static Type Load(Compilation compilation, string typeName, Library model = null)
    {
        using var image = new MemoryStream();
        Assert.Empty(
            compilation.Emit(image).Diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error)
        );
        image.Position = 0;
        return (model ?? Library.Stock).Context.LoadFromStream(image).GetType(typeName, throwOnError: true);
    }

    public static T Call<T>(this Type type, string method, params object[] arguments) =>
        (T)type.GetMethod(method).Invoke(null, BindingFlags.DoNotWrapExceptions, null, arguments, null);

    /// <summary>Gives the object that an expression builds to both judges.</summary>
    public static async Task<(Diagnostic[] Analyzer, IppViolation[] Runtime)> JudgeAsync(
        string expression,
        Library model = null
    )
    {
        var compilation = Compile(
            $"public static class Case {{ public static IReadOnlyList<IppViolation> Run() => ({expression}).Validate(); }}",
            model
        );
        return (
            await WarningsAsync(compilation),
            [.. Load(compilation, "Case", model).Call<IReadOnlyList<IppViolation>>("Run")]
        );
    }

    /// <summary>Asserts that the analyzer and <c>Validate()</c> both find exactly these IDs.</summary>
    public static async Task AssertBothFindAsync(string ids, string expression, Library model = null)
    {
        var (analyzer, runtime) = await JudgeAsync(expression, model);
        var expected = ids.Split(' ', StringSplitOptions.RemoveEmptyEntries).Order();
        Assert.True(
            expected.SequenceEqual(runtime.Select(violation => violation.Id).Order()),
            $"Validate() found:\n{string.Join("\n", runtime.AsEnumerable())}"
        );
        Assert.True(
            expected.SequenceEqual(analyzer.Select(diagnostic => diagnostic.Id).Order()),
            $"The analyzer found:\n{string.Join("\n", analyzer.AsEnumerable())}"
        );
    }
}

using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;
using TypedIpp.Generator;

namespace TypedIpp.Benchmarks.Build;

/// <summary>Runs the generator and the analyzer without MSBuild.</summary>
internal static class InMemoryProject
{
    private static readonly MetadataReference[] Framework =
    [
        .. Basic.Reference.Assemblies.Net100.References.All,
        MetadataReference.CreateFromFile(typeof(IppView).Assembly.Location),
    ];

    public static CSharpCompilation Compile(string source) =>
        CSharpCompilation.Create(
            "User",
            [CSharpSyntaxTree.ParseText(source)],
            Framework,
            new(OutputKind.DynamicallyLinkedLibrary)
        );

    /// <summary>A compilation that takes its model from this assembly.</summary>
    public static CSharpCompilation CompileWithModel(string source) =>
        Compile(source).AddReferences(MetadataReference.CreateFromFile(typeof(JobTemplate).Assembly.Location));

    public static GeneratorDriver Driver(params string[] tables) =>
        CSharpGeneratorDriver.Create(
            [new IppGenerator().AsSourceGenerator()],
            tables.Select(text => new Table(text)),
            optionsProvider: new AllAreTables()
        );

    public static int Analyze(Compilation compilation, DiagnosticAnalyzer analyzer) =>
        compilation.WithAnalyzers([analyzer]).GetAnalyzerDiagnosticsAsync().Result.Length;

    private sealed class Table(string text) : AdditionalText
    {
        public override string Path => "acme.txt";

        public override SourceText GetText(CancellationToken cancellationToken = default) => SourceText.From(text);
    }

    private sealed class AllAreTables : AnalyzerConfigOptionsProvider
    {
        public override AnalyzerConfigOptions GlobalOptions => new Always(null);

        public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => new Always(null);

        public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) => new Always("table");
    }

    private sealed class Always(string answer) : AnalyzerConfigOptions
    {
        public override bool TryGetValue(string key, out string value) => (value = answer) is not null;
    }
}

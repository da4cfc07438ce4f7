using System.Collections.Immutable;
using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;
using TypedIpp.Generator;

namespace TypedIpp.Compiler.Tests.Harness;

internal sealed class TextFile(string path, string text) : AdditionalText
{
    public override string Path => path;

    public override SourceText GetText(CancellationToken cancellationToken = default) =>
        text is null ? null : SourceText.From(text);
}

/// <summary>A user's project in memory: tables, settings and source, with the generator run over them.</summary>
internal sealed record UserProject
{
    private static readonly MetadataReference[] Framework =
    [
        .. Basic.Reference.Assemblies.Net100.References.All,
        MetadataReference.CreateFromFile(typeof(IppView).Assembly.Location),
    ];

    public TextFile[] Tables { get; init; } = [];

    public Dictionary<string, string> Settings { get; init; } = [];

    public string Source { get; init; } = "";

    public MetadataReference[] References { get; init; } = [];

    public LanguageVersion Language { get; init; } = LanguageVersion.CSharp12;

    public string[] Symbols { get; init; } = [];

    public CSharpParseOptions ParseOptions => new(Language, DocumentationMode.Diagnose, preprocessorSymbols: Symbols);

    public static UserProject With(string table, string path = "acme.txt") => new() { Tables = [new(path, table)] };

    public static byte[] Emit(Compilation compilation)
    {
        using var image = new MemoryStream();
        var result = compilation.Emit(image);
        Assert.Empty(result.Diagnostics.Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning).Take(5));
        return image.ToArray();
    }

    public CSharpCompilation Compile(params string[] generated) =>
        CSharpCompilation.Create(
            $"User{Guid.NewGuid():N}",
            generated
                .Prepend(Source)
                .Select(
                    (text, index) =>
                        CSharpSyntaxTree.ParseText(text, ParseOptions, index == 0 ? "User.cs" : $"{index}.g.cs")
                ),
            [.. Framework, .. References],
            new CSharpCompilationOptions(
                OutputKind.DynamicallyLinkedLibrary,
                warningLevel: 9999,
                specificDiagnosticOptions: [new("CS1701", ReportDiagnostic.Suppress)], // as the SDK does
                nullableContextOptions: Language >= LanguageVersion.CSharp8
                    ? NullableContextOptions.Enable
                    : NullableContextOptions.Disable
            )
        );

    public GeneratorDriver CreateDriver() =>
        CSharpGeneratorDriver.Create(
            [new IppGenerator().AsSourceGenerator()],
            Tables,
            ParseOptions,
            new Options(Settings),
            new GeneratorDriverOptions(default, trackIncrementalGeneratorSteps: true)
        );

    public Generated Generate()
    {
        var driver = CreateDriver()
            .RunGeneratorsAndUpdateCompilation(Compile(), out var compilation, out var diagnostics);
        Assert.Null(driver.GetRunResult().Results[0].Exception);
        return new Generated(compilation, diagnostics, driver.GetRunResult().Results[0].GeneratedSources);
    }

    internal sealed class Options(Dictionary<string, string> settings) : AnalyzerConfigOptionsProvider
    {
        public override AnalyzerConfigOptions GlobalOptions { get; } =
            new Values(key => settings.GetValueOrDefault(key.Replace("build_property.", "")));

        public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => new Values(_ => null);

        public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) =>
            new Values(_ => textFile.Path.EndsWith(".conf", StringComparison.Ordinal) ? "printer" : "table");
    }

    internal sealed class Values(Func<string, string> find) : AnalyzerConfigOptions
    {
        public override bool TryGetValue(string key, out string value) => (value = find(key)) is not null;
    }
}

internal sealed record Generated(
    Compilation Compilation,
    ImmutableArray<Diagnostic> Diagnostics,
    ImmutableArray<GeneratedSourceResult> Files
)
{
    public string Text => string.Concat(Files.Select(file => file.SourceText.ToString()));

    public IEnumerable<Diagnostic> Warnings =>
        Diagnostics.Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning);

    public void AssertCompiles() =>
        Assert.Empty(
            Compilation.GetDiagnostics().Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning).Take(5)
        );

    /// <summary>Compiles without a warning, XML docs included, and loads the result.</summary>
    public Library Load()
    {
        var image = UserProject.Emit(Compilation);
        var context = new AssemblyLoadContext(null);
        return new Library(
            MetadataReference.CreateFromImage(image),
            context.LoadFromStream(new MemoryStream(image)),
            context
        );
    }
}

/// <summary>A compiled model, for other compilations to reference and run against.</summary>
internal sealed record Library(MetadataReference Reference, Assembly Assembly, AssemblyLoadContext Context)
{
    private static readonly Lazy<Library> LazyStock = new(() => new UserProject().Generate().Load());

    /// <summary>What a project with no settings gets.</summary>
    public static Library Stock => LazyStock.Value;

    public Type Type(string name) => Assembly.GetType($"TypedIpp.{name}", throwOnError: true);

    /// <summary>The type of a property, as C# would show it without namespaces or a question mark.</summary>
    public string TypeOf(string type, string property) => Show(Type(type).GetProperty(property)?.PropertyType);

    public static string Show(Type type) =>
        type switch
        {
            null => null,
            _ when Nullable.GetUnderlyingType(type) is { } inner => Show(inner),
            { IsGenericType: true } => $"{type.Name[..type.Name.IndexOf('`')]}<{Show(type.GenericTypeArguments[0])}>",
            _ => type.Name,
        };
}

using BenchmarkDotNet.Attributes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using TypedIpp.Analyzers;
using TypedIpp.Benchmarks.Build;
using TypedIpp.Benchmarks.Codec;

namespace TypedIpp.Benchmarks;

/// <summary>Each kind of work at one size and at ten times that, and the generator's cold run against its run after an edit.</summary>
[MemoryDiagnoser(displayGenColumns: false)]
[CategoriesColumn]
public class ScalingBenchmarks
{
    private readonly byte[][] _messages = [MessageOf(100), MessageOf(1000)];
    private readonly string[] _tables = [TableOf(1000), TableOf(10_000)];
    private readonly string[] _methods = [MethodOf(50), MethodOf(500)];
    private readonly string[] _sharingMethods = [SharingMethodOf(100), SharingMethodOf(1000)];
    private readonly string[] _initializers = [InitializerOf(100), InitializerOf(1000)];
    private readonly Compilation _empty = InMemoryProject.Compile("");
    private readonly Compilation _withModel = InMemoryProject.CompileWithModel("");
    private GeneratorDriver _warm;

    [Benchmark(Baseline = true)]
    [BenchmarkCategory("Message")]
    public int Message() => Workloads.ReadAll(_messages[0]);

    [Benchmark]
    [BenchmarkCategory("Message")]
    public int TenfoldMessage() => Workloads.ReadAll(_messages[1]);

    [Benchmark(Baseline = true)]
    [BenchmarkCategory("Table")]
    public object Table() => InMemoryProject.Driver(_tables[0]).RunGenerators(_empty);

    [Benchmark]
    [BenchmarkCategory("Table")]
    public object TenfoldTable() => InMemoryProject.Driver(_tables[1]).RunGenerators(_empty);

    [Benchmark(Baseline = true)]
    [BenchmarkCategory("Method")]
    public int Method() => Analyze(_methods[0]);

    [Benchmark]
    [BenchmarkCategory("Method")]
    public int TenfoldMethod() => Analyze(_methods[1]);

    [Benchmark(Baseline = true)]
    [BenchmarkCategory("Sharing method")]
    public int SharingMethod() => Analyze(_sharingMethods[0]);

    [Benchmark]
    [BenchmarkCategory("Sharing method")]
    public int TenfoldSharingMethod() => Analyze(_sharingMethods[1]);

    [Benchmark(Baseline = true)]
    [BenchmarkCategory("Initializer")]
    public int Initializer() => Analyze(_initializers[0]);

    [Benchmark]
    [BenchmarkCategory("Initializer")]
    public int TenfoldInitializer() => Analyze(_initializers[1]);

    [Benchmark(Baseline = true)]
    [BenchmarkCategory("Method, compiler alone")]
    public int IdleMethod() => Analyze(_methods[0], new IdleAnalyzer());

    [Benchmark]
    [BenchmarkCategory("Method, compiler alone")]
    public int TenfoldIdleMethod() => Analyze(_methods[1], new IdleAnalyzer());

    [Benchmark(Baseline = true)]
    [BenchmarkCategory("Initializer, compiler alone")]
    public int IdleInitializer() => Analyze(_initializers[0], new IdleAnalyzer());

    [Benchmark]
    [BenchmarkCategory("Initializer, compiler alone")]
    public int TenfoldIdleInitializer() => Analyze(_initializers[1], new IdleAnalyzer());

    // With a table, because the model of a project that has none is kept for the life of the process.
    [Benchmark(Baseline = true)]
    [BenchmarkCategory("Generator")]
    public object ColdRun() => InMemoryProject.Driver(TableOf(1)).RunGenerators(_empty);

    [Benchmark]
    [BenchmarkCategory("Generator")]
    public object RunAfterEdit() =>
        _warm = (_warm ?? (GeneratorDriver)ColdRun()).RunGenerators(Edited(_empty, "class Edited { }"));

    private static Compilation Edited(Compilation compilation, string source) =>
        compilation.ReplaceSyntaxTree(
            compilation.SyntaxTrees.Single(),
            Microsoft.CodeAnalysis.CSharp.CSharpSyntaxTree.ParseText(source)
        );

    private static byte[] MessageOf(int media) =>
        new IppMessage(0)
            .Add(
                new PrinterAttributes
                {
                    MediaColDatabase =
                    [
                        .. Enumerable
                            .Range(1, media)
                            .Select(size => new MediaColDatabase(
                                MediaCol.FromMedia($"custom_a_{size}x2000mm").Attributes
                            )),
                    ],
                }
            )
            .Encode();

    private static string TableOf(int attributes) =>
        $"Job Template attributes:\n{string.Concat(Enumerable.Range(0, attributes).Select(index => $"acme-{index} (type2 keyword)\n"))}\n"
        + $"Attributes (attribute syntax)\n  Keyword Attribute Value\n{string.Concat(Enumerable.Range(0, attributes).Select(index => $"acme-{index} (type2 keyword)\n  gold\n"))}";

    private static string MethodOf(int tickets) =>
        InMethod(
            Repeat(tickets, index =>
                $"var job{index} = new JobTemplate {{ Copies = 2 }}; if (mode == {index}) job{index}.Media = \"Blue\"; else job{index}.MediaCol = new(); Send(job{index});"
            )
        );

    private static string SharingMethodOf(int tickets) =>
        InMethod(
            "var media = new MediaCol();"
                + Repeat(tickets, index => $"if (mode == {index}) Send(new JobTemplate {{ MediaCol = media }});")
        );

    private static string InitializerOf(int media) =>
        InMethod(
            $"Send(new PrinterAttributes {{ MediaColDatabase = [{Repeat(media, size => $"new() {{ MediaSize = new() {{ XDimension = {size}, YDimension = 2 }} }},")}] }});"
        );

    private static string InMethod(string body) =>
        $"using TypedIpp; class C {{ void Send(IppView view) {{ }} void M(int mode) {{ {body} }} }}";

    private static string Repeat(int count, Func<int, string> line) =>
        string.Join('\n', Enumerable.Range(1, count).Select(line));

    private int Analyze(string source, DiagnosticAnalyzer analyzer = null) =>
        InMemoryProject.Analyze(Edited(_withModel, source), analyzer ?? new IppAnalyzer());
}

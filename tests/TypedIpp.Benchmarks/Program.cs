using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Horology;
using TypedIpp.Benchmarks;
using TypedIpp.Benchmarks.Build;
using TypedIpp.Benchmarks.Codec;
using TypedIpp.Benchmarks.Linear;
using TypedIpp.Benchmarks.Server;

// In one process, so that each ratio compares two things under the same conditions.
var config = DefaultConfig
    .Instance.AddJob(
        Job.Default.WithToolchain(InProcessEmitToolchain.Instance)
            .WithIterationTime(TimeInterval.FromMilliseconds(200))
            .WithWarmupCount(10)
            .WithIterationCount(20)
    )
    .AddLogicalGroupRules(BenchmarkLogicalGroupRule.ByCategory)
    .WithArtifactsPath(Path.Combine(Shell.Repository, "artifacts", "benchmarks"));

var onlyInTurns = args is [_, "--in-turns"];
switch (onlyInTurns ? args[..1] : args)
{
    case ["codec"]:
        var codec = new CodecBenchmarks();
        codec.Load();
        return Run(codec, rounds: 101, turn: TimeSpan.FromMilliseconds(30));
    case ["server"]:
        await ServerCost.MeasureAsync();
        return 0;
    case ["validation"]:
        ValidationBenchmarks.Measure();
        return 0;
    case ["scaling"]:
        // Long turns, so that the small size pays its share of garbage collections too.
        return Run(new ScalingBenchmarks(), rounds: 11, turn: TimeSpan.FromMilliseconds(600));
    case ["linear"]:
        LinearCosts.Measure();
        return 0;
    case ["build"]:
        BuildCosts.MeasureRebuilds();
        return 0;
    case ["start-up"]:
        BuildCosts.MeasureStartUp();
        return 0;
    case ["analyzer"]:
        AnalyzerCost.Measure(isAlone: false);
        return 0;
    case ["analyzer-alone"]:
        AnalyzerCost.Measure(isAlone: true);
        return 0;
    case ["editor"]:
        EditorCost.Measure();
        return 0;
    default:
        Console.Error.WriteLine(
            "usage: dotnet run -c Release --project tests/TypedIpp.Benchmarks -- SET [--in-turns]\n"
                + "sets: codec, validation, server, scaling, linear, build, start-up, analyzer, analyzer-alone, editor"
        );
        return 2;
}

int Run(object benchmarks, int rounds, TimeSpan turn)
{
    if (!onlyInTurns && !BenchmarkRunner.Run(benchmarks.GetType(), config).Reports.All(report => report.Success))
        return 1;

    Alternation.Compare(benchmarks, rounds, turn);
    return 0;
}

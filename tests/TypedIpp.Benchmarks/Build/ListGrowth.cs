using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using TypedIpp.Analyzers;

namespace TypedIpp.Benchmarks.Build;

/// <summary>How the analyzer's time grows with the <c>Add</c> calls on one list.</summary>
internal static class ListGrowth
{
    private const int FewCalls = 100;

    public static void Measure()
    {
        Console.WriteLine($"From {FewCalls} to {FewCalls * 10} calls of Add on one list:");
        Compare("Numbers", "int", "PagesPerSubset", number => $"list.Add({number});");
        Compare("Optional numbers", "int", "PagesPerSubset", number => $"if (wanted[{number}]) list.Add({number});");
        Compare("Collections", "Overrides", "Overrides", number =>
            $$"""list.Add(new() { Pages = [new IppRange({{number}}, {{number}})], Sides = "one-sided" });"""
        );
    }

    private static void Compare(string what, string itemType, string property, Func<int, string> call)
    {
        string Source(int calls) =>
            $$"""
                using TypedIpp;

                class Tickets
                {
                    JobTemplate Make(bool[] wanted)
                    {
                        var list = new System.Collections.Generic.List<{{itemType}}>();
                        {{string.Join('\n', Enumerable.Range(1, calls).Select(call))}}
                        return new JobTemplate { {{property}} = list };
                    }
                }
                """;

        var few = Source(FewCalls);
        var many = Source(FewCalls * 10);
        var diagnostics = InMemoryProject.CompileWithModel(few).GetDiagnostics();
        if (diagnostics.FirstOrDefault(found => found.Severity == DiagnosticSeverity.Error) is { } error)
            throw new InvalidOperationException($"The method does not compile: {error}");

        var times = Alternation.Medians(
            warmUps: 1,
            rounds: 5,
            () => SecondsOf(few, new IppAnalyzer()),
            () => SecondsOf(many, new IppAnalyzer()),
            () => SecondsOf(few, new IdleAnalyzer()),
            () => SecondsOf(many, new IdleAnalyzer())
        );
        Console.WriteLine(
            $"  {what}: {times[1] * 1000:0} ms, ratio {times[1] / times[0]:0.0}; "
                + $"with an analyzer that does nothing {times[3] * 1000:0} ms, ratio {times[3] / times[2]:0.0}"
        );
    }

    private static double SecondsOf(string source, DiagnosticAnalyzer analyzer)
    {
        var compilation = InMemoryProject.CompileWithModel(source);
        return Alternation.SecondsOf(() => InMemoryProject.Analyze(compilation, analyzer));
    }
}

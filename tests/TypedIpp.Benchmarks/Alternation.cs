using System.Diagnostics;
using System.Reflection;
using BenchmarkDotNet.Attributes;

namespace TypedIpp.Benchmarks;

/// <summary>Measures things in turns. A shared machine changes its speed by a third from one second to the next, and so each gets the same.</summary>
internal static class Alternation
{
    /// <summary>The median of what each measurement returns. The first rounds warm up, and do not count.</summary>
    public static double[] Medians(int warmUps, int rounds, params Func<double>[] measurements)
    {
        var results = Enumerable
            .Range(0, warmUps + rounds)
            .Select(_ => Array.ConvertAll(measurements, measure => measure()))
            .ToArray()[warmUps..];
        return
        [
            .. measurements.Select((_, index) => results.Select(round => round[index]).Order().ElementAt(rounds / 2)),
        ];
    }

    public static double SecondsOf(Action action)
    {
        var start = Stopwatch.GetTimestamp();
        action();
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }

    /// <summary>Shows each benchmark of a class against the baseline of its category.</summary>
    public static void Compare(object benchmarks, int rounds, TimeSpan turn)
    {
        var categories = benchmarks
            .GetType()
            .GetMethods()
            .Where(method => method.IsDefined(typeof(BenchmarkAttribute)))
            .OrderByDescending(method => method.GetCustomAttribute<BenchmarkAttribute>().Baseline)
            .GroupBy(
                method => method.GetCustomAttribute<BenchmarkCategoryAttribute>().Categories[0],
                (_, methods) => methods.ToArray()
            );

        foreach (var methods in categories)
        {
            var times = Medians(
                2,
                rounds,
                [.. methods.Select<MethodInfo, Func<double>>(method => () => SecondsPerCall(method, benchmarks, turn))]
            );
            foreach (var (method, time) in methods.Zip(times).Skip(1))
            {
                var operations = methods[0].GetCustomAttribute<BenchmarkAttribute>().OperationsPerInvoke;
                var baseline = $"{methods[0].Name} ({times[0] * 1e6 / operations:0.0} µs)";
                Console.WriteLine($"In turns: {method.Name} against {baseline}, ratio {time / times[0]:0.000}");
            }
        }
    }

    private static double SecondsPerCall(MethodInfo method, object benchmarks, TimeSpan turn)
    {
        var (start, calls) = (Stopwatch.GetTimestamp(), 0);
        for (; Stopwatch.GetElapsedTime(start) < turn; calls++)
            method.Invoke(benchmarks, null);
        return Stopwatch.GetElapsedTime(start).TotalSeconds / calls;
    }
}

namespace TypedIpp.Benchmarks.Linear;

/// <summary>Shows how much longer each kind of work takes at ten times the size.</summary>
internal static class LinearCosts
{
    private const int Size = 1000;
    private const double TurnSeconds = 0.03;

    public static void Measure()
    {
        foreach (var (name, prepare) in LinearCases.All)
        {
            var small = prepare(Size);
            var large = prepare(10 * Size);
            var times = Alternation.Medians(1, 3, () => SecondsPerCall(small), () => SecondsPerCall(large));
            Console.WriteLine($"{name, -48} {times[1] * 1000, 9:0.00} ms, ratio {times[1] / times[0], 5:0.0}");
        }
    }

    private static double SecondsPerCall(Action work)
    {
        var seconds = 0.0;
        var calls = 0;
        for (; seconds < TurnSeconds; calls++)
            seconds += Alternation.SecondsOf(work);

        return seconds / calls;
    }
}

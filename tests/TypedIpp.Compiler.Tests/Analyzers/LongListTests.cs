using TypedIpp.Compiler.Tests.Harness;

namespace TypedIpp.Compiler.Tests.Analyzers;

public class LongListTests
{
    [Fact]
    public async Task FindsAFaultBesideAThousandOptionalItems()
    {
        var calls = Enumerable.Range(1, 1000).Select(number => $"if (wanted[{number}]) list.Add({number});");
        var compilation = Analysis.Compile(
            $$"""
            public static class Tickets
            {
                public static JobTemplate Make(bool[] wanted)
                {
                    var list = new List<int> { 1 };
                    {{string.Join('\n', calls)}}
                    return new JobTemplate { PagesPerSubset = list, Sides = "one-sidde" };
                }
            }
            """
        );

        var warnings = await Analysis.WarningsAsync(compilation);

        Assert.Contains("IPP2010", warnings.Select(warning => warning.Id));
    }
}

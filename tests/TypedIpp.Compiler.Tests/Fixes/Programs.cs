using Microsoft.CodeAnalysis;
using TypedIpp.Compiler.Tests.Harness;

namespace TypedIpp.Compiler.Tests.Fixes;

/// <summary>
/// Runs a program before and after a fix, with each <c>n</c> from 0 up. A program is the body of a method that returns
/// a ticket. It may add to <c>log</c>, and <c>Next()</c> does, so that a lost, repeated or moved effect shows.
/// </summary>
internal static class Programs
{
    private const int Inputs = 3;

    private static readonly Dictionary<string, string> ShortNames = new()
    {
        ["iso_a4_210x297mm"] = "A4",
        ["na_letter_8.5x11in"] = "Letter",
    };

    public static string Wrap(string body, string members = "") =>
        $$"""
            public static class P
            {
                const string A4 = "iso_a4_210x297mm", Letter = "na_letter_8.5x11in";
                static readonly List<object?> log = [];
                static int Next() { log.Add("next"); return log.Count; }
                public static object?[] Run(int n) { log.Clear(); return [Make(n), .. log]; }
                static IppView Make(int n)
                {
            {{body}}
                }
                {{members}}
            }
            """;

    /// <summary>Asserts that a fix is offered, settles its diagnostic, and makes just these differences.</summary>
    /// <param name="title">The first words of the fix's title.</param>
    /// <param name="body">The program.</param>
    /// <param name="differences">
    /// For each input, what is lost and gained, as in <c>-copies=1 +copies=2</c>. The last stands for all later inputs.
    /// </param>
    public static async Task AssertFixAsync(string title, string body, string[] differences)
    {
        var before = Editor.Open(Wrap(body));
        var after = await before.FixAsync(title);

        Assert.Empty(await after.DiagnoseAsync());
        await AssertDifferencesAsync(before, after, differences);
    }

    public static async Task AssertNotOfferedAsync(string title, string body, string members = "")
    {
        var offers = await Editor.Open(Wrap(body, members)).OffersAsync(title);
        Assert.Empty(offers.Select(offer => offer.Title));
    }

    public static async Task AssertDifferencesAsync(Project before, Project after, params string[] differences)
    {
        var oldProgram = await LoadAsync(before);
        var newProgram = await LoadAsync(after);
        for (var n = 0; n < Inputs; n++)
        {
            var oldFacts = Run(oldProgram, n);
            var newFacts = Run(newProgram, n);
            var lost = oldFacts.Except(newFacts).Select(fact => $"-{fact}");
            var gained = newFacts.Except(oldFacts).Select(fact => $"+{fact}");

            var expected = differences[Math.Min(n, differences.Length - 1)];
            Assert.Equal($"{n}: {expected}", $"{n}: {string.Join(' ', lost.Concat(gained))}");
        }
    }

    private static async Task<Type> LoadAsync(Project project)
    {
        var compilation = await project.GetCompilationAsync();
        return Analysis.Load(compilation.WithAssemblyName($"User{Guid.NewGuid():N}"), "P");
    }

    private static string[] Run(Type program, int n)
    {
        var results = program.Call<object[]>("Run", n);
        var log = results.Skip(1).Select((entry, index) => $"log{index}={entry}");
        return [.. Facts(((IppView)results[0]).Attributes, path: "").Order(StringComparer.Ordinal), .. log];
    }

    private static IEnumerable<string> Facts(IppAttributeCollection attributes, string path)
    {
        foreach (var attribute in attributes)
        {
            var name = path + attribute.Name;
            var collections = attribute
                .Values.Select(value => value.AsCollection())
                .OfType<IppAttributeCollection>()
                .ToArray();
            if (collections.Length == 0)
                yield return $"{name}={string.Join(',', attribute.Values.Select(Show))}";

            foreach (var fact in collections.SelectMany(members => Facts(members, $"{name}/")))
                yield return fact;
        }
    }

    private static string Show(IppValue value)
    {
        var text = value.AsString() ?? value.AsInteger()?.ToString(null, null) ?? value.ToString();
        return ShortNames.GetValueOrDefault(text, text);
    }
}

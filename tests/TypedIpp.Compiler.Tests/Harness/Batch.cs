using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace TypedIpp.Compiler.Tests.Harness;

/// <summary>What the two judges say of one piece of code.</summary>
internal sealed record Verdict(string Code, Diagnostic[] Analyzer, IppViolation[] Runtime)
{
    /// <summary>A fault's ID and the words of its message, whichever party it names first.</summary>
    public static string Gist(string id, string message) =>
        $"{id} {string.Join(' ', Regex.Split(message, @"[ .,]+").Order(StringComparer.Ordinal))}";

    public void AssertIds(IEnumerable<string> ids)
    {
        Assert.True(ids.Order().SequenceEqual(Runtime.Select(violation => violation.Id).Order()), ToString());
        AssertAgreement();
    }

    public void AssertAgreement() =>
        Assert.True(
            Analyzer
                .Select(diagnostic => Gist(diagnostic.Id, diagnostic.GetMessage(null)))
                .ToHashSet()
                .SetEquals(Runtime.Select(violation => Gist(violation.Id, violation.Message))),
            ToString()
        );

    public override string ToString() =>
        $"{Code}\nAnalyzer:\n{string.Join("\n", Analyzer.AsEnumerable())}\nValidate():\n{string.Join("\n", Runtime.AsEnumerable())}";
}

/// <summary>Judges many pieces of code in one compilation, a line each.</summary>
internal static class Batch
{
    public static Task<Verdict[]> JudgeAsync(IEnumerable<string> expressions) =>
        JudgeBodiesAsync([.. expressions.Select(expression => $"return ({expression}).Validate();")], paths: 1);

    /// <summary>Each body returns violations and may read <c>int path</c>. It is run with each path, and the results are pooled.</summary>
    public static async Task<Verdict[]> JudgeBodiesAsync(string[] bodies, int paths, Library model = null)
    {
        var methods = bodies.Select(
            (body, index) => $"public static IReadOnlyList<IppViolation> Case{index}(int path) {{ {body} }}"
        );
        var compilation = Analysis.Compile(
            $"#nullable disable\npublic static class Cases {{\n{string.Join("\n", methods)}\n}}",
            model
        );
        var byCase = (await Analysis.WarningsAsync(compilation)).ToLookup(diagnostic =>
            diagnostic.Location.GetLineSpan().StartLinePosition.Line - 3
        );
        Assert.Empty(byCase.Where(group => group.Key < 0).SelectMany(group => group));

        var cases = Analysis.Load(compilation, "Cases", model);
        return
        [
            .. bodies.Select(
                (body, index) =>
                    new Verdict(
                        body,
                        [.. byCase[index]],
                        [
                            .. Enumerable
                                .Range(0, paths)
                                .SelectMany(path => cases.Call<IReadOnlyList<IppViolation>>($"Case{index}", path)),
                        ]
                    )
            ),
        ];
    }
}

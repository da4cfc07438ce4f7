using Microsoft.CodeAnalysis;
using TypedIpp.Compiler.Tests.Harness;
using Xunit.Abstractions;

namespace TypedIpp.Compiler.Tests.Analyzers;

/// <summary>
/// Programs in the style of applications, written by models that had the manual and no sight of the analyzer. Each label
/// is checked by running the program over its inputs.
/// </summary>
public class ApplicationProgramTests(ITestOutputHelper output)
{
    private const string Folder = "tests/TypedIpp.Compiler.Tests/Analyzers/Programs";

    public static TheoryData<string> Sets { get; } =
    [.. Directory.GetDirectories(Repository.PathOf(Folder)).Select(Path.GetFileName)];

    [Theory]
    [MemberData(nameof(Sets))]
    public async Task Each_label_is_what_a_run_gives(string set)
    {
        var wrong = new List<string>();
        foreach (var program in ApplicationProgram.ReadAll($"{Folder}/{set}"))
        {
            var truth = await program.RunAsync();
            if (truth != program.Label)
                wrong.Add($"{program.Name} is {truth}");
        }

        Assert.True(wrong.Count == 0, string.Join("\n", wrong));
    }

    [Theory]
    [MemberData(nameof(Sets))]
    public async Task No_error_is_false_few_warnings_are_and_most_faults_are_reported(string set)
    {
        var results = new List<Result>();
        foreach (var program in ApplicationProgram.ReadAll($"{Folder}/{set}"))
            results.Add(new Result(program, await program.AnalyzeAsync()));

        var legal = results.Where(result => result.Program.IsLegal).ToArray();
        var faulty = results.Except(legal).ToArray();
        var falseErrors = Show("False errors", results.Where(result => result.HasFalseError));
        var falseWarnings = Show("False warnings", legal.Where(result => result.Has(DiagnosticSeverity.Warning)));
        var missed = Show("Missed", faulty.Where(result => !result.IsReported));
        Show("Suggestions on legal programs", legal.Where(result => result.Has(DiagnosticSeverity.Info)));
        Show("Faults that are only suggested", faulty.Where(result => result.IsOnlySuggested));

        Assert.DoesNotContain(results.SelectMany(result => result.Found), found => found.Id == "AD0001");
        Assert.InRange(results.Count, 150, int.MaxValue);
        Assert.Equal(0, falseErrors);
        Assert.InRange(falseWarnings, 0, legal.Length * 0.02);
        Assert.InRange(missed, 0, faulty.Length * 0.1);
    }

    private int Show(string title, IEnumerable<Result> results)
    {
        var all = results.ToArray();
        output.WriteLine($"{title}: {all.Length}");
        foreach (var result in all)
            output.WriteLine(
                $"  {result.Program.Name} ({result.Program.Label}) {string.Join(" | ", result.Found.AsEnumerable())}"
            );
        return all.Length;
    }

    private sealed record Result(ApplicationProgram Program, Diagnostic[] Found)
    {
        public bool IsReported => Found.Any(IsAboutTheFault);

        public bool IsOnlySuggested => IsReported && Found.All(found => found.Severity == DiagnosticSeverity.Info);

        public bool HasFalseError =>
            Found.Any(found => found.Severity == DiagnosticSeverity.Error && found.Id != Program.Label);

        public bool Has(DiagnosticSeverity severity) => Found.Any(found => found.Severity == severity);

        // The last two digits give the kind of fault, at any strength.
        private bool IsAboutTheFault(Diagnostic found) =>
            found.Id switch
            {
                "IPP2013" => Program.Label[^2..] is "01" or "03",
                "IPP2014" => Program.Label[^2..] is not "01",
                _ => found.Id[^2..] == Program.Label[^2..],
            };
    }
}

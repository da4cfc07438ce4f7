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
    public async Task No_error_is_false_few_warnings_are_and_most_faults_are_reported(string set)
    {
        var results = new List<Result>();
        foreach (var program in ApplicationProgram.ReadAll($"{Folder}/{set}"))
            results.Add(new Result(program, await program.RunAsync(), await program.AnalyzeAsync()));

        var legal = results.Where(result => result.Program.IsLegal).ToArray();
        var faulty = results.Except(legal).ToArray();
        var mislabelled = Show("Mislabelled", results.Where(result => result.TrueLabel != result.Program.Label));
        var falseErrors = Show("False errors", results.Where(result => result.HasFalseError));
        var falseWarnings = Show("False warnings", legal.Where(result => result.Has(DiagnosticSeverity.Warning)));
        var missed = Show("Missed", faulty.Where(result => !result.IsReported));
        Show("Suggestions on legal programs", legal.Where(result => result.Has(DiagnosticSeverity.Info)));
        Show("Faults that are only suggested", faulty.Where(result => result.IsOnlySuggested));

        Assert.DoesNotContain(results.SelectMany(result => result.Found), found => found.Id == "AD0001");
        Assert.InRange(results.Count, 150, int.MaxValue);
        Assert.Equal(0, mislabelled);
        Assert.Equal(0, falseErrors);
        Assert.InRange(falseWarnings, 0, legal.Length * 0.02);
        Assert.InRange(missed, 0, faulty.Length * 0.1);
    }

    private int Show(string title, IEnumerable<Result> results)
    {
        var all = results.ToArray();
        output.WriteLine($"{title}: {all.Length}");
        foreach (var result in all)
            output.WriteLine($"  {result}");
        return all.Length;
    }

    private sealed record Result(ApplicationProgram Program, IppViolation[] Violations, Diagnostic[] Found)
    {
        public string TrueLabel =>
            Violations.Length == 0
                ? "legal"
                : string.Join(" ", Violations.Select(violation => violation.Id).Distinct().Order());

        public bool IsReported => Found.Any(IsConfirmed);

        public bool IsOnlySuggested => IsReported && Found.All(found => found.Severity == DiagnosticSeverity.Info);

        public bool HasFalseError =>
            Found.Any(found => found.Severity == DiagnosticSeverity.Error && !IsConfirmed(found));

        public bool Has(DiagnosticSeverity severity) => Found.Any(found => found.Severity == severity);

        public override string ToString() => $"{Program.Name} ({TrueLabel}) {string.Join(" | ", Found.AsEnumerable())}";

        // The last two digits give the kind of fault at any strength, but a suggestion has to be told by its reference.
        private bool IsConfirmed(Diagnostic found)
        {
            if (found.Severity == DiagnosticSeverity.Info)
                return Violations.Any(violation => found.GetMessage(null).Contains($"({violation.Reference})"));
            return Violations.Any(violation => violation.Id[^2..] == found.Id[^2..]);
        }
    }
}

using TypedIpp.Analyzers;
using TypedIpp.Tables;

namespace TypedIpp.Compiler.Tests.Compatibility;

/// <summary>A released diagnostic keeps its ID, category and severity, and a new one is recorded.</summary>
public class ReleaseTrackingTests
{
    [Fact]
    public void The_analyzer_has_the_recorded_diagnostics()
    {
        var actual = new IppAnalyzer().SupportedDiagnostics.Select(rule =>
            $"{rule.Id} {rule.Category} {rule.DefaultSeverity}"
        );

        Assert.Equal(RecordedIn("analyzers/TypedIpp.Analyzers"), actual.Order());
    }

    [Fact]
    public void The_generator_has_the_recorded_diagnostics()
    {
        var actual = Cause.All.Select(cause => $"{cause.Id} TypedIpp.Tables {cause.Severity}");

        Assert.Equal(RecordedIn("generator/TypedIpp.Generator"), actual.Order());
    }

    private static IEnumerable<string> RecordedIn(string project) =>
        Directory
            .GetFiles(Repository.PathOf(project), "AnalyzerReleases.*.md")
            .SelectMany(File.ReadAllLines)
            .Where(line => line.StartsWith("IPP", StringComparison.Ordinal))
            .Select(line => string.Join(' ', line.Split(" | ").Take(3)))
            .Order();
}

using System.Text.Json.Nodes;
using TypedIpp.Tables;

namespace TypedIpp.Tool;

/// <summary>Words the problems of tables as a build would.</summary>
internal static class TableProblems
{
    public static bool IsError(Problem problem) => problem.Cause.Severity == Severity.Error;

    public static bool IsWarningOrError(Problem problem) => problem.Cause.Severity != Severity.Info;

    public static int ExitCode(IEnumerable<Problem> problems) =>
        problems.Any(IsWarningOrError) ? ExitCodes.Findings : ExitCodes.Clean;

    /// <summary>MSBuild's format: <c>acme.txt(3,14): warning IPP0003: ...</c></summary>
    public static string Format(Problem problem) =>
        $"{OriginOf(problem.Position)}: {SeverityOf(problem)} {problem.Cause.Id}: {problem.Message}";

    public static JsonObject ToJson(Problem problem) =>
        new()
        {
            ["file"] = problem.Position.File,
            ["line"] = problem.Position.Line,
            ["column"] = problem.Position.Column,
            ["severity"] = SeverityOf(problem),
            ["id"] = problem.Cause.Id,
            ["message"] = problem.Message,
        };

    private static string OriginOf(Position position)
    {
        // A fault in a setting is in no file.
        if (position.File is null)
            return "typed-ipp";

        return FormattableString.Invariant($"{position.File}({position.Line},{position.Column})");
    }

    private static string SeverityOf(Problem problem) => problem.Cause.Severity.ToString().ToLowerInvariant();
}

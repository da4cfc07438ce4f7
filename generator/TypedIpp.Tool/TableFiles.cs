using System.Text.Json.Nodes;
using TypedIpp.Tables;
using TypedIpp.Tables.Reading;

namespace TypedIpp.Tool;

/// <summary>Reads tables from disk, and words their problems, as a build would.</summary>
internal static class TableFiles
{
    public static Table Read(string path) =>
        new FileInfo(Existing(path)).Length > TableReader.LargestTable
            ? TableReader.TooLarge(path)
            : TableReader.Read(path, File.ReadAllText(path));

    public static string Existing(string path) =>
        File.Exists(path)
            ? path
            : throw new MisuseException(
                Directory.Exists(path) ? $"{path} is a folder, not a file." : $"There is no file {path}."
            );

    /// <summary>MSBuild's format: <c>acme.txt(3,14): warning IPP0003: ...</c></summary>
    public static string Format(Problem problem)
    {
        var origin = problem.Position is { File: not null } at
            ? FormattableString.Invariant($"{at.File}({at.Line},{at.Column})")
            : "typed-ipp";
        return $"{origin}: {problem.Cause.Severity.ToString().ToLowerInvariant()} {problem.Cause.Id}: {problem.Message}";
    }

    public static JsonArray ToJson(IEnumerable<Problem> problems) =>
        new([
            .. problems.Select(problem => new JsonObject
            {
                ["file"] = problem.Position.File,
                ["line"] = problem.Position.Line,
                ["column"] = problem.Position.Column,
                ["severity"] = problem.Cause.Severity.ToString().ToLowerInvariant(),
                ["id"] = problem.Cause.Id,
                ["message"] = problem.Message,
            }),
        ]);

    public static int ExitCode(IEnumerable<Problem> problems) =>
        problems.Any(problem => problem.Cause.Severity != Severity.Info) ? ExitCodes.Findings : ExitCodes.Clean;
}

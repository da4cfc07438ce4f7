using System.CommandLine;
using System.Text.Json.Nodes;
using TypedIpp.Tables;
using TypedIpp.Tables.Resolving;

namespace TypedIpp.Tool.Commands;

/// <summary><c>typed-ipp diff OLD NEW</c></summary>
internal static class DiffCommand
{
    private const string BuiltIn = "built-in";

    public static Command Create(Terminal terminal)
    {
        var before = new Argument<string>("OLD")
        {
            Description = $"A table or registry, or \"{BuiltIn}\" for the built-in tables alone.",
        };
        var after = new Argument<string>("NEW") { Description = "What is to replace it." };
        var (include, json) = (Options.Include(), Options.Json());
        var command = new Command(
            "diff",
            "Shows what changes in the generated types. Exits with 1 if a change can break code."
        )
        {
            before,
            after,
            include,
            json,
        };
        command.SetAction(parsed =>
        {
            var includes = Options.Includes(parsed, include);
            var (old, current) = (
                Load(parsed.GetRequiredValue(before), includes),
                Load(parsed.GetRequiredValue(after), includes)
            );
            var problems = old
                .Problems.Concat(current.Problems)
                .Where(problem => problem.Cause.Severity != Severity.Info)
                .Distinct()
                .ToList();
            problems.ForEach(problem => terminal.Complain(TableFiles.Format(problem)));
            if (problems.Exists(problem => problem.Cause.Severity == Severity.Error))
                return ExitCodes.Misuse;

            var changes = ModelDiff.Between(old.Model, current.Model);
            Print(changes, parsed.GetValue(json), terminal);
            return problems.Count > 0 || changes.Exists(change => change.IsBreaking)
                ? ExitCodes.Findings
                : ExitCodes.Clean;
        });
        return command;
    }

    private static Resolution Load(string path, string[] includes) =>
        Resolver.Resolve(path == BuiltIn && !File.Exists(path) ? [] : [TableFiles.Read(path)], includes);

    private static void Print(List<Change> changes, bool asJson, Terminal terminal)
    {
        if (asJson)
        {
            terminal.Print(new JsonObject { ["changes"] = new JsonArray([.. changes.Select(ToJson)]) });
            return;
        }

        terminal.Print(
            changes.Select(change =>
                $"{change.Kind, -11} {change.IppName}  {change.CSharpName}{(change.Detail.Length == 0 ? "" : $"  {change.Detail}")}{(change.IsBreaking ? "  BREAKING" : "")}"
            )
        );
        terminal.Print(
            changes.Count == 0
                ? "No changes."
                : $"{changes.Count} changes, of which {changes.Count(change => change.IsBreaking)} can break code."
        );
    }

    private static JsonObject ToJson(Change change) =>
        new()
        {
            ["change"] = change.Kind,
            ["ipp"] = change.IppName,
            ["csharp"] = change.CSharpName,
            ["detail"] = change.Detail,
            ["breaking"] = change.IsBreaking,
        };
}

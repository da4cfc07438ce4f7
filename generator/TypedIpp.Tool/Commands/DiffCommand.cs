using System.CommandLine;
using System.Text.Json.Nodes;
using TypedIpp.Tables;
using TypedIpp.Tables.Reading;
using TypedIpp.Tool.Diffs;

namespace TypedIpp.Tool.Commands;

/// <summary><c>typed-ipp diff OLD NEW</c></summary>
internal sealed class DiffCommand(Terminal terminal)
{
    private const string BuiltIn = "built-in";
    private const string Description =
        "Shows what changes in the generated types. Exits with 1 if a change can break code.";
    private const int KindColumnWidth = 11;

    private readonly Argument<string> _old = new("OLD")
    {
        Description = $"A table or registry, or \"{BuiltIn}\" for the built-in tables alone.",
    };
    private readonly Argument<string> _new = new("NEW") { Description = "What is to replace it." };
    private readonly Option<string> _include = Options.Include();
    private readonly Option<bool> _json = Options.Json();

    public Command Create()
    {
        var command = new Command("diff", Description) { _old, _new, _include, _json };
        command.SetAction(Run);
        return command;
    }

    private int Run(ParseResult parsed)
    {
        var includes = Options.SplitIncludes(parsed.GetValue(_include));
        var before = Resolver.Resolve(ReadTables(parsed.GetRequiredValue(_old)), includes);
        var after = Resolver.Resolve(ReadTables(parsed.GetRequiredValue(_new)), includes);

        var problems = before.Problems.Union(after.Problems).Where(TableProblems.IsWarningOrError).ToList();
        terminal.PrintErrors(problems.Select(TableProblems.Format));
        if (problems.Exists(TableProblems.IsError))
            return ExitCodes.Misuse;

        var changes = ModelDiff.Between(before.Model, after.Model);
        if (parsed.GetValue(_json))
            terminal.Print(new JsonObject { ["changes"] = changes.ToJsonArray(ToJson) });
        else
            PrintLines(changes);

        if (problems.Count > 0 || changes.Exists(change => change.IsBreaking))
            return ExitCodes.Findings;

        return ExitCodes.Clean;
    }

    private static Table[] ReadTables(string path)
    {
        if (path == BuiltIn && !File.Exists(path))
            return [];

        return [InputFiles.ReadTable(path)];
    }

    private void PrintLines(List<Change> changes)
    {
        if (changes.Count == 0)
        {
            terminal.Print("No changes.");
            return;
        }

        terminal.Print(changes.Select(ToLine));
        var breaking = changes.Count(change => change.IsBreaking);
        terminal.Print($"{changes.Count} changes, of which {breaking} can break code.");
    }

    private static string ToLine(Change change)
    {
        var kind = change.Kind.PadRight(KindColumnWidth);
        var line = $"{kind} {change.IppName}  {change.CSharpName}";
        if (change.Detail.Length > 0)
            line += $"  {change.Detail}";

        if (change.IsBreaking)
            line += "  BREAKING";

        return line;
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

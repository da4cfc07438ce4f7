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
    private readonly Option<bool> _keep = new("--keep")
    {
        Description = "Prints the table that keeps code for OLD compiling under NEW, and lists what it cannot keep.",
    };

    public Command Create()
    {
        var command = new Command("diff", Description) { _old, _new, _include, _json, _keep };
        command.SetAction(Run);
        return command;
    }

    private int Run(ParseResult parsed)
    {
        var includes = Options.SplitIncludes(parsed.GetValue(_include));
        var before = Resolver.Resolve(ReadTables(parsed.GetRequiredValue(_old)), includes);
        var newTables = ReadTables(parsed.GetRequiredValue(_new));
        var after = Resolver.Resolve(newTables, includes);

        var problems = before.Problems.Union(after.Problems).Where(TableProblems.IsWarningOrError).ToList();
        terminal.PrintErrors(problems.Select(TableProblems.Format));
        if (problems.Exists(TableProblems.IsError))
            return ExitCodes.Misuse;

        List<Change> changes;
        if (parsed.GetValue(_keep))
        {
            var kept = KeptTable.For(before.Model, newTables, includes);
            changes = kept.NotKept;
            PrintTable(kept, parsed.GetValue(_json));
        }
        else
        {
            changes = ModelDiff.Between(before.Model, after.Model);
            PrintChanges(changes, parsed.GetValue(_json));
        }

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

    /// <summary>The table alone goes to the output, so that it can be redirected to a file.</summary>
    private void PrintTable(KeptTable kept, bool asJson)
    {
        if (asJson)
        {
            terminal.Print(new JsonObject { ["text"] = kept.Text, ["changes"] = kept.NotKept.ToJsonArray(ToJson) });
            return;
        }

        terminal.Output.Write(kept.Text);
        if (kept.IsEmpty)
            terminal.PrintErrors(["No name needs keeping, so the table has no rows."]);
        if (kept.NotKept.Count > 0)
            terminal.PrintErrors(["These changes can break code even so:", .. kept.NotKept.Select(ToLine)]);
    }

    private void PrintChanges(List<Change> changes, bool asJson)
    {
        if (asJson)
        {
            terminal.Print(new JsonObject { ["changes"] = changes.ToJsonArray(ToJson) });
            return;
        }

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

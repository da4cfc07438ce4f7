using System.CommandLine;
using System.Text.Json.Nodes;
using TypedIpp.Tables;
using TypedIpp.Tables.Reading;

namespace TypedIpp.Tool.Commands;

/// <summary><c>typed-ipp import FILE</c></summary>
internal sealed class ImportCommand(Terminal terminal)
{
    private readonly Argument<string> _file = new("FILE")
    {
        Description = "A registration template, or IANA's XML or CSV.",
    };
    private readonly Option<bool> _json = Options.Json();

    public Command Create()
    {
        var command = new Command("import", "Prints a table in the canonical text form.") { _file, _json };
        command.SetAction(Run);
        return command;
    }

    private int Run(ParseResult parsed)
    {
        var table = InputFiles.ReadTable(parsed.GetRequiredValue(_file));
        var isUnreadable = table.Problems.Any(TableProblems.IsError);
        var text = isUnreadable ? "" : TableWriter.Write(table);
        Problem[] problems = [.. table.Problems, .. OperationsWithoutCode(table)];

        if (parsed.GetValue(_json))
        {
            var diagnostics = problems.ToJsonArray(TableProblems.ToJson);
            terminal.Print(new JsonObject { ["text"] = text, ["diagnostics"] = diagnostics });
        }
        else
        {
            terminal.PrintErrors(problems.Select(TableProblems.Format));
            terminal.Output.Write(text);
        }

        return TableProblems.ExitCode(problems);
    }

    /// <summary>A build reports these too, but not once the table is the built-in registry.</summary>
    private static IEnumerable<Problem> OperationsWithoutCode(Table table)
    {
        var operations = table.RowsOf(SectionKind.Operations).Select(row => row.Position).ToHashSet();
        if (operations.Count == 0)
            return [];

        var problems = Resolver.Resolve([table], includes: []).Problems.Except(table.Problems);
        return problems.Where(problem => operations.Contains(problem.Position));
    }
}

using System.CommandLine;
using System.Text.Json.Nodes;
using TypedIpp.Tables;
using TypedIpp.Tables.Reading;

namespace TypedIpp.Tool.Commands;

/// <summary><c>typed-ipp import FILE</c></summary>
internal static class ImportCommand
{
    public static Command Create(Terminal terminal)
    {
        var file = new Argument<string>("FILE") { Description = "A registration template, or IANA's XML or CSV." };
        var json = Options.Json();
        var command = new Command("import", "Prints a table in the canonical text form.") { file, json };
        command.SetAction(parsed => Run(parsed.GetRequiredValue(file), parsed.GetValue(json), terminal));
        return command;
    }

    private static int Run(string path, bool asJson, Terminal terminal)
    {
        var table = TableFiles.Read(path);
        var text = table.Problems.Any(problem => problem.Cause.Severity == Severity.Error)
            ? ""
            : TableWriter.Write(table);
        if (asJson)
        {
            terminal.Print(new JsonObject { ["text"] = text, ["diagnostics"] = TableFiles.ToJson(table.Problems) });
        }
        else
        {
            foreach (var problem in table.Problems)
                terminal.Complain(TableFiles.Format(problem));
            terminal.Output.Write(text);
        }

        return TableFiles.ExitCode(table.Problems);
    }
}

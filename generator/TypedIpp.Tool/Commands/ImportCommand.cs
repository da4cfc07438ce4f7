using System.CommandLine;
using System.Text.Json.Nodes;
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

        if (parsed.GetValue(_json))
        {
            var diagnostics = table.Problems.ToJsonArray(TableProblems.ToJson);
            terminal.Print(new JsonObject { ["text"] = text, ["diagnostics"] = diagnostics });
        }
        else
        {
            terminal.PrintErrors(table.Problems.Select(TableProblems.Format));
            terminal.Output.Write(text);
        }

        return TableProblems.ExitCode(table.Problems);
    }
}

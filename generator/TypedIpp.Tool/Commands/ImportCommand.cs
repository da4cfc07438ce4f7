using System.CommandLine;
using TypedIpp.Tables;
using TypedIpp.Tables.Reading;

namespace TypedIpp.Tool.Commands;

/// <summary><c>typed-ipp import FILE</c></summary>
internal static class ImportCommand
{
    public static Command Create(Terminal terminal)
    {
        var file = new Argument<string>("FILE") { Description = "A registration template, or IANA's XML or CSV." };
        var command = new Command("import", "Prints a table in the canonical text form.") { file };
        command.SetAction(parsed => Run(parsed.GetRequiredValue(file), terminal));
        return command;
    }

    private static int Run(string path, Terminal terminal)
    {
        var table = TableFiles.Read(path);
        foreach (var problem in table.Problems)
            terminal.Complain(TableFiles.Format(problem));
        if (table.Problems.All(problem => problem.Cause.Severity != Severity.Error))
            terminal.Output.Write(TableWriter.Write(table));
        return TableFiles.ExitCode(table.Problems);
    }
}

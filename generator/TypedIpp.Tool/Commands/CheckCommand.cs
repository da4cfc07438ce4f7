using System.CommandLine;
using System.Text.Json.Nodes;
using TypedIpp.Tables;

namespace TypedIpp.Tool.Commands;

/// <summary><c>typed-ipp check FILE...</c></summary>
internal sealed class CheckCommand(Terminal terminal)
{
    private readonly Argument<string[]> _files = new("FILE")
    {
        Description = "Tables, in the order of the project's IppTable items.",
        Arity = ArgumentArity.OneOrMore,
    };
    private readonly Option<string> _include = Options.Include();
    private readonly Option<bool> _json = Options.Json();

    public Command Create()
    {
        var command = new Command("check", "Prints the diagnostics that a build with these tables would give.")
        {
            _files,
            _include,
            _json,
        };
        command.SetAction(Run);
        return command;
    }

    private int Run(ParseResult parsed)
    {
        var paths = parsed.GetRequiredValue(_files).Distinct();
        var tables = paths.Select(InputFiles.ReadTable).ToArray();
        var includes = Options.SplitIncludes(parsed.GetValue(_include));
        var problems = Resolver.Resolve(tables, includes).Problems;

        if (parsed.GetValue(_json))
            terminal.Print(new JsonObject { ["diagnostics"] = problems.ToJsonArray(TableProblems.ToJson) });
        else
            terminal.Print(problems.Select(TableProblems.Format));

        return TableProblems.ExitCode(problems);
    }
}

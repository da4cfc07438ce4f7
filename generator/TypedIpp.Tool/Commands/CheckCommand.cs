using System.CommandLine;
using System.Text.Json.Nodes;
using TypedIpp.Tables.Resolving;

namespace TypedIpp.Tool.Commands;

/// <summary><c>typed-ipp check FILE...</c></summary>
internal static class CheckCommand
{
    public static Command Create(Terminal terminal)
    {
        var files = new Argument<string[]>("FILE")
        {
            Description = "Tables, in the order of the project's IppTable items.",
            Arity = ArgumentArity.OneOrMore,
        };
        var (include, json) = (Options.Include(), Options.Json());
        var command = new Command("check", "Prints the diagnostics that a build with these tables would give.")
        {
            files,
            include,
            json,
        };
        command.SetAction(parsed =>
        {
            var problems = Resolver
                .Resolve(
                    parsed.GetRequiredValue(files).Distinct().Select(TableFiles.Read).ToArray(),
                    Options.Includes(parsed, include)
                )
                .Problems;
            if (parsed.GetValue(json))
                terminal.Print(new JsonObject { ["diagnostics"] = TableFiles.ToJson(problems) });
            else
                terminal.Print(problems.Select(TableFiles.Format));
            return TableFiles.ExitCode(problems);
        });
        return command;
    }
}

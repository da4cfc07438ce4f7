using System.CommandLine;
using TypedIpp.Tables;

namespace TypedIpp.Tool.Commands;

/// <summary>The options that choose the tables by which a command understands messages.</summary>
internal sealed class ModelOptions(Terminal terminal)
{
    public Option<string[]> Tables { get; } =
        new("--table") { Description = "A table to add, as in IppTable. May be repeated." };

    public Option<string> Include { get; } = Options.Include();

    /// <summary>Loads the chosen tables, and prints their warnings and errors.</summary>
    public LoadedModel Load(ParseResult parsed)
    {
        var paths = parsed.GetValue(Tables) ?? [];
        var tables = paths.Select(InputFiles.ReadTable).ToArray();
        var includes = Options.SplitIncludes(parsed.GetValue(Include));
        var resolution = Resolver.Resolve(tables, includes);

        var problems = resolution.Problems.Where(TableProblems.IsWarningOrError).ToList();
        terminal.PrintErrors(problems.Select(TableProblems.Format));
        if (problems.Exists(TableProblems.IsError))
            throw new MisuseException("A table cannot be read.");

        return new LoadedModel(resolution.Model);
    }
}

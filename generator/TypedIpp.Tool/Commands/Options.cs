using System.CommandLine;
using TypedIpp.Tables.Resolving;

namespace TypedIpp.Tool.Commands;

/// <summary>The options that several commands have.</summary>
internal static class Options
{
    public static Option<bool> Json() => new("--json") { Description = "Prints JSON, for scripts." };

    public static Option<string> Include()
    {
        var names = string.Join(",", BuiltInTables.OptionalNames);
        return new("--include") { Description = $"Optional built-in tables, as in IppInclude: {names}." };
    }

    public static Option<string> Printer() =>
        new("--printer")
        {
            Description = "A printer's profile or JSON, or its captured reply to Get-Printer-Attributes.",
        };

    /// <summary>Splits the value of <c>--include</c> into the names of optional tables, which must exist.</summary>
    public static string[] SplitIncludes(string? list)
    {
        if (list is null)
            return [];

        var names = list.Split(',', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        var unknown = Array.Find(names, name => BuiltInTables.FindOptional(name) is null);
        if (unknown is not null)
        {
            var known = string.Join(", ", BuiltInTables.OptionalNames);
            throw new MisuseException($"There is no optional table \"{unknown}\"; there are {known}.");
        }

        return names;
    }
}

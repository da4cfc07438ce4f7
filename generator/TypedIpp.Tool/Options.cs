using System.CommandLine;
using TypedIpp.Tables;

namespace TypedIpp.Tool;

/// <summary>The options that several commands have.</summary>
internal static class Options
{
    public static Option<bool> Json() => new("--json") { Description = "Prints JSON, for scripts." };

    public static Option<string> Include() =>
        new("--include")
        {
            Description =
                $"Optional built-in tables, as in IppInclude: {string.Join(",", BuiltInTables.OptionalNames)}.",
        };

    public static Option<string> Printer() =>
        new("--printer") { Description = "A printer's profile, or its captured reply to Get-Printer-Attributes." };

    public static string[] Includes(ParseResult parsed, Option<string> include)
    {
        var names = parsed
            .GetValue(include)
            ?.Split(',', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            ?? [];
        return Array.Find(names, name => BuiltInTables.FindOptional(name) is null) is { } unknown
            ? throw new MisuseException(
                $"There is no optional table \"{unknown}\"; there are {string.Join(" and ", BuiltInTables.OptionalNames)}."
            )
            : names;
    }
}

using System.CommandLine;
using System.CommandLine.Help;
using System.Globalization;
using TypedIpp.Tool.Commands;

namespace TypedIpp.Tool;

/// <summary>Parses the arguments and runs one command.</summary>
internal static class CommandLine
{
    private const string Description =
        "Works with IPP registration tables, messages and job tickets. "
        + "Exits with 0 if all is well, 1 on findings, 2 on misuse.";

    public static async Task<int> RunAsync(string[] arguments, Terminal terminal)
    {
        // Output is the same on every machine. The caller's culture comes back when this method returns.
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        CultureInfo.CurrentUICulture = CultureInfo.InvariantCulture;

        // An argument that starts with "@" is a file's name like any other, and not a file of more arguments.
        var parsing = new ParserConfiguration { ResponseFileTokenReplacer = null };
        var parsed = CreateRoot(terminal).Parse(arguments, parsing);
        try
        {
            return await InvokeAsync(parsed, terminal);
        }
        catch (Exception exception) when (IsMisuse(exception))
        {
            terminal.PrintError($"typed-ipp: {exception.Message}");
            return ExitCodes.Misuse;
        }
        catch (Exception exception) when (IsFinding(exception))
        {
            terminal.PrintError($"typed-ipp: {exception.Message}");
            return ExitCodes.Findings;
        }
    }

    private static Command CreateRoot(Terminal terminal) =>
        new("typed-ipp", Description)
        {
            new HelpOption { Recursive = true },
            new VersionOption(),
            new ImportCommand(terminal).Create(),
            new CheckCommand(terminal).Create(),
            new DiffCommand(terminal).Create(),
            new DumpCommand(terminal).Create(),
            new ValidateCommand(terminal).Create(),
            new PlanCommand(terminal).Create(),
        };

    private static Task<int> InvokeAsync(ParseResult parsed, Terminal terminal)
    {
        if (parsed.Errors.Count > 0)
        {
            var errors = string.Join(" ", parsed.Errors.Select(error => error.Message));
            throw new MisuseException($"{errors} See typed-ipp --help.");
        }

        var configuration = new InvocationConfiguration
        {
            Output = terminal.Output,
            Error = terminal.Error,
            EnableDefaultExceptionHandler = false,
        };
        return parsed.InvokeAsync(configuration);
    }

    private static bool IsMisuse(Exception exception) =>
        exception is MisuseException or IOException or UnauthorizedAccessException;

    private static bool IsFinding(Exception exception) =>
        exception is FormatException or HttpRequestException or IppStatusException or TimeoutException;
}

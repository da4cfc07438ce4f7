using System.CommandLine;
using TypedIpp.Tool.Commands;

namespace TypedIpp.Tool;

internal static class ExitCodes
{
    public const int Clean = 0;
    public const int Findings = 1;
    public const int Misuse = 2;
}

/// <summary>The tool was called in a way that cannot work, such as on a file that is not there.</summary>
internal sealed class MisuseException(string message) : Exception(message);

/// <summary>Parses the arguments and runs one command.</summary>
internal static class CommandLine
{
    public static async Task<int> RunAsync(string[] arguments, Terminal terminal)
    {
        var root = new Command(
            "typed-ipp",
            "Works with IPP registration tables, messages and job tickets. Exits with 0 if all is well, 1 on findings, 2 on misuse."
        )
        {
            new System.CommandLine.Help.HelpOption { Recursive = true },
            new VersionOption(),
            ImportCommand.Create(terminal),
            CheckCommand.Create(terminal),
            DiffCommand.Create(terminal),
            DumpCommand.Create(terminal),
            ValidateCommand.Create(terminal),
            PlanCommand.Create(terminal),
        };

        var parsed = root.Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        try
        {
            if (parsed.Errors.Count > 0)
            {
                throw new MisuseException(
                    $"{string.Join(" ", parsed.Errors.Select(error => error.Message))} See typed-ipp --help."
                );
            }

            return await parsed.InvokeAsync(
                new InvocationConfiguration
                {
                    Output = terminal.Output,
                    Error = terminal.Error,
                    EnableDefaultExceptionHandler = false,
                }
            );
        }
        catch (Exception exception) when (exception is MisuseException or IOException or UnauthorizedAccessException)
        {
            terminal.Complain($"typed-ipp: {exception.Message}");
            return ExitCodes.Misuse;
        }
        catch (Exception exception)
            when (exception is FormatException or HttpRequestException or IppStatusException or TimeoutException)
        {
            terminal.Complain($"typed-ipp: {exception.Message}");
            return ExitCodes.Findings;
        }
    }
}

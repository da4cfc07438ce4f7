using TypedIpp.Tool;

namespace TypedIpp.Compiler.Tests.Harness;

internal sealed record ToolRun(int ExitCode, string Output, string Error)
{
    public static async Task<ToolRun> OfAsync(params string[] arguments)
    {
        using var output = new StringWriter();
        using var error = new StringWriter();
        return new ToolRun(
            await CommandLine.RunAsync(arguments, new Terminal(output, error)),
            output.ToString(),
            error.ToString()
        );
    }
}

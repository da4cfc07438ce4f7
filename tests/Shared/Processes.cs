using System.Diagnostics;
using System.Net;
using System.Net.Sockets;

namespace TypedIpp.Tests;

internal sealed record Outcome(int ExitCode, string Output)
{
    public string Succeeded()
    {
        Assert.True(ExitCode == 0, $"Exit code {ExitCode}:\n{Output}");
        return Output;
    }
}

internal static class Processes
{
    public static async Task<Outcome> RunAsync(
        string program,
        IEnumerable<string> arguments,
        string folder = null,
        Dictionary<string, string> environment = null
    )
    {
        using var process = Start(program, arguments, folder, environment);
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(10));
        using var stop = patience.Token.Register(() => process.Kill(entireProcessTree: true));
        var streams = await Task.WhenAll(
            process.StandardOutput.ReadToEndAsync(patience.Token),
            process.StandardError.ReadToEndAsync(patience.Token)
        );
        await process.WaitForExitAsync(patience.Token);
        return new Outcome(process.ExitCode, string.Concat(streams));
    }

    public static Process Start(
        string program,
        IEnumerable<string> arguments,
        string folder = null,
        Dictionary<string, string> environment = null
    )
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        // What "dotnet test" sets for its own build would steer a nested one.
        foreach (
            var name in start
                .Environment.Keys.Where(name => name.StartsWith("MSBUILD", StringComparison.OrdinalIgnoreCase))
                .ToArray()
        )
        {
            start.Environment.Remove(name);
        }

        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        foreach (var (name, value) in environment ?? [])
            start.Environment[name] = value;
        return Process.Start(start);
    }

    public static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    public static async Task WaitUntilAsync(Func<Task<bool>> isReady, Func<string> describeFailure)
    {
        for (var attempt = 0; !await isReady(); attempt++)
        {
            Assert.True(attempt < 1800, attempt < 1800 ? "" : describeFailure());
            await Task.Delay(100);
        }
    }
}

using System.Collections.Concurrent;
using System.Diagnostics;
using System.Net;
using System.Net.Sockets;

namespace TypedIpp.Tests;

/// <summary>The background processes of one test, with a folder of their own. Each is ended by its id.</summary>
internal sealed class Daemons : IDisposable
{
    private readonly Stack<Process> _running = [];
    private readonly ConcurrentQueue<string> _log = [];

    public Scratch Files { get; } = new();

    public string Log => string.Join("\n", _log);

    public void Start(string program, string[] arguments, Dictionary<string, string> environment = null)
    {
        var process = Processes.Start(program, arguments, Files.Root, environment);
        _running.Push(process);
        process.OutputDataReceived += (_, line) => _log.Enqueue(line.Data);
        process.ErrorDataReceived += (_, line) => _log.Enqueue(line.Data);
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
    }

    public Task WaitForPortAsync(int port) =>
        Processes.WaitUntilAsync(
            async () =>
            {
                using var probe = new TcpClient();
                try
                {
                    await probe.ConnectAsync(IPAddress.Loopback, port);
                    return true;
                }
                catch (SocketException)
                {
                    return false;
                }
            },
            () => $"Nothing listens on port {port}:\n{Log}"
        );

    public void Dispose()
    {
        foreach (var process in _running)
        {
            process.Kill(entireProcessTree: true);
            process.WaitForExit();
            process.Dispose();
        }

        Files.Dispose();
    }
}

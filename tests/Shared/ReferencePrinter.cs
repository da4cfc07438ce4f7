namespace TypedIpp.Tests;

/// <summary>CUPS's ippeveprinter on loopback. It needs a message bus to start, so it gets a private one, and advertises nothing.</summary>
internal sealed class ReferencePrinter : IDisposable
{
    private readonly Daemons _daemons = new();
    private readonly int _port = Processes.FreePort();

    public Uri Uri => new($"ipp://localhost:{_port}/ipp/print");

    public string Spool => _daemons.Files.Folder("spool");

    public string Keys => _daemons.Files.Folder("keys");

    public static async Task<ReferencePrinter> StartAsync()
    {
        var (bus, program) = (
            Prerequisites.Program("dbus-daemon", "dbus"),
            Prerequisites.Program("ippeveprinter", "cups-ipp-utils")
        );
        var printer = new ReferencePrinter();
        try
        {
            await printer.StartAsync(bus, program);
            return printer;
        }
        catch
        {
            printer.Dispose();
            throw;
        }
    }

    public void Dispose() => _daemons.Dispose();

    private async Task StartAsync(string bus, string program)
    {
        var socket = _daemons.Files.PathOf("bus");
        _daemons.Start(bus, ["--session", "--nofork", $"--address=unix:path={socket}"]);
        await Processes.WaitUntilAsync(() => Task.FromResult(File.Exists(socket)), () => _daemons.Log);

        _daemons.Start(
            program,
            [
                "-n",
                "localhost",
                "-p",
                $"{_port}",
                "-r",
                "off",
                "-2",
                "-k",
                "-d",
                Spool,
                "-K",
                Keys,
                "-c",
                "/bin/true",
                "-f",
                "application/pdf,image/pwg-raster,text/plain",
                "Reference",
            ],
            new() { ["DBUS_SYSTEM_BUS_ADDRESS"] = $"unix:path={socket}" }
        );
        await _daemons.WaitForPortAsync(_port);
    }
}

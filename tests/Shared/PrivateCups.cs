using System.Text.RegularExpressions;

namespace TypedIpp.Tests;

/// <summary>A cupsd with folders of its own, on loopback. It has one stopped queue, so jobs stay as they were sent.</summary>
internal sealed class PrivateCups : IDisposable
{
    private const string OpenPolicy = """
        <Policy default>
          JobPrivateValues none
          <Limit All>
            Order deny,allow
          </Limit>
        </Policy>
        """;

    private readonly Daemons _daemons = new();
    private readonly int _port = Processes.FreePort();

    public Uri Uri => new($"ipp://127.0.0.1:{_port}/printers/press");

    public string SocketPath => _daemons.Files.PathOf("cups.sock");

    /// <summary>Further lines for the queue in printers.conf.</summary>
    public string QueueSettings { get; init; } = "";

    /// <summary>Whether it has the installed filters and backends, so that a further queue can print.</summary>
    public bool Prints { get; init; }

    public string Log => _daemons.Log;

    public async Task StartAsync(bool hasStockPolicy = false, bool makesUserAdministrator = false)
    {
        var (program, files) = (Prerequisites.Program("cupsd", "cups-daemon"), _daemons.Files);
        var folders = "ServerRoot RequestRoot CacheDir StateDir TempDir DataDir ServerBin ServerKeychain"
            .Split(' ')
            .Select(name => $"{name} {FolderFor(name)}");
        var administrators = makesUserAdministrator ? await OwnGroupAsync() : "daemon";
        var paths = files.Write(
            "cups-files.conf",
            $"{string.Join("\n", folders)}\nErrorLog stderr\nAccessLog stderr\nPageLog stderr\nSystemGroup {administrators}\nPrintcap {files.PathOf("printcap")}\nFileDevice Yes\n"
        );
        var settings = files.Write(
            "ServerRoot/cupsd.conf",
            $"""
            Listen {SocketPath}
            Listen 127.0.0.1:{_port}
            Browsing No
            WebInterface No
            {(hasStockPolicy ? ReadStockPolicy() : OpenPolicy)}
            """
        );
        files.Write("ServerRoot/raw.types", "application/octet-stream\napplication/vnd.cups-raw\n");
        files.Write(
            "ServerRoot/printers.conf",
            $"<Printer press>\nDeviceURI file:///dev/null\nState Stopped\nAccepting Yes\n{QueueSettings}\n</Printer>\n"
        );

        // A cupsd that runs as root starts its filters as another user.
        if (Prints)
            (await Processes.RunAsync("chmod", ["a+x", files.Root])).Succeeded();

        // It would tell the machine's colour manager of each queue.
        var noBus = new Dictionary<string, string> { ["DBUS_SYSTEM_BUS_ADDRESS"] = $"unix:path={files.PathOf("bus")}" };
        _daemons.Start(program, ["-f", "-c", settings, "-s", paths], noBus);
        await _daemons.WaitForPortAsync(_port);
    }

    public void Dispose() => _daemons.Dispose();

    private string FolderFor(string directive) =>
        directive switch
        {
            "DataDir" when Prints => "/usr/share/cups",
            "ServerBin" when Prints => "/usr/lib/cups",
            _ => _daemons.Files.Folder(directive),
        };

    private async Task<string> OwnGroupAsync() =>
        (await Processes.RunAsync("id", ["-gn"], _daemons.Files.Root)).Succeeded().Trim();

    /// <summary>The locations and policies that CUPS is installed with, but not its addresses.</summary>
    private static string ReadStockPolicy()
    {
        var stock = File.ReadAllText(
            Prerequisites.InstalledFiles("/usr/share/cups", "cupsd.conf.default", "cups-daemon").Single()
        );
        var sections = Regex.Matches(
            stock,
            @"^<(Location|Policy) .*?^</\1>",
            RegexOptions.Multiline | RegexOptions.Singleline
        );
        return $"DefaultAuthType Basic\n{string.Join("\n", sections)}";
    }
}

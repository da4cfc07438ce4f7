namespace TypedIpp.Runtime.Tests.Tables;

/// <summary>
/// A cupsd on loopback with the policies that CUPS ships. "press" has a driver and is stopped, so its jobs wait. "raw"
/// completes its jobs, and is the member of the class "pool".
/// </summary>
internal sealed class StockCups : IDisposable
{
    private const string StockSettings = "/usr/share/cups/cupsd.conf.default";

    private const string Printers = """
        <DefaultPrinter press>
        DeviceURI file:///dev/null
        State Stopped
        Accepting Yes
        DenyUser nobody
        </DefaultPrinter>
        <Printer raw>
        DeviceURI file:///dev/null
        State Idle
        Accepting Yes
        </Printer>

        """;

    private const string Driver = """
        *PPD-Adobe: "4.3"
        *LanguageVersion: English
        *LanguageEncoding: ISOLatin1
        *Manufacturer: "Acme"
        *ModelName: "Acme Press"
        *NickName: "Acme Press"
        *ColorDevice: True
        *cupsFilter2: "application/pdf application/pdf 0 -"
        *OpenUI *PageSize: PickOne
        *DefaultPageSize: A4
        *PageSize A4: ""
        *CloseUI: *PageSize
        *PaperDimension A4: "595 842"
        *ImageableArea A4: "18 18 577 824"
        *OpenUI *Duplex: PickOne
        *DefaultDuplex: None
        *Duplex None: ""
        *Duplex DuplexNoTumble: ""
        *Duplex DuplexTumble: ""
        *CloseUI: *Duplex
        *OpenUI *StapleLocation: PickOne
        *DefaultStapleLocation: None
        *StapleLocation None: ""
        *StapleLocation SinglePortrait: ""
        *CloseUI: *StapleLocation

        """;

    private readonly Daemons _daemons = new();
    private readonly int _port = Processes.FreePort();

    public IppClient ClientFor(string path) => new(new Uri($"ipp://127.0.0.1:{_port}/{path}"));

    public async Task StartAsync()
    {
        var program = Prerequisites.Program("cupsd", "cups-daemon");
        var files = _daemons.Files;
        var folders = "ServerRoot RequestRoot CacheDir StateDir TempDir DataDir ServerBin ServerKeychain"
            .Split(' ')
            .Select(name => $"{name} {files.Folder(name)}\n");
        var logs = "ErrorLog stderr\nAccessLog stderr\nPageLog stderr\n";
        var paths = files.Write(
            "cups-files.conf",
            $"{string.Concat(folders)}{logs}Printcap {files.PathOf("printcap")}\nFileDevice Yes\n"
        );
        var settings = files.Write(
            "ServerRoot/cupsd.conf",
            $"Listen 127.0.0.1:{_port}\nBrowsing No\nWebInterface No\n{StockPolicies()}"
        );

        files.Folder("ServerRoot/ppd");
        files.Folder("DataDir/banners");
        files.Write("ServerRoot/ppd/press.ppd", Driver);
        files.Write("DataDir/banners/standard", "%PDF banner");
        files.Write("ServerRoot/printers.conf", Printers);
        files.Write("ServerRoot/classes.conf", "<Class pool>\nPrinter raw\nState Idle\nAccepting Yes\n</Class>\n");
        files.Write(
            "ServerRoot/raw.types",
            "application/octet-stream\napplication/vnd.cups-raw\napplication/pdf string(0,%PDF)\n"
        );

        _daemons.Start(program, ["-f", "-c", settings, "-s", paths]);
        await _daemons.WaitForPortAsync(_port);
    }

    public void Dispose() => _daemons.Dispose();

    // The policies end the file. What comes before them would listen on the system's own port and socket.
    private static string StockPolicies()
    {
        var settings = File.ReadAllText(StockSettings);
        return settings[settings.IndexOf("<Policy default>", StringComparison.Ordinal)..];
    }
}

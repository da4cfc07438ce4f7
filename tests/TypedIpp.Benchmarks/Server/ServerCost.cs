using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;

namespace TypedIpp.Benchmarks.Server;

/// <summary>Get-Printer-Attributes on one connection: our printer against ippeveprinter, whose description it is given.</summary>
internal static class ServerCost
{
    private const int RequestsInTurn = 200;

    public static async Task MeasureAsync()
    {
        var folder = Directory.CreateTempSubdirectory("typedipp-server-").FullName;
        var bus = $"unix:path={folder}/bus";
        var peerPort = FreePort();

        // ippeveprinter needs a message bus to start. It advertises nothing, and its log is thrown away.
        using var dbus = Start($"dbus-daemon --session --nofork --address={bus}");
        await UntilAsync(() => File.Exists($"{folder}/bus"));
        using var peer = Start(
            $"env DBUS_SYSTEM_BUS_ADDRESS={bus} ippeveprinter -n localhost -p {peerPort} -r off -2 -s 10,10 "
                + $"-d {folder} -K {folder} -f application/pdf,image/jpeg,image/pwg-raster Reference"
        );
        try
        {
            await UntilAsync(() => IsListening(peerPort));
            await CompareAsync(peerPort, $"{folder}/spool");
        }
        finally
        {
            peer.Kill();
            dbus.Kill();
            Directory.Delete(folder, recursive: true);
        }
    }

    private static async Task CompareAsync(int peerPort, string spool)
    {
        using var toPeer = new BareClient(peerPort);
        var description = IppMessage.Decode(toPeer.Ask().ToArray()).Get<PrinterAttributes>();

        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, 0));
        builder.Services.AddRouting();
        await using var app = builder.Build();
        var options = new IppPrinterOptions { SpoolFolder = spool, Description = description };
        app.MapIppPrinter("/ipp/print", IppModel.Schema, options, (_, _) => Task.CompletedTask);
        await app.StartAsync();
        using var toOurs = new BareClient(new Uri(app.Urls.First()).Port);

        var times = Alternation.Medians(150, 101, () => SecondsPerRequest(toOurs), () => SecondsPerRequest(toPeer));
        Console.WriteLine($"MapIppPrinter: {times[0] * 1e6:0} µs for {Describe(toOurs)}");
        Console.WriteLine($"ippeveprinter: {times[1] * 1e6:0} µs for {Describe(toPeer)}");
        Console.WriteLine($"In turns: {times[1] / times[0]:0.00} times as fast");
        await app.StopAsync();
    }

    private static double SecondsPerRequest(BareClient client)
    {
        var seconds = Alternation.SecondsOf(() =>
        {
            for (var i = 0; i < RequestsInTurn; i++)
                client.Ask();
        });
        return seconds / RequestsInTurn;
    }

    private static string Describe(BareClient client)
    {
        var reply = client.Ask();
        return $"{IppMessage.Decode(reply).Get<PrinterAttributes>().Attributes.Count} attributes in {reply.Length} bytes";
    }

    private static Process Start(string command) => Process.Start("sh", ["-c", $"exec {command} >/dev/null 2>&1"]);

    private static async Task UntilAsync(Func<bool> condition)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromSeconds(30));
        while (!condition())
            await Task.Delay(50, patience.Token);
    }

    private static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    private static bool IsListening(int port)
    {
        try
        {
            new TcpClient("127.0.0.1", port).Dispose();
            return true;
        }
        catch (SocketException)
        {
            return false;
        }
    }
}

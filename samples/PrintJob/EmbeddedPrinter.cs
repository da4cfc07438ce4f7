using System.Net;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using TypedIpp;

namespace PrintJob;

/// <summary>The printer's side: a printer on loopback, which shows each job instead of putting it on paper.</summary>
internal sealed class EmbeddedPrinter(WebApplication server, DirectoryInfo spool) : IAsyncDisposable
{
    private const string Route = "/ipp/print";

    public Uri Uri => new UriBuilder(server.Urls.First()) { Scheme = "ipp", Path = Route }.Uri;

    public static async Task<EmbeddedPrinter> StartAsync(int port)
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, port));
        builder.Services.AddRoutingCore();

        var server = builder.Build();
        var spool = Directory.CreateTempSubdirectory("PrintJob-");
        var printer = new EmbeddedPrinter(server, spool);
        try
        {
            var options = new IppPrinterOptions { SpoolFolder = spool.FullName, Description = Description() };
            server.MapIppPrinter(Route, IppModel.Schema, options, Press.PrintAsync);
            await server.StartAsync();
            return printer;
        }
        catch
        {
            await printer.DisposeAsync();
            throw;
        }
    }

    public Task WaitForShutdownAsync() => server.WaitForShutdownAsync();

    public async ValueTask DisposeAsync()
    {
        await server.StopAsync();
        await server.DisposeAsync();
        spool.Delete(recursive: true);
    }

    /// <summary>Only what differs from the default description.</summary>
    private static PrinterAttributes Description() =>
        new()
        {
            PrinterName = "sample",
            PrinterInfo = "Plans jobs, and prints nothing",
            DocumentFormatSupported = ["text/plain", "application/octet-stream"],
            MediaTypeSupported = [MediaType.Stationery, MediaType.StationeryLetterhead, MediaType.Cardstock],
        };
}

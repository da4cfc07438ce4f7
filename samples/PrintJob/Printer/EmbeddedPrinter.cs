using System.Net;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using TypedIpp;

namespace PrintJob.Printer;

/// <summary>The HTTP side of a small printer on loopback.</summary>
internal sealed class EmbeddedPrinter(WebApplication server, TextWriter log) : IAsyncDisposable
{
    private readonly Spooler _spooler = new(log);

    public Uri Uri => new($"ipp://127.0.0.1:{new Uri(server.Urls.First()).Port}/ipp/print");

    public static async Task<EmbeddedPrinter> StartAsync(TextWriter log, int port = 0)
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder
            .WebHost.UseKestrelCore()
            .ConfigureKestrel(kestrel =>
            {
                kestrel.Listen(IPAddress.Loopback, port);
                kestrel.Limits.MaxRequestBodySize = null;
            });
        var server = builder.Build();
        var printer = new EmbeddedPrinter(server, log);
        server.Run(printer.AnswerAsync);
        await server.StartAsync();
        return printer;
    }

    public Task WaitForShutdownAsync() =>
        Microsoft.Extensions.Hosting.HostingAbstractionsHostExtensions.WaitForShutdownAsync(server);

    public ValueTask DisposeAsync() => server.DisposeAsync();

    private async Task AnswerAsync(HttpContext http)
    {
        IppMessage reply;
        try
        {
            // Decoding stops at the end of the attributes, and the document streams on from there.
            var request = await IppMessage.DecodeAsync(http.Request.Body, http.RequestAborted);
            reply = _spooler.Answer(request, await TextDocument.ReadAsync(http.Request.Body, http.RequestAborted), Uri);
        }
        catch (IppFormatException broken)
        {
            log.WriteLine(broken.Message);
            reply = (broken.PartialMessage ?? new IppMessage(0)).CreateResponse((int)StatusCode.ClientErrorBadRequest);
        }

        http.Response.ContentType = "application/ipp";
        await reply.EncodeAsync(http.Response.Body, http.RequestAborted);
    }
}

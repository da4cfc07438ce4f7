using System.Net;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Hosting;
using TypedIpp;

namespace PrintJob.Printer;

/// <summary>The HTTP side of a small printer on loopback.</summary>
internal sealed class EmbeddedPrinter(WebApplication server, TextWriter log) : IAsyncDisposable
{
    private readonly Spooler _spooler = new(log);

    public Uri Uri
    {
        get
        {
            var httpAddress = new Uri(server.Urls.First());
            return new Uri($"ipp://127.0.0.1:{httpAddress.Port}/ipp/print");
        }
    }

    public static async Task<EmbeddedPrinter> StartAsync(TextWriter log, int port)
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

    public Task WaitForShutdownAsync() => server.WaitForShutdownAsync();

    public ValueTask DisposeAsync() => server.DisposeAsync();

    private async Task AnswerAsync(HttpContext http)
    {
        var reply = await CreateReplyAsync(http.Request.Body, http.RequestAborted);
        http.Response.ContentType = "application/ipp";
        await reply.EncodeAsync(http.Response.Body, http.RequestAborted);
    }

    private async Task<IppMessage> CreateReplyAsync(Stream body, CancellationToken cancellation)
    {
        try
        {
            // Decoding stops at the end of the attributes, and the document streams on from there.
            var request = await IppMessage.DecodeAsync(body, cancellation);
            var document = await TextDocument.ReadAsync(body, cancellation);
            return _spooler.Answer(request, document, Uri);
        }
        catch (IppFormatException exception)
        {
            log.WriteLine(exception.Message);
            var brokenRequest = exception.PartialMessage ?? new IppMessage(0);
            return brokenRequest.CreateResponse(StatusCode.ClientErrorBadRequest);
        }
    }
}

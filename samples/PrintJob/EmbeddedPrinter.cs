using System.Net;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using TypedIpp;

namespace PrintJob;

/// <summary>A small printer on loopback, which shows what arrives.</summary>
internal sealed class EmbeddedPrinter(WebApplication server, TextWriter log) : IAsyncDisposable
{
    public Uri Uri => new($"ipp://127.0.0.1:{new Uri(server.Urls.First()).Port}/ipp/print");

    public static async Task<EmbeddedPrinter> StartAsync(TextWriter log)
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, 0));
        var server = builder.Build();
        var printer = new EmbeddedPrinter(server, log);
        server.Run(printer.AnswerAsync);
        await server.StartAsync();
        return printer;
    }

    public ValueTask DisposeAsync() => server.DisposeAsync();

    private async Task AnswerAsync(HttpContext http)
    {
        var request = await IppMessage.DecodeAsync(http.Request.Body, http.RequestAborted);
        using var document = new MemoryStream();
        await http.Request.Body.CopyToAsync(document, http.RequestAborted);

        log.WriteLine($"The printer received {(OperationsSupported)request.Code} with {document.Length} bytes of data:");
        foreach (var attribute in request.Groups.SelectMany(group => group.Attributes))
            log.WriteLine($"  {attribute}");

        var reply = request.CreateResponse((int)StatusCode.SuccessfulOk).Add(new JobAttributes { JobId = 1, JobState = JobState.Completed });
        http.Response.ContentType = "application/ipp";
        await reply.EncodeAsync(http.Response.Body, http.RequestAborted);
    }
}

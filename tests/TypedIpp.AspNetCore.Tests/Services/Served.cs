using System.Globalization;
using System.Net;
using System.Net.Sockets;
using System.Text;

namespace TypedIpp.AspNetCore.Tests.Services;

/// <summary>A service at /ipp, and the means to send it any bytes.</summary>
internal sealed class Served(TestHost host) : IAsyncDisposable
{
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(1);

    private readonly HttpClient _http = new(new SocketsHttpHandler { UseProxy = false });

    public TestHost Host => host;

    public Uri Uri => host.UriOf("/ipp");

    public static WireBuilder PrintJob => WireBuilder.Request(0x0002);

    public static async Task<Served> StartAsync(IppService service, IppEndpointOptions options = null) =>
        new(await TestHost.StartAsync(app => app.MapIpp("/ipp", service, options)));

    public static string Head(long length) =>
        $"POST /ipp HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/ipp\r\nContent-Length: {length}\r\n\r\n";

    /// <summary>Reads one HTTP response, which must have a Content-Length.</summary>
    public static async Task<(int Status, byte[] Body)> ReadResponseAsync(Socket socket)
    {
        using var stream = new NetworkStream(socket);
        using var reader = new StreamReader(stream, Encoding.Latin1);
        using var patience = new CancellationTokenSource(Patience);
        var status = int.Parse(
            (await reader.ReadLineAsync(patience.Token)).Split(' ')[1],
            CultureInfo.InvariantCulture
        );
        var length = -1;
        while (await reader.ReadLineAsync(patience.Token) is { Length: > 0 } line)
        {
            if (line.Split(": ") is ["Content-Length", var number])
                length = int.Parse(number, CultureInfo.InvariantCulture);
        }

        var body = new char[length];
        if (length > 0)
            await reader.ReadBlockAsync(body, patience.Token);

        return (status, Encoding.Latin1.GetBytes(body));
    }

    public async Task<HttpResponseMessage> PostAsync(byte[] body, string type = "application/ipp", bool chunked = false)
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, host.UriOf("/ipp", "http"));
        request.Content = new ByteArrayContent(body);
        request.Content.Headers.TryAddWithoutValidation("Content-Type", type);
        request.Headers.TransferEncodingChunked = chunked;
        return await _http.SendAsync(request);
    }

    public async Task<IppMessage> AskAsync(byte[] body, bool chunked = false)
    {
        using var response = await PostAsync(body, chunked: chunked);
        Assert.Equal(HttpStatusCode.OK, response.StatusCode);
        Assert.Equal("application/ipp", response.Content.Headers.ContentType.MediaType);
        return IppMessage.Decode(await response.Content.ReadAsByteArrayAsync());
    }

    public async Task<Socket> SendAsync(string head, byte[] body)
    {
        var socket = new Socket(SocketType.Stream, ProtocolType.Tcp);
        await socket.ConnectAsync(IPAddress.Loopback, Uri.Port);
        byte[] bytes = [.. Encoding.Latin1.GetBytes(head), .. body];
        await socket.SendAsync(bytes);
        return socket;
    }

    /// <summary>Stops the server, so that all has been logged.</summary>
    public async Task AssertNoErrorAsync()
    {
        await host.App.StopAsync();
        Assert.Empty(host.Log.Split('\n').Where(line => line.StartsWith("Error:", StringComparison.Ordinal)).ToList());
    }

    public async ValueTask DisposeAsync()
    {
        _http.Dispose();
        await host.DisposeAsync();
    }
}

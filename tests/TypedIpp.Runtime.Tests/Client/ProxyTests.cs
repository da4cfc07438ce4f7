using System.Net;
using static TypedIpp.Runtime.Tests.Client.Requests;

namespace TypedIpp.Runtime.Tests.Client;

// These change the proxy of the whole process, which is what http_proxy sets.
[Collection(nameof(ProxyTests))]
[CollectionDefinition(nameof(ProxyTests), DisableParallelization = true)]
public sealed class ProxyTests : IAsyncLifetime
{
    private readonly IWebProxy _original = HttpClient.DefaultProxy;

    private MockServer Proxy { get; } =
        MockServer.Answering((_, connection) => connection.SendPageAsync("502 Bad Gateway"));

    public Task InitializeAsync()
    {
        HttpClient.DefaultProxy = new Everything(new Uri($"http://{Proxy.Uri.Authority}"));
        return Task.CompletedTask;
    }

    public async Task DisposeAsync()
    {
        HttpClient.DefaultProxy = _original;
        await Proxy.DisposeAsync();
    }

    [Fact]
    public async Task A_printer_on_loopback_is_reached_directly()
    {
        await using var server = new MockServer(connection => connection.AnswerEachAsync(Accepted));

        await server.SendAsync(Print());

        Assert.Equal((1, 0), (server.Requests.Count, Proxy.Connections));
    }

    [Fact]
    public async Task An_error_names_the_proxy_that_was_used()
    {
        // Only the mock sees this name, and it connects to nothing.
        using var client = new IppClient(new Uri("ipp://printer.invalid/ipp/print"));

        var failure = await Assert.ThrowsAsync<HttpRequestException>(() => client.SendAsync(Print()));

        Assert.Contains($"the proxy {Proxy.Uri.Authority}", failure.Message);
        Assert.Equal(HttpStatusCode.BadGateway, failure.StatusCode);
    }

    private sealed class Everything(Uri proxy) : IWebProxy
    {
        public ICredentials Credentials { get; set; }

        public Uri GetProxy(Uri destination) => proxy;

        public bool IsBypassed(Uri host) => false;
    }
}

using System.Net;
using static TypedIpp.Runtime.Tests.Client.Requests;

namespace TypedIpp.Runtime.Tests.Client;

public class AddressTests
{
    [Theory]
    [InlineData("ipp://[fe80::1%7]/ipp/print", "fe80::1%7", "[fe80::1]:631")]
    [InlineData("ipp://[fe80::1%25eth0]:8631/ipp/print", "fe80::1%eth0", "[fe80::1]:8631")]
    [InlineData("ipp://ada:secret@[fe80::1%25]/ipp/print", "fe80::1%25", "[fe80::1]:631")]
    [InlineData("ipps://press.local./", "press.local.", "press.local:631")]
    [InlineData("https://press.local./", "press.local.", "press.local")]
    public async Task A_zone_or_final_dot_is_used_to_connect_and_left_out_of_Host(
        string printer,
        string host,
        string header
    )
    {
        using var handler = new FakeHandler(request =>
            request.RequestUri.AbsolutePath == "/moved"
                ? null
                : FakeHandler.Answer(
                    HttpStatusCode.TemporaryRedirect,
                    "Location",
                    $"{request.RequestUri.Scheme}://{header}/moved"
                )
        );
        using var client = new IppClient(new Uri(printer), handler);

        await client.SendAsync(new GetJobsRequest());

        Assert.Equal(
            [(host, header), (host, header)],
            handler.Seen.Select(request => (request.RequestUri.IdnHost, request.Headers.Host))
        );
    }

    [Fact]
    public async Task A_redirect_to_another_host_is_not_followed()
    {
        using var handler = new FakeHandler(_ =>
            FakeHandler.Answer(HttpStatusCode.Found, "Location", "https://other.example/ipp/print")
        );
        using var client = new IppClient(new Uri("ipp://p.example/ipp/print"), handler);

        var failure = await Assert.ThrowsAsync<HttpRequestException>(() => client.SendAsync(Print()));

        Assert.Contains("https://other.example/ipp/print leads to another host", failure.Message);
        Assert.Single(handler.Seen);
    }

    [Theory]
    [InlineData("/printers/a", "CupsGetPrinters", null, "/")]
    [InlineData("/ipp/print", "CupsGetPrinters", null, "/")]
    [InlineData("/", "CupsDeletePrinter", "ipp://p.example/printers/b", "/admin/")]
    [InlineData("/printers/a", "PausePrinter", null, "/admin/")]
    [InlineData("/ipp/print", "PausePrinter", null, "/ipp/print")]
    [InlineData("/", "PausePrinter", null, "/")]
    [InlineData("/printers/a", "GetJobs", null, "/printers/a")]
    [InlineData("/", "GetJobs", "ipp://p.example/classes/b%20c", "/classes/b%20c")]
    [InlineData("/printers/a", "CancelJob", "ipp://p.example/jobs/7", "/jobs/7")]
    [InlineData("/printers/a", "CancelJob", "ipp://other.example/jobs/7", "/printers/a")]
    [InlineData("/ipp/print", "CancelJob", "ipp://p.example/jobs/7", "/ipp/print")]
    public async Task A_request_goes_to_the_path_that_CUPS_expects(
        string given,
        string operation,
        string target,
        string path
    )
    {
        using var handler = new FakeHandler();
        using var client = new IppClient(new Uri($"ipp://p.example{given}"), handler);
        var type = typeof(GetJobsRequest).Assembly.GetType($"TypedIpp.{operation}Request");
        var request = (IppRequest<OperationAttributes>)Activator.CreateInstance(type);
        var name = operation == "CancelJob" ? "job-uri" : "printer-uri";
        if (target is not null)
            request.Operation.Attributes.Set(name, IppValue.FromString(IppTag.Uri, target));

        await client.SendAsync(request);

        Assert.Equal($"http://p.example:631{path}", handler.Seen.Single().RequestUri.AbsoluteUri);
    }

    [Theory]
    [InlineData(null, "/admin/ /printers/a")]
    [InlineData(false, "/printers/a")]
    public async Task A_printer_that_only_looks_like_CUPS_is_reached_at_its_own_path(bool? usesCupsPaths, string paths)
    {
        using var handler = new FakeHandler(request =>
            request.RequestUri.AbsolutePath == "/admin/" ? new(HttpStatusCode.NotFound) : null
        );
        var options = new IppClientOptions { Handler = handler, UsesCupsPaths = usesCupsPaths };
        using var client = new IppClient(new Uri("ipp://p.example/printers/a"), options);

        await client.SendAsync(new PausePrinterRequest());

        Assert.Equal(paths.Split(' '), handler.Seen.Select(request => request.RequestUri.AbsolutePath));
    }

    [Theory]
    [InlineData(true, "/admin/")]
    [InlineData(false, "/printers/a")]
    public async Task A_raw_message_goes_to_the_path_of_CUPS_only_with_a_schema(bool hasSchema, string path)
    {
        const string Queue = "ipp://p.example/printers/a";
        var pausePrinter = WireBuilder.Start(0x0010).Add(0x45, "printer-uri", Queue).End();
        using var handler = new FakeHandler();
        var options = new IppClientOptions { Handler = handler, Schema = hasSchema ? IppModel.Schema : null };
        using var client = new IppClient(new Uri(Queue), options);

        await client.SendAsync(IppMessage.Decode(pausePrinter));

        Assert.Equal(path, handler.Seen.Single().RequestUri.AbsolutePath);
    }

    [Fact]
    public async Task A_missing_socket_is_named_and_the_URIs_port_is_left_alone()
    {
        using var files = new Scratch();
        await using var server = new MockServer(connection => connection.AnswerEachAsync(Accepted));

        var message = await server.FailureAsync(Print(), new() { UnixSocketPath = files.PathOf("no.sock") });

        Assert.Contains(files.PathOf("no.sock"), message);
        Assert.Equal(0, server.Connections);
    }
}

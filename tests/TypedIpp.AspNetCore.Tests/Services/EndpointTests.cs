using System.Net;
using System.Net.Sockets;
using System.Text;

namespace TypedIpp.AspNetCore.Tests.Services;

public class EndpointTests
{
    [Fact]
    public async Task Junk_gets_400()
    {
        await using var served = await Served.StartAsync(new Inbox());
        var whole = Served.PrintJob.End();
        var cuts = Enumerable.Range(0, whole.Length).Select(length => whole[..length]);
        byte[][] junk = [.. cuts, "GET / HTTP/1.1"u8.ToArray(), new byte[1 << 20]];

        foreach (var body in junk)
            Assert.Equal(HttpStatusCode.BadRequest, (await served.PostAsync(body)).StatusCode);

        Assert.Equal(HttpStatusCode.BadRequest, (await served.PostAsync(whole, "text/plain")).StatusCode);
        Assert.Equal(HttpStatusCode.OK, (await served.PostAsync(whole, "Application/IPP; x=y")).StatusCode);
        await served.AssertNoErrorAsync();
    }

    [Fact]
    public async Task A_damaged_request_is_never_a_failure_of_the_server()
    {
        await using var served = await Served.StartAsync(
            new Inbox { Printer = new() { SidesSupported = [Sides.OneSided] } }
        );
        var job = Served.PrintJob.Add(0x44, "compression", "none").Add(0x22, "ipp-attribute-fidelity", [1]).Group(0x02);
        var whole = job.Add(0x44, "sides", "x").Open("media-col").Member("media-type").Add(0x44, "", "a").Close().End();
        var random = new Random(1);

        for (var round = 0; round < 3000; round++)
        {
            var body = whole.ToArray();
            body[random.Next(body.Length)] = (byte)random.Next(round % 2 == 0 ? 256 : 0x4B);
            using var response = await served.PostAsync(body);
            Assert.Contains((int)response.StatusCode, new[] { 200, 400 });
        }

        await served.AssertNoErrorAsync();
    }

    [Theory]
    [InlineData("")]
    [InlineData("Host: \r\n")]
    [InlineData("Host: a:99999\r\n")]
    [InlineData("Host: a:0\r\n")]
    [InlineData("Host: a..b\r\n")]
    [InlineData("Host: [:::::]\r\n")]
    [InlineData("Host: a@b\r\n")]
    public async Task A_missing_or_odd_host_gets_400(string header)
    {
        await using var served = await Served.StartAsync(new Inbox());
        var body = Served.PrintJob.End();
        var head =
            $"POST /ipp HTTP/1.0\r\n{header}Content-Type: application/ipp\r\nContent-Length: {body.Length}\r\n\r\n";

        using var socket = await served.SendAsync(head, body);

        Assert.Equal(400, (await Served.ReadResponseAsync(socket)).Status);
        await served.AssertNoErrorAsync();
    }

    [Theory]
    [InlineData("printer.example:8631", "ipp://printer.example:8631/ipp")]
    [InlineData("[::1]:631", "ipp://[::1]:631/ipp")]
    [InlineData("printer.example", "ipp://printer.example:80/ipp")]
    public async Task The_printers_URI_is_the_one_that_the_client_reached(string host, string expected)
    {
        Uri seen = null;
        await using var served = await Served.StartAsync(Inbox.Doing((_, context) => seen = context.PrinterUri));
        var body = Served.PrintJob.End();

        using var socket = await served.SendAsync(Served.Head(body.Length).Replace("localhost", host), body);
        await Served.ReadResponseAsync(socket);

        Assert.Equal(expected, seen.AbsoluteUri);
    }

    [Fact]
    public async Task Only_POST_is_allowed()
    {
        await using var served = await Served.StartAsync(new Inbox());
        using var socket = await served.SendAsync("GET /ipp HTTP/1.1\r\nHost: localhost\r\n\r\n", []);

        Assert.Equal(405, (await Served.ReadResponseAsync(socket)).Status);
    }

    [Theory]
    [InlineData(0x0000, 5, "utf-8", 0x0503)]
    [InlineData(0x0900, 5, "utf-8", 0x0503)]
    [InlineData(0x0200, 0, "utf-8", 0x0400)]
    [InlineData(0x0200, 5, "iso-8859-1", 0x040D)]
    [InlineData(0x0200, 5, "no-such-charset", 0x040D)]
    [InlineData(0x0100, 5, "utf-8", 0)]
    [InlineData(0x0101, 5, "us-ascii", 0)]
    public async Task The_version_the_ID_and_the_charset_are_checked(int version, int id, string charset, int status)
    {
        await using var served = await Served.StartAsync(new Inbox());
        var request = new WireBuilder(0x0002, id, version)
            .Group(0x01)
            .Add(0x47, "attributes-charset", charset)
            .Add(0x48, "attributes-natural-language", "en")
            .Add(0x45, "printer-uri", $"{served.Uri}");

        var reply = await served.AskAsync(request.End("x"));

        Assert.Equal(status, reply.Code);
        Assert.Equal(id, reply.RequestId);
        Assert.InRange(reply.Version.Major, 1, 2);
        Assert.Equal(status == 0 ? charset : "utf-8", reply.Groups[0].Attributes[0].Values[0].AsString());
    }

    [Fact]
    public async Task Too_many_attribute_bytes_are_refused_before_the_rest_comes()
    {
        await using var served = await Served.StartAsync(new Inbox(), new() { MaxAttributeBytes = 1000 });
        var start = Served.PrintJob;
        for (var i = 0; i < 30; i++)
            start.Add(0x41, $"note-{i}", new string('x', 100));

        using var socket = await served.SendAsync(Served.Head(1_000_000), start.Unended());

        Assert.Equal(0x0408, IppMessage.Decode((await Served.ReadResponseAsync(socket)).Body).Code);
    }

    [Fact]
    public async Task A_client_that_is_silent_in_its_attributes_is_dropped()
    {
        var options = new IppEndpointOptions { SilenceTimeout = TimeSpan.FromMilliseconds(100) };
        await using var served = await Served.StartAsync(new Inbox(), options);
        using var socket = await served.SendAsync(Served.Head(1000), Served.PrintJob.Unended());

        try
        {
            Assert.Equal(0, await socket.ReceiveAsync(new byte[1]).WaitAsync(Served.Patience));
        }
        catch (SocketException reset)
        {
            Assert.Equal(SocketError.ConnectionReset, reset.SocketErrorCode);
        }

        await served.AssertNoErrorAsync();
    }

    [Theory]
    [InlineData(typeof(NotImplementedException), 0x0501)]
    [InlineData(typeof(NotSupportedException), 0x0501)]
    [InlineData(typeof(UnauthorizedAccessException), 0x0403)]
    [InlineData(typeof(IOException), 0x0500)]
    [InlineData(typeof(OperationCanceledException), 0x0500)]
    public async Task An_exception_becomes_a_status_and_only_the_log_has_its_text(Type type, int status)
    {
        var exception = (Exception)Activator.CreateInstance(type, "inner detail");
        await using var served = await Served.StartAsync(Inbox.Doing((_, _) => throw exception));

        var reply = await served.AskAsync(Served.PrintJob.End("x"));

        Assert.Equal(status, reply.Code);
        Assert.DoesNotContain("inner detail", Encoding.Latin1.GetString(reply.Encode()));
        Assert.Contains("inner detail", served.Host.Log);
    }

    [Fact]
    public async Task A_status_exception_is_readdressed_and_left_as_it_was()
    {
        var busy = new IppStatusException(StatusCode.ServerErrorBusy, "Later.");
        var before = busy.Reply.Encode();
        await using var served = await Served.StartAsync(Inbox.Doing((_, _) => throw busy));
        var request = IppMessage.Decode(Served.PrintJob.End("x"));
        request.RequestId = 77;
        request.Version = IppVersion.V1p1;

        var reply = await served.AskAsync(request.Encode());

        Assert.Equal((0x0507, 77, IppVersion.V1p1), (reply.Code, reply.RequestId, reply.Version));
        Assert.Equal("Later.", reply.Get<OperationAttributes>().StatusMessage);
        Assert.Equal(before, busy.Reply.Encode());
    }

    [Fact]
    public async Task A_validation_exception_refuses_with_the_verdict()
    {
        var printer = new PrinterAttributes { SidesSupported = [Sides.OneSided] };
        var service = Inbox.Doing((request, _) => throw new IppValidationException(request.Validate(printer)));
        await using var served = await Served.StartAsync(service);

        var reply = await served.AskAsync(
            Served.PrintJob.Group(0x02).Add(0x44, "sides", "two-sided-long-edge").End("x")
        );

        Assert.Equal(0x040B, reply.Code);
        Assert.True(new PrintJobResponse(reply).UnsupportedAttributes.Contains("sides"));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_null_or_unencodable_reply_is_an_internal_error(bool isNull)
    {
        var response = isNull ? null : new PrintJobResponse { Job = { JobName = new string('x', 70_000) } };
        await using var served = await Served.StartAsync(new Inbox { OnPrint = (_, _) => Task.FromResult(response) });

        Assert.Equal(0x0500, (await served.AskAsync(Served.PrintJob.End("x"))).Code);
        Assert.Contains("Error: Operation 0x0002 failed", served.Host.Log);
    }

    [Fact]
    public async Task A_password_reaches_neither_the_reply_nor_the_log()
    {
        var service = Inbox.Doing(
            (request, _) =>
                throw new IppStatusException(
                    new PrintJobResponse
                    {
                        Status = StatusCode.ClientErrorAttributesOrValuesNotSupported,
                        UnsupportedAttributes = [request.Operation.Attributes["job-password"]],
                    }
                )
        );
        await using var served = await Served.StartAsync(service);
        var request = Served.PrintJob.Add(0x30, "job-password", "hunter2").Add(0x44, "job-password-encryption", "none");

        var reply = await served.AskAsync(request.End("x"));

        Assert.True(new PrintJobResponse(reply).UnsupportedAttributes.Contains("job-password"));
        Assert.DoesNotContain("hunter2", Encoding.Latin1.GetString(reply.Encode()) + served.Host.Log);
    }

    [Fact]
    public async Task Options_are_checked_and_copied_when_mapped()
    {
        IppEndpointOptions[] wrong =
        [
            new() { MaxAttributeBytes = 0 },
            new() { MaxDocumentBytes = -1 },
            new() { SilenceTimeout = TimeSpan.Zero },
            new() { SilenceTimeout = TimeSpan.MaxValue },
        ];
        foreach (var limits in wrong)
            await Assert.ThrowsAsync<ArgumentOutOfRangeException>(() => Served.StartAsync(new Inbox(), limits));

        var options = new IppEndpointOptions { SilenceTimeout = Timeout.InfiniteTimeSpan };
        await using var served = await Served.StartAsync(new Inbox(), options);
        options.MaxDocumentBytes = 0;

        Assert.Equal(0, (await served.AskAsync(Served.PrintJob.End("x"))).Code);
    }
}

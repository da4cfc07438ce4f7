using static TypedIpp.Runtime.Tests.Client.Requests;

namespace TypedIpp.Runtime.Tests.Client;

public class ReplyTests
{
    [Theory]
    [InlineData("ipp://p.example/ipp/print", "http://p.example:631/ipp/print")]
    [InlineData("ipps://p.example/ipp/print", "https://p.example:631/ipp/print")]
    [InlineData("ipps://p.example:443/a?b", "https://p.example/a?b")]
    [InlineData("ipp://user:secret@[::1]:80/a", "http://[::1]/a")]
    [InlineData("http://p.example/a", "http://p.example/a")]
    public async Task A_printers_URI_gives_the_address(string printer, string address)
    {
        using var handler = new FakeHandler();
        using var client = new IppClient(new Uri(printer), handler);

        await client.SendAsync(new GetJobsRequest());

        Assert.Equal(address, handler.Seen.Single().RequestUri.AbsoluteUri);
        Assert.DoesNotContain("secret", client.PrinterUri.AbsoluteUri);
    }

    [Fact]
    public async Task The_target_comes_third_and_values_have_their_registered_tags()
    {
        await using var server = new MockServer(connection => connection.AnswerEachAsync(Accepted));

        await server.SendAsync(
            new GetJobAttributesRequest
            {
                Operation = { RequestingUserName = "u", JobUri = new Uri("ipp://p.example/jobs/1") },
            }
        );
        await server.SendAsync(
            new ValidateJobRequest
            {
                Job =
                {
                    MediaCol = new() { MediaSource = "tray-2" },
                    Attributes = { { "media-source", IppValue.FromKeyword("tray-2") } },
                },
            }
        );

        Assert.Equal(
            [
                WireBuilder
                    .Start(9)
                    .Add(0x45, "job-uri", "ipp://p.example/jobs/1")
                    .Add(0x42, "requesting-user-name", "u")
                    .End(),
                WireBuilder
                    .Start(4)
                    .Add(0x45, "printer-uri", $"{server.Uri}")
                    .Add(0x42, "requesting-user-name", Environment.UserName)
                    .Group(2)
                    .Open("media-col")
                    .Member("media-source")
                    .Add(0x44, "", "tray-2")
                    .Close()
                    .Add(0x44, "media-source", "tray-2")
                    .End(),
            ],
            server.Requests.Select(request => request.Body)
        );
    }

    [Theory]
    [InlineData("200 OK")]
    [InlineData("400 Bad Request")]
    public async Task An_error_status_carries_the_reply(string http)
    {
        var reply = WireBuilder
            .Start(0x040B)
            .Add(0x41, "status-message", "No\u001B[2J duplex")
            .Group(5)
            .Add(0x44, "sides", "two-sided-long-edge")
            .End();
        await using var server = MockServer.Answering((_, connection) => connection.SendAsync(reply, http));

        var refusal = await Assert.ThrowsAsync<IppStatusException>(() => server.SendAsync(Print()));

        Assert.Equal(
            (0x040B, "No\u001B[2J duplex", "sides=two-sided-long-edge"),
            (refusal.Status, refusal.StatusMessage, refusal.UnsupportedAttributes.ToString())
        );
        Assert.Equal(reply, refusal.Reply.Encode());
        Assert.Contains(
            @"client-error-attributes-or-values-not-supported (0x040B): No\u001B[2J duplex",
            refusal.Message
        );
    }

    [Theory]
    [InlineData("401 Unauthorized", "Credentials")]
    [InlineData("403 Forbidden", "does not allow")]
    [InlineData("404 Not Found", "no printer at this path")]
    [InlineData("200 OK", "not IPP (text/html): \"<html>No.")]
    [InlineData("303 See Other", "no IPP reply")]
    [InlineData("411 Length Required", "no IPP reply")]
    [InlineData("503 Busy", "no IPP reply")]
    public async Task A_page_in_place_of_a_reply_names_the_cause_and_is_not_tried_again(string status, string cause)
    {
        await using var server = MockServer.Answering(
            (_, connection) => connection.SendPageAsync(status, "Location: /elsewhere")
        );

        var message = await server.FailureAsync(Print());

        Assert.Contains($"HTTP {status}", message);
        Assert.Contains(cause, message);
        Assert.Single(server.Requests);
    }

    [Fact]
    public async Task A_chunked_reply_without_a_content_type_leaves_the_connection_usable()
    {
        await using var server = MockServer.Answering(
            async (_, connection) =>
            {
                await connection.WriteAsync(
                    $"HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n{Accepted.Length:X}\r\n",
                    Accepted
                );
                await Task.Delay(20);
                await connection.WriteAsync("\r\n0\r\n\r\n");
            }
        );
        using var client = new IppClient(server.Uri);

        Assert.Equal(Accepted, (await client.SendAsync(Print())).Encode());
        Assert.Equal(Accepted, (await client.SendAsync(Print())).Encode());
        Assert.Equal(1, server.Connections);
    }

    [Fact]
    public async Task Replies_are_decoded_leniently_unless_the_caller_says_otherwise()
    {
        await using var server = new MockServer(connection => connection.AnswerEachAsync(Accepted[..^1]));

        Assert.Single((await server.SendAsync(Print())).Repairs);
        await Assert.ThrowsAsync<IppFormatException>(() => server.SendAsync(Print(), new() { Decoding = new() }));
        Assert.Contains("MaxReplyBytes", await server.FailureAsync(Print(), new() { MaxReplyBytes = 20 }));
    }

    [Fact]
    public async Task A_reply_that_breaks_off_is_not_taken_for_one_without_an_end_tag()
    {
        await using var server = new MockServer(async connection =>
        {
            await connection.ReadBodyAsync(await connection.ReadHeadAsync());
            await connection.WriteAsync("HTTP/1.1 200 OK\r\nContent-Length: 999\r\n\r\n", Accepted[..^1]);
        });

        Assert.Contains("broke off", await server.FailureAsync(Print()));
    }

    [Fact]
    public async Task The_version_steps_down_and_stays_down_unless_the_request_names_one()
    {
        await using var server = MockServer.Answering(
            (request, connection) =>
                connection.SendAsync(
                    request.Body is [1, 0, ..] ? Accepted : WireBuilder.Start(0x0503, version: 0x0100).End()
                )
        );
        using var client = new IppClient(server.Uri);

        await Assert.ThrowsAsync<IppStatusException>(() =>
            client.SendAsync(new GetJobsRequest { Version = IppVersion.V1p1 })
        );
        await client.SendAsync(Print());
        await client.SendAsync(Print(Source.Of("page")));

        Assert.Equal(
            ["1.1 ", "2.0 page", "1.1 page", "1.0 page", "1.0 page"],
            server.Requests.Select(request => $"{request.Body[0]}.{request.Body[1]} {request.Document}")
        );
    }

    [Fact]
    public async Task A_document_that_is_used_up_is_not_sent_again_with_an_older_version()
    {
        await using var server = new MockServer(connection =>
            connection.AnswerEachAsync(WireBuilder.Start(0x0503).End())
        );

        await Assert.ThrowsAsync<IppStatusException>(() => server.SendAsync(Print(Source.Of("page"))));

        Assert.Single(server.Requests);
    }
}

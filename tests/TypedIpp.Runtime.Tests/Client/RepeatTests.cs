using static TypedIpp.Runtime.Tests.Client.Requests;

namespace TypedIpp.Runtime.Tests.Client;

public class RepeatTests
{
    private static byte[] BadRequest => WireBuilder.Start(0x0400).End();

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_printer_that_calls_version_2_a_bad_request_gets_1_1(bool saysItInHttp)
    {
        await using var server = MockServer.Answering(
            (request, connection) =>
            {
                if (request.Body[0] == 1)
                    return connection.SendAsync(Accepted);
                return saysItInHttp ? connection.SendPageAsync("400 Bad Request") : connection.SendAsync(BadRequest);
            }
        );
        using var client = new IppClient(server.Uri);

        await client.SendAsync(Print());
        await client.SendAsync(Print());

        Assert.Equal(["2.0", "1.1", "1.1"], VersionsSeenBy(server));
    }

    [Fact]
    public async Task A_request_that_is_really_bad_does_not_lower_the_version()
    {
        await using var server = MockServer.Answering(
            (request, connection) => connection.SendAsync(request.Document == "" ? Accepted : BadRequest)
        );
        using var client = new IppClient(server.Uri);

        await Assert.ThrowsAsync<IppStatusException>(() => client.SendAsync(Print()));
        await client.SendAsync(new GetJobsRequest());
        await Assert.ThrowsAsync<IppStatusException>(() => client.SendAsync(Print()));

        Assert.Equal(["2.0", "1.1", "2.0", "2.0"], VersionsSeenBy(server));
    }

    [Fact]
    public async Task A_bad_request_that_made_a_job_is_not_sent_again()
    {
        await using var server = new MockServer(connection =>
            connection.AnswerEachAsync(WireBuilder.Start(0x0400).Group(2).Add(0x21, "job-id", 7).End())
        );

        await Assert.ThrowsAsync<IppStatusException>(() => server.SendAsync(Print()));

        Assert.Single(server.Requests);
    }

    [Fact]
    public async Task A_printer_that_wants_a_length_gets_one_from_then_on()
    {
        await using var server = new MockServer(async connection =>
        {
            var request = await connection.ReadHeadAsync();
            while (request["Content-Length"] is not null)
            {
                await connection.ReadBodyAsync(request);
                await connection.SendAsync(Accepted);
                request = await connection.ReadHeadAsync();
            }

            await connection.SendPageAsync("411 Length Required", "Connection: close");
        });
        using var client = new IppClient(server.Uri);

        await client.SendAsync(Print(Source.Of("one")));
        await client.SendAsync(Print(Source.Of("two")));

        Assert.Equal(
            ["chunked", "one", "two"],
            server.Requests.Select(request => request["Transfer-Encoding"] ?? request.Document)
        );
    }

    [Fact]
    public async Task A_late_demand_for_a_length_names_the_remedy()
    {
        await using var server = MockServer.Answering(
            (request, connection) =>
                request["Content-Length"] is null
                    ? connection.SendPageAsync("411 Length Required")
                    : connection.SendAsync(Accepted)
        );
        using var client = new IppClient(server.Uri);

        var failure = await Assert.ThrowsAsync<HttpRequestException>(() => client.SendAsync(Print(Source.Of("one"))));
        await client.SendAsync(Print(Source.Of("two")));

        Assert.Contains("Use a stream that can seek", failure.Message);
        Assert.Equal(["chunked", null], server.Requests.Select(request => request["Transfer-Encoding"]));
    }

    [Fact]
    public async Task An_HTTP_1_0_server_gets_no_chunks()
    {
        await using var server = new MockServer(async connection =>
        {
            await connection.ReadBodyAsync(await connection.ReadHeadAsync());
            await connection.WriteAsync("HTTP/1.0 200 OK\r\n\r\n", Accepted);
        });
        using var client = new IppClient(server.Uri);

        await client.SendAsync(new GetJobsRequest());
        await client.SendAsync(Print(Source.Of("page")));

        Assert.Equal((null, "page"), (server.Requests.Last()["Transfer-Encoding"], server.Requests.Last().Document));
    }

    [Fact]
    public async Task Reads_survive_a_printer_that_closes_each_connection_unannounced()
    {
        await using var server = new MockServer(async connection =>
        {
            await connection.ReadBodyAsync(await connection.ReadHeadAsync());
            await connection.SendAsync(Accepted);
            await Task.Delay(20);
        });
        using var client = new IppClient(server.Uri);

        for (var i = 0; i < 20; i++)
            Assert.Equal(Accepted, (await client.SendAsync(new GetPrinterAttributesRequest())).Encode());
    }

    [Fact]
    public async Task Only_reads_are_repeated_after_a_lost_connection_and_not_for_ever()
    {
        await using var server = MockServer.Answering((_, _) => throw new IOException("Hangs up."));

        await server.FailureAsync(new CreateJobRequest());
        await server.FailureAsync(new GetJobsRequest());

        Assert.Equal([0x05, 0x0A, 0x0A, 0x0A, 0x0A], server.Requests.Select(request => (int)request.Body[3]));
    }

    [Theory]
    [InlineData(0x000A, true, 4)]
    [InlineData(0x000A, false, 1)]
    [InlineData(0x0005, true, 1)]
    [InlineData(0x7777, true, 1)]
    public async Task A_raw_message_is_repeated_if_a_schema_says_that_it_only_reads(int code, bool hasSchema, int sent)
    {
        await using var server = MockServer.Answering((_, _) => throw new IOException("Hangs up."));
        using var client = new IppClient(
            server.Uri,
            new IppClientOptions { Schema = hasSchema ? IppModel.Schema : null }
        );
        var message = IppMessage.Decode(WireBuilder.Request(code).End());

        await Assert.ThrowsAsync<HttpRequestException>(() => client.SendAsync(message));

        Assert.Equal(sent, server.Requests.Count);
    }

    [Fact]
    public async Task A_read_whose_code_was_changed_is_not_repeated()
    {
        await using var server = MockServer.Answering((_, _) => throw new IOException("Hangs up."));
        using var client = new IppClient(server.Uri);
        var message = new GetJobsRequest().ToMessage();
        message.Code = 0x0005;

        await Assert.ThrowsAsync<HttpRequestException>(() => client.SendAsync(message));

        Assert.Single(server.Requests);
    }

    [Theory]
    [InlineData(false, false)]
    [InlineData(false, true)]
    [InlineData(true, false)]
    [InlineData(true, true)]
    public async Task No_handler_repeats_a_job_whose_answer_is_lost(bool usesOwnHandler, bool expectsContinue)
    {
        // It never says "100 Continue", so the handler cannot tell whether the document was taken.
        await using var server = new MockServer(async connection =>
        {
            var request = await connection.ReadBodyAsync(await connection.ReadHeadAsync());
            while (request.Document == "")
            {
                await connection.SendAsync(Accepted);
                request = await connection.ReadBodyAsync(await connection.ReadHeadAsync());
            }
        });
        using var handler = new SocketsHttpHandler { UseProxy = false };
        var options = new IppClientOptions
        {
            Handler = usesOwnHandler ? handler : null,
            ExpectsContinue = expectsContinue,
        };
        using var client = new IppClient(server.Uri, options);

        await client.SendAsync(new GetJobsRequest());
        await Assert.ThrowsAsync<HttpRequestException>(() => client.SendAsync(Print()));

        Assert.Equal(
            ["", "page"],
            server.Requests.Where(request => request.Body is not null).Select(request => request.Document)
        );
    }

    [Fact]
    public async Task A_used_up_document_is_not_sent_again_as_1_1_but_a_query_finds_the_version()
    {
        await using var server = MockServer.Answering(
            (request, connection) => connection.SendAsync(request.Body[0] == 1 ? Accepted : BadRequest)
        );
        using var client = new IppClient(server.Uri);

        await Assert.ThrowsAsync<IppStatusException>(() => client.SendAsync(Print(Source.Of("one"))));
        await client.SendAsync(new GetJobsRequest());
        await client.SendAsync(Print(Source.Of("two")));

        Assert.Equal(["2.0", "2.0", "1.1", "1.1"], VersionsSeenBy(server));
    }

    private static IEnumerable<string> VersionsSeenBy(MockServer server) =>
        server.Requests.Select(request => $"{request.Body[0]}.{request.Body[1]}");
}

using static TypedIpp.Runtime.Tests.Client.Requests;

namespace TypedIpp.Runtime.Tests.Client;

public class UploadTests
{
    private const int Large = 48 << 20;

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_document_is_sent_from_its_position_with_progress(bool canSeek)
    {
        var text = new string('x', 200_000);
        await using var server = new MockServer(connection => connection.AnswerEachAsync(Accepted));
        using var client = new IppClient(server.Uri);
        using Stream document = canSeek
            ? new MemoryStream(System.Text.Encoding.ASCII.GetBytes("skip" + text)) { Position = 4 }
            : Source.Of(text);
        var progress = new Steps();

        await client.SendAsync(Print(document), progress);

        var request = server.Requests.Single();
        Assert.Equal(
            (text, canSeek, "application/ipp"),
            (request.Document, request["Content-Length"] is not null, request["Content-Type"])
        );
        Assert.InRange(progress.Count, 2, 100);
        Assert.Equal(progress.Order(), progress);
        Assert.Equal(text.Length, progress[^1]);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task The_upload_goes_on_if_100_Continue_never_comes_or_comes_late(bool comesLate)
    {
        await using var server = new MockServer(async connection =>
        {
            await connection.ReadBodyAsync(await connection.ReadHeadAsync(), () =>
                connection.WriteAsync(comesLate ? "HTTP/1.1 100 Continue\r\n\r\n" : "")
            );
            await connection.WriteAsync("HTTP/1.0 200 OK\r\n\r\n", Accepted);
        });

        var reply = await server.SendAsync(
            Print(new MemoryStream(new byte[1 << 20])),
            new() { ExpectsContinue = true }
        );

        Assert.Equal(
            (7, "100-continue", 1 << 20),
            (
                reply.Get<JobAttributes>().JobId,
                server.Requests.Single()["Expect"],
                server.Requests.Single().Document.Length
            )
        );
    }

    [Fact]
    public async Task A_printer_that_refuses_Expect_is_asked_without_it()
    {
        await using var server = new MockServer(async connection =>
        {
            var request = await connection.ReadHeadAsync();
            await (
                request["Expect"] is null
                    ? connection.ReadBodyAsync(request, () => connection.SendAsync(Accepted))
                    : connection.SendPageAsync("417 Expectation Failed")
            );
        });

        await server.SendAsync(Print(Source.Of("page")));

        Assert.Equal(["100-continue", null], server.Requests.Select(request => request["Expect"]));
    }

    [Theory]
    [InlineData(true, true, false)]
    [InlineData(true, false, false)]
    [InlineData(false, true, false)]
    [InlineData(false, false, false)]
    [InlineData(true, true, true)]
    [InlineData(false, false, true)]
    public async Task An_early_refusal_ends_the_upload_and_is_thrown(bool canSeek, bool hangsUp, bool usesTls)
    {
        var refusal = WireBuilder.Start(0x040A).End();
        await using var server = new MockServer(
            async connection =>
            {
                var request = await connection.ReadHeadAsync();
                if (request["Content-Length"] is { Length: < 4 })
                {
                    await connection.ReadBodyAsync(request);
                    await connection.SendAsync(Accepted);
                    return;
                }

                await connection.ReadAsync(1000);
                await connection.WriteAsync(
                    $"HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n{refusal.Length:X}\r\n",
                    [.. refusal, .. "\r\n0\r\n\r\n"u8]
                );
                await (hangsUp ? Task.CompletedTask : connection.HangAsync());
            },
            usesTls
        );
        using var client = new IppClient(
            server.Uri,
            new IppClientOptions { ExpectsContinue = false, TrustedFingerprint = usesTls ? server.Fingerprint : null }
        );

        var thrown = await Assert.ThrowsAsync<IppStatusException>(() =>
            client.SendAsync(Print(canSeek ? new MemoryStream(new byte[Large]) : new Source(long.MaxValue)))
        );

        Assert.Equal(0x040A, thrown.Status);
        Assert.Single(server.Requests);
        Assert.Equal(0, (await client.SendAsync(new GetJobsRequest())).Code);
    }

    [Fact]
    public async Task A_challenge_during_a_slow_read_costs_the_document_no_bytes()
    {
        await using var server = new MockServer(async connection =>
        {
            var request = await connection.ReadHeadAsync();
            if (request["Authorization"] is null)
            {
                await connection.ReadAsync(1);
                await connection.SendPageAsync("401 Unauthorized", "WWW-Authenticate: Basic realm=\"press\"");
                await connection.HangAsync();
            }

            await connection.ReadBodyAsync(request);
            await connection.SendAsync(Accepted);
        });
        using var document = new SlowStream("page"u8.ToArray()) { Delay = TimeSpan.FromMilliseconds(400) };

        await server.SendAsync(Print(document), new() { Credentials = new("ada", "secret"), ExpectsContinue = false });

        Assert.Equal("page", server.Requests.Last().Document);
    }

    [Fact]
    public async Task An_early_success_does_not_cut_the_document_short()
    {
        var whole = new TaskCompletionSource<MockRequest>();
        await using var server = new MockServer(async connection =>
            whole.SetResult(
                await connection.ReadBodyAsync(await connection.ReadHeadAsync(), () => connection.SendAsync(Accepted))
            )
        );

        await server.SendAsync(Print(new MemoryStream(new byte[Large])));

        Assert.Equal(Large, IppMessage.Decode((await whole.Task).Body).Data.Length);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_job_whose_answer_is_lost_is_not_sent_again(bool expectsContinue)
    {
        await using var server = MockServer.Answering(
            (request, connection) =>
                request.Document.Length == 0 ? connection.SendAsync(Accepted) : throw new IOException("Hangs up.")
        );
        using var client = new IppClient(server.Uri, new IppClientOptions { ExpectsContinue = expectsContinue });
        await client.SendAsync(new GetJobsRequest());

        var failure = await Assert.ThrowsAsync<HttpRequestException>(() => client.SendAsync(Print()));

        Assert.Contains("may have made a job", failure.Message);
        Assert.Equal(2, server.Requests.Count);
    }

    [Theory]
    [InlineData(4, "")]
    [InlineData(Large, "")]
    [InlineData(4, "HTTP/1.1 200 OK\r\nContent-Length: 99\r\n\r\n")]
    public async Task A_silent_printer_times_out_and_can_be_cancelled(int length, string lastWords)
    {
        await using var server = new MockServer(async connection =>
        {
            await connection.ReadHeadAsync();
            await connection.WriteAsync(lastWords);
            await connection.HangAsync();
        });
        using var client = new IppClient(server.Uri);
        using var cancellation = new CancellationTokenSource(200);

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() =>
            client.SendAsync(Print(new MemoryStream(new byte[length])), cancellation.Token)
        );
        await Assert.ThrowsAsync<TimeoutException>(() =>
            server.SendAsync(
                Print(new MemoryStream(new byte[length])),
                new() { Timeout = TimeSpan.FromMilliseconds(200) }
            )
        );
    }

    [Fact]
    public async Task A_fault_in_the_document_is_thrown_as_it_is()
    {
        await using var server = new MockServer(connection => connection.AnswerEachAsync(Accepted));

        var fault = await Assert.ThrowsAsync<IOException>(() =>
            server.SendAsync(Print(new Source(9, _ => throw new IOException("The disk is gone."))))
        );

        Assert.Equal("The disk is gone.", fault.Message);
        Assert.All(server.Requests, request => Assert.Null(request.Body));
    }

    private sealed class Steps : List<long>, IProgress<long>
    {
        public void Report(long value) => Add(value);
    }
}

using System.Text;
using static TypedIpp.Runtime.Tests.Client.Requests;

namespace TypedIpp.Runtime.Tests.Client;

public class ReplyFramingTests
{
    private const string Chunked = "HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n";

    [Theory]
    [InlineData(true, "")]
    [InlineData(false, "")]
    [InlineData(true, "gzip")]
    public async Task A_reply_counts_without_its_last_chunk(bool staysSilent, string coding)
    {
        await using var server = Unfinished("", Compress(coding, Accepted), staysSilent);

        Assert.Equal(Accepted, (await server.SendAsync(Print())).Encode());
        Assert.Single(server.Requests);
    }

    [Fact]
    public async Task A_reply_with_data_does_not_count_without_its_last_chunk()
    {
        await using var server = Unfinished("", [.. Accepted, .. "half a page"u8], staysSilent: true);
        var options = new IppClientOptions { Timeout = TimeSpan.FromSeconds(1.5), ValidatesRequests = false };

        await Assert.ThrowsAsync<TimeoutException>(() => server.SendAsync(new CupsGetDocumentRequest(), options));
    }

    [Theory]
    [InlineData("gzip", "gzip")]
    [InlineData("gzip", "identity")]
    [InlineData("", "gzip")]
    [InlineData("zlib", "deflate")]
    [InlineData("deflate", "deflate")]
    public async Task A_compressed_reply_is_read(string coding, string label)
    {
        await using var server = MockServer.Answering(
            (_, connection) => connection.SendAsync(Compress(coding, Accepted), $"200 OK\r\nContent-Encoding: {label}")
        );

        Assert.Equal(Accepted, (await server.SendAsync(Print())).Encode());
        Assert.Contains("gzip", server.Requests.Single()["Accept-Encoding"]);
        Assert.Matches(@"^TypedIpp/\d+\.\d+\.\d+$", server.Requests.Single()["User-Agent"]);
    }

    [Fact]
    public async Task The_limit_on_a_reply_counts_decompressed_bytes()
    {
        await using var server = new MockServer(connection =>
            connection.AnswerEachAsync(Compress("gzip", [.. Accepted, .. new byte[1 << 20]]))
        );

        Assert.Contains("MaxReplyBytes", await server.FailureAsync(Print(), new() { MaxReplyBytes = 100_000 }));
    }

    [Fact]
    public async Task An_early_compressed_success_does_not_cut_the_document_short()
    {
        const int Large = 24 << 20;
        var whole = new TaskCompletionSource<MockRequest>();
        await using var server = new MockServer(async connection =>
            whole.SetResult(
                await connection.ReadBodyAsync(await connection.ReadHeadAsync(), () =>
                    connection.SendAsync(Compress("gzip", Accepted))
                )
            )
        );

        await server.SendAsync(Print(new MemoryStream(new byte[Large])));

        Assert.Equal(Large, IppMessage.Decode((await whole.Task.WaitAsync(TimeSpan.FromSeconds(30))).Body).Data.Length);
    }

    [Theory]
    [InlineData(0x00FF, true)]
    [InlineData(0x0100, false)]
    [InlineData(0x0280, false)]
    [InlineData(0x0300, false)]
    [InlineData(0x8000, false)]
    [InlineData(0xFFFF, false)]
    public async Task Only_the_successful_class_of_status_is_a_success(int status, bool isSuccess)
    {
        await using var server = new MockServer(connection =>
            connection.AnswerEachAsync(WireBuilder.Start(status).End())
        );

        var thrown = await Record.ExceptionAsync(() => server.SendAsync(Print()));

        Assert.Equal(isSuccess ? null : typeof(IppStatusException), thrown?.GetType());
    }

    [Theory]
    [InlineData("boundary=next; type=application/ipp", "")]
    [InlineData("type=\"application/ipp\"; boundary=\"next\"", "--next--\r\n")]
    public async Task Events_in_parts_are_read_whether_or_not_the_body_ends(string parameters, string ending)
    {
        static byte[] Part(WireBuilder reply) =>
            [.. "--next\r\nContent-Type: application/ipp\r\n\r\n"u8, .. reply.End("\r\n")];
        static WireBuilder Event(int number) =>
            WireBuilder.Start().Group(7).Add(0x21, "notify-sequence-number", number);
        byte[] body =
        [
            .. Part(WireBuilder.Start()),
            .. Part(Event(1)),
            .. Part(Event(2)),
            .. Encoding.ASCII.GetBytes(ending),
        ];
        await using var server = Unfinished(
            $"Content-Type: multipart/related; {parameters}\r\n",
            body,
            staysSilent: true
        );

        var reply = await server.SendAsync(
            new GetNotificationsRequest { Operation = { NotifySubscriptionIds = [1], NotifyWait = true } }
        );

        Assert.Equal(Event(1).Group(7).Add(0x21, "notify-sequence-number", 2).End(), reply.Encode());
    }

    private static MockServer Unfinished(string headers, byte[] body, bool staysSilent) =>
        new(async connection =>
        {
            await connection.ReadBodyAsync(await connection.ReadHeadAsync());
            await connection.WriteAsync($"{Chunked}{headers}\r\n{body.Length:X}\r\n", [.. body, .. "\r\n"u8]);
            await (staysSilent ? connection.HangAsync() : Task.CompletedTask);
        });
}

using System.IO.Compression;
using System.Net.Sockets;
using System.Text;

namespace TypedIpp.AspNetCore.Tests.Services;

public class DocumentTests
{
    private const int FiftyMegabytes = 50_000_000;

    private static readonly byte[] Text = Encoding.ASCII.GetBytes(string.Join(' ', Enumerable.Range(0, 100)));

    public static TheoryData<string> Codings => ["gzip", "deflate", "zlib"];

    [Theory]
    [MemberData(nameof(Codings))]
    public async Task A_compressed_document_arrives_plain(string coding)
    {
        var inbox = new Inbox();
        await using var served = await Served.StartAsync(inbox);
        var large = new byte[300_000];
        new Random(1).NextBytes(large);

        foreach (var document in new[] { Text, large, new byte[1 << 20], [] })
        {
            Assert.Equal(0, (await served.AskAsync(Request(coding, Compress(coding, document)))).Code);
            Assert.Equal(document, inbox.Received);
        }
    }

    [Fact]
    public async Task The_members_of_a_gzip_file_are_joined()
    {
        var inbox = new Inbox();
        await using var served = await Served.StartAsync(inbox);
        var member = Compress("gzip", Text);

        await served.AskAsync(Request("gzip", [.. member, .. member]));

        Assert.Equal([.. Text, .. Text], inbox.Received);
        Assert.Equal(0x0410, (await served.AskAsync(Request("gzip", [.. member, .. member[..^4]]))).Code);
    }

    [Theory]
    [MemberData(nameof(Codings))]
    public async Task A_truncated_or_corrupt_stream_is_a_compression_error(string coding)
    {
        await using var served = await Served.StartAsync(new Inbox());
        var whole = Compress(coding, Text);

        for (var length = 1; length < whole.Length; length++)
            Assert.Equal((length, 0x0410), (length, (await served.AskAsync(Request(coding, whole[..length]))).Code));

        Assert.Equal(0x0410, (await served.AskAsync(Request(coding, [0xFF, 0xFF, 0xFF, 0xFF]))).Code);
        await served.AssertNoErrorAsync();
    }

    [Fact]
    public async Task An_unknown_compression_is_refused_and_listed()
    {
        await using var served = await Served.StartAsync(new Inbox());

        var reply = new PrintJobResponse(await served.AskAsync(Request("compress", Text)));

        Assert.Equal(StatusCode.ClientErrorCompressionNotSupported, reply.Status);
        Assert.True(reply.UnsupportedAttributes.Contains("compression"));
    }

    [Fact]
    public async Task The_typed_request_does_not_claim_a_compression_that_was_undone()
    {
        bool[] claims = null;
        var service = Inbox.Doing(
            (request, context) =>
                claims = [
                    request.Operation.Compression is not null,
                    context.Message.Groups[0].Attributes.Contains("compression"),
                ]
        );
        await using var served = await Served.StartAsync(service);

        await served.AskAsync(Request("gzip", Compress("gzip", Text)));

        Assert.Equal([false, true], claims);
    }

    [Theory]
    [InlineData("none", 1000, 0)]
    [InlineData("none", 1001, 0x0408)]
    [InlineData("gzip", 1000, 0)]
    [InlineData("gzip", 1001, 0x0408)]
    public async Task The_limit_holds_before_and_after_decompression(string coding, int length, int status)
    {
        await using var served = await Served.StartAsync(new Inbox(), new() { MaxDocumentBytes = 1000 });
        var request = Request(coding, Compress(coding, new byte[length]));

        Assert.Equal(status, (await served.AskAsync(request, chunked: true)).Code);
        Assert.Equal(status, (await served.AskAsync(request, chunked: false)).Code);
    }

    [Fact]
    public async Task A_length_past_the_limit_is_refused_before_the_document_comes()
    {
        var inbox = new Inbox();
        await using var served = await Served.StartAsync(inbox);

        using var socket = await served.SendAsync(Served.Head(5L << 30), Served.PrintJob.End());

        Assert.Equal(0x0408, IppMessage.Decode((await Served.ReadResponseAsync(socket)).Body).Code);
        Assert.False(inbox.Started.Task.IsCompleted);
    }

    [Fact]
    public async Task A_client_that_is_silent_in_its_document_is_told_so()
    {
        var options = new IppEndpointOptions { SilenceTimeout = TimeSpan.FromSeconds(1) };
        await using var served = await Served.StartAsync(new Inbox(), options);

        using (var socket = await served.SendAsync(Served.Head(1000), Served.PrintJob.End("x")))
            Assert.Equal(0x0405, IppMessage.Decode((await Served.ReadResponseAsync(socket)).Body).Code);

        await served.AssertNoErrorAsync();
    }

    [Theory]
    [InlineData("none", false, false)]
    [InlineData("none", false, true)]
    [InlineData("none", true, false)]
    [InlineData("none", true, true)]
    [InlineData("deflate", false, false)]
    [InlineData("gzip", true, false)]
    public async Task A_connection_that_ends_early_makes_the_read_throw(string coding, bool isChunked, bool resets)
    {
        var inbox = new Inbox();
        await using var served = await Served.StartAsync(inbox);
        var body = Request(coding, Compress(coding, Text));
        var head = Served.Head(body.Length + 1);
        if (isChunked)
            head = Served.Head(0).Replace("Content-Length: 0", "Transfer-Encoding: chunked") + $"{body.Length:X}\r\n";

        using (var socket = await served.SendAsync(head, body))
        {
            await inbox.Started.Task.WaitAsync(Served.Patience);
            socket.LingerState = new LingerOption(resets, 0);
        }

        Assert.IsType<IppStatusException>(await inbox.Ended.Task.WaitAsync(Served.Patience));
        await served.AssertNoErrorAsync();
    }

    [Fact]
    public async Task A_cancelled_read_throws_and_the_reply_still_goes_out()
    {
        var service = new Inbox
        {
            OnPrint = async (request, _) =>
            {
                using var cancellation = new CancellationTokenSource();
                var reading = request.Document.ReadAsync(new byte[1], cancellation.Token).AsTask();
                await cancellation.CancelAsync();
                await Assert.ThrowsAnyAsync<OperationCanceledException>(() => reading);
                return new PrintJobResponse { Status = StatusCode.ServerErrorJobCanceled };
            },
        };
        await using var served = await Served.StartAsync(service);

        using (var socket = await served.SendAsync(Served.Head(1000), Served.PrintJob.End()))
            Assert.Equal(0x0508, IppMessage.Decode((await Served.ReadResponseAsync(socket)).Body).Code);

        await served.AssertNoErrorAsync();
    }

    [Fact]
    public async Task A_document_can_be_read_synchronously()
    {
        using var copy = new MemoryStream();
        await using var served = await Served.StartAsync(Inbox.Doing((request, _) => request.Document.CopyTo(copy)));

        await served.AskAsync(Request("gzip", Compress("gzip", Text)));

        Assert.Equal(Text, copy.ToArray());
    }

    [Theory]
    [InlineData(FiftyMegabytes, 0)]
    [InlineData(1000, 0x0408)]
    public async Task Our_client_has_a_large_document_taken_or_refused(long limit, int status)
    {
        var inbox = new Inbox();
        await using var served = await Served.StartAsync(inbox, new() { MaxDocumentBytes = limit });
        using var client = new IppClient(served.Uri);
        using var document = new MemoryStream(new byte[FiftyMegabytes]);

        var fault = await Record.ExceptionAsync(() => client.PrintJobAsync(new() { Document = document }));

        Assert.Equal(status, fault is null ? 0 : Assert.IsType<IppStatusException>(fault).Status);
        Assert.Equal(status == 0 ? FiftyMegabytes : null, inbox.Received?.Length);
    }

    [SkippableTheory]
    [InlineData("none", FiftyMegabytes, "successful-ok")]
    [InlineData("gzip", FiftyMegabytes, "successful-ok")]
    [InlineData("deflate", FiftyMegabytes, "successful-ok")]
    [InlineData("none", 1000, "client-error-request-entity-too-large")]
    public async Task Ipptool_has_a_large_document_taken_or_refused(string compression, long limit, string status)
    {
        var ipptool = Prerequisites.Program("ipptool", "cups-ipp-utils");
        var inbox = new Inbox();
        await using var served = await Served.StartAsync(inbox, new() { MaxDocumentBytes = limit });
        using var files = new Scratch();
        var test = files.Write(
            "print.test",
            $$"""
            {
                OPERATION Print-Job
                GROUP operation-attributes-tag
                ATTR charset attributes-charset utf-8
                ATTR naturalLanguage attributes-natural-language en
                ATTR uri printer-uri $uri
                ATTR keyword compression {{compression}}
                COMPRESSION {{compression}}
                FILE $filename
                STATUS {{status}}
            }
            """
        );
        var document = files.Write("large.bin", new byte[FiftyMegabytes]);

        (await Processes.RunAsync(ipptool, ["-t", "-f", document, $"{served.Uri}", test])).Succeeded();

        Assert.Equal(limit == FiftyMegabytes ? FiftyMegabytes : null, inbox.Received?.Length);
    }

    private static byte[] Request(string coding, byte[] data) =>
        [.. Served.PrintJob.Add(0x44, "compression", coding.Replace("zlib", "deflate")).End(), .. data];

    private static byte[] Compress(string coding, byte[] data)
    {
        var output = new MemoryStream();
        using (
            Stream compressor = coding switch
            {
                "gzip" => new GZipStream(output, CompressionLevel.Optimal),
                "deflate" => new DeflateStream(output, CompressionLevel.Optimal),
                "zlib" => new ZLibStream(output, CompressionLevel.Optimal),
                _ => output,
            }
        )
        {
            compressor.Write(data);
        }

        return output.ToArray();
    }
}

using System.IO.Compression;

namespace TypedIpp.Runtime.Tests.Client;

internal static class Requests
{
    public static byte[] Accepted => WireBuilder.JobReply().Add(0x21, "job-id", 7).End();

    public static PrintJobRequest Print(Stream document) => new() { Document = document };

    public static PrintJobRequest Print() => Print(new MemoryStream("page"u8.ToArray()));

    public static byte[] Compress(string coding, byte[] bytes)
    {
        var packed = new MemoryStream();
        Stream packer = coding switch
        {
            "gzip" => new GZipStream(packed, CompressionMode.Compress),
            "zlib" => new ZLibStream(packed, CompressionMode.Compress),
            "deflate" => new DeflateStream(packed, CompressionMode.Compress),
            _ => packed,
        };
        using (packer)
            packer.Write(bytes);
        return packed.ToArray();
    }

    public static async Task<IppMessage> SendAsync(
        this MockServer server,
        IppRequest request,
        IppClientOptions options = null
    )
    {
        using var client = new IppClient(server.Uri, options ?? new());
        return await client.SendAsync(request);
    }

    public static async Task<string> FailureAsync(
        this MockServer server,
        IppRequest request,
        IppClientOptions options = null
    ) => (await Assert.ThrowsAsync<HttpRequestException>(() => server.SendAsync(request, options))).Message;
}

using System.Net;
using System.Text;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Text;
using TypedIpp.Messages;
using TypedIpp.Wire;

namespace TypedIpp.Client;

/// <summary>Turns an HTTP response into an IPP reply, or into an exception that names the cause.</summary>
internal static class Replies
{
    /// <summary>Where a reply has the class of its status: the status's high byte, after the version.</summary>
    public const int StatusClassOffset = 2;

    private const int ChunkSize = 16 * 1024;
    private const int MostQuotedBytes = 60;

    // RFC 8011 appendix B
    public static bool IsSuccess(int status) => status <= Statuses.LastSuccess;

    public static bool IsErrorClass(int statusClass) => !IsSuccess(statusClass << 8);

    public static async Task<IppMessage> ReadAsync(
        HttpResponseMessage response,
        Exchange exchange,
        IppClientOptions options
    )
    {
        if (response.StatusCode == HttpStatusCode.UpgradeRequired)
            throw Failure(response, "it wants TLS. Use its ipps URI, which may have another port, such as 443");

        using var received = await response.Content.ReadStreamAsync(exchange.Stop).ConfigureAwait(false);
        using var decoded = await DecompressAsync(received, response, exchange).ConfigureAwait(false);
        using var source = new ReplyBody(decoded, response, exchange, options.MaxReplyBytes);
        if (response.IsSuccessStatusCode && MultipartReply.BoundaryOf(response) is { } boundary)
        {
            var reply = await new MultipartReply(source, boundary, options.Decoding).ReadAsync().ConfigureAwait(false);
            return reply ?? throw Failure(response, "its multipart reply has no part");
        }

        // No other content type decides anything: printers leave it out, or get it wrong.
        var body = await ReadBodyAsync(source, exchange, options.Decoding).ConfigureAwait(false);
        if (response.IsSuccessStatusCode && !LooksLikeIpp(body))
        {
            var problem = DescribeForeignBody(response, body);
            throw Failure(response, $"{problem}. Check the URI's path, which is often /ipp/print");
        }

        // Some printers repeat an IPP error in the HTTP status.
        if (response.IsSuccessStatusCode || LooksLikeIppError(body))
            return IppMessage.Decode(body, options.Decoding);

        if (response.StatusCode == HttpStatusCode.NotFound)
            throw Failure(response, "there is no printer at this path, which is often /ipp/print");

        if (response.StatusCode == HttpStatusCode.Forbidden)
            throw Failure(response, "it does not allow this request from this user or host");

        throw Failure(response, "it sent no IPP reply");
    }

    public static HttpRequestException Failure(HttpResponseMessage response, string cause)
    {
        var status = Wording.Number((int)response.StatusCode);
        var reason = Wording.Printable(response.ReasonPhrase ?? "");
        var message = $"The printer answered HTTP {status} {reason}: {cause}.";
#if NET
        return new HttpRequestException(message, null, response.StatusCode);
#else
        return new HttpRequestException(message);
#endif
    }

    // A reply starts with its major version, and no text starts with a byte that low.
    private static bool LooksLikeIpp(ReadOnlySpan<byte> body) => body.Length > 0 && body[0] < '\t';

    private static bool LooksLikeIppError(ReadOnlySpan<byte> body) =>
        LooksLikeIpp(body) && body.Length > Framing.HeaderLength && IsErrorClass(body[StatusClassOffset]);

    private static string DescribeForeignBody(HttpResponseMessage response, ReadOnlySpan<byte> body)
    {
        if (body.IsEmpty)
            return "the body is empty";

        var type = response.Content.Headers.ContentType?.MediaType ?? "no content type";
        var firstBytes = body.Slice(0, Math.Min(body.Length, MostQuotedBytes));
        var start = Encoding.UTF8.GetString(firstBytes.ToArray());
        return $"the body is not IPP ({Wording.Printable(type)}): {Wording.Quote(start)}";
    }

    private static async Task<Stream> DecompressAsync(Stream received, HttpResponseMessage response, Exchange exchange)
    {
        var body = await PeekedStream.CreateAsync(received, exchange.Stop).ConfigureAwait(false);
        var codings = response.Content.Headers.ContentEncoding;
        var claimsDeflate = codings.Contains(ContentCoding.Deflate, StringComparer.OrdinalIgnoreCase);
        return ContentCoding.Decode(body, body.Start, claimsDeflate);
    }

    /// <summary>Reads all of an IPP reply, but only the start of anything else.</summary>
    private static async Task<ArraySegment<byte>> ReadBodyAsync(
        ReplyBody source,
        Exchange exchange,
        IppDecodeOptions decoding
    )
    {
        using var body = new MemoryStream();
        var chunk = new byte[ChunkSize];
        var attributes = exchange.Traits.ReplyEndsAtTag ? new FrameCollector(decoding) : null;
        while (true)
        {
            var count = await source.ReadAsync(new(chunk)).ConfigureAwait(false);
            if (count <= 0)
                return BytesOf(body);

            var lengthBefore = body.Length;
            body.Write(chunk, 0, count);

            // The first read may give no more than the two bytes that were peeked at.
            var hasEnoughToQuote = body.Length >= MostQuotedBytes || lengthBefore > 0;
            if (!LooksLikeIpp(BytesOf(body)) && hasEnoughToQuote)
                return BytesOf(body);

            // This trial decode throws if the attributes are too long, which spares reading all the rest first.
            var attributeLimit = decoding.MaxAttributeBytes;
            var hasJustPassedLimit = lengthBefore <= attributeLimit && body.Length > attributeLimit;
            if (hasJustPassedLimit)
                IppMessage.Decode(BytesOf(body), decoding);

            Collect(attributes, chunk.AsSpan(0, count));
            if (attributes is { IsDone: true })
                source.EndSoon();
        }
    }

    private static void Collect(FrameCollector? attributes, ReadOnlySpan<byte> bytes)
    {
        while (attributes is { IsDone: false } && !bytes.IsEmpty)
        {
            var count = Math.Min(bytes.Length, attributes.Room.Count);
            bytes.Slice(0, count).CopyTo(attributes.Room.AsSpan());
            attributes.Advance(count);
            bytes = bytes.Slice(count);
        }
    }

    private static ArraySegment<byte> BytesOf(MemoryStream body) => new(body.GetBuffer(), 0, (int)body.Length);
}

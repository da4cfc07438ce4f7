using System.Net;
using System.Text;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Text;
using TypedIpp.Wire;

namespace TypedIpp.Client;

/// <summary>Turns an HTTP response into an IPP reply, or into an exception that names the cause.</summary>
internal static class Replies
{
    /// <summary>Where a reply has the class of its status: the status's high byte, after the version.</summary>
    public const int StatusClassOffset = 2;

    private const int FirstErrorClass = Statuses.FirstError >> 8;
    private const int ChunkSize = 16 * 1024;
    private const int MostQuotedBytes = 60;

    public static bool IsErrorClass(int statusClass) => statusClass >= FirstErrorClass;

    public static async Task<IppMessage> ReadAsync(
        HttpResponseMessage response,
        Exchange exchange,
        IppClientOptions options
    )
    {
        if (response.StatusCode == HttpStatusCode.UpgradeRequired)
            throw Failure(response, "it wants TLS. Use its ipps URI, which may have another port, such as 443");

        // The content type decides nothing: printers leave it out, or get it wrong.
        var body = await ReadBodyAsync(response, exchange, options).ConfigureAwait(false);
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

    /// <summary>Reads all of an IPP reply, but only the start of anything else.</summary>
    private static async Task<ArraySegment<byte>> ReadBodyAsync(
        HttpResponseMessage response,
        Exchange exchange,
        IppClientOptions options
    )
    {
        using var source = await response.Content.ReadStreamAsync(exchange.Stop).ConfigureAwait(false);
        using var body = new MemoryStream();
        var chunk = new byte[ChunkSize];
        while (true)
        {
            var count = await source.ReadOrAbandonAsync(new(chunk), exchange.Stop).ConfigureAwait(false);
            if (count <= 0)
                return BytesOf(body);

            exchange.RestartClock();
            var lengthBefore = body.Length;
            if (lengthBefore + count > options.MaxReplyBytes)
                throw TooLong(response, options);

            body.Write(chunk, 0, count);
            if (!LooksLikeIpp(BytesOf(body)))
                return BytesOf(body);

            // This trial decode throws if the attributes are too long, which spares reading all the rest first.
            var attributeLimit = options.Decoding.MaxAttributeBytes;
            var hasJustPassedLimit = lengthBefore <= attributeLimit && body.Length > attributeLimit;
            if (hasJustPassedLimit)
                IppMessage.Decode(BytesOf(body), options.Decoding);
        }
    }

    private static HttpRequestException TooLong(HttpResponseMessage response, IppClientOptions options)
    {
        var limit = Wording.Number(options.MaxReplyBytes);
        return Failure(response, $"the reply is longer than {limit} bytes (see IppClientOptions.MaxReplyBytes)");
    }

    private static ArraySegment<byte> BytesOf(MemoryStream body) => new(body.GetBuffer(), 0, (int)body.Length);
}

using System.Net;
using System.Text;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Text;
using TypedIpp.Wire;

namespace TypedIpp.Client;

/// <summary>Turns an HTTP response into an IPP reply, or into an exception that names the cause.</summary>
internal static class Replies
{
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
            var type = response.Content.Headers.ContentType?.MediaType ?? "no content type";
            var start = Wording.Quote(Encoding.UTF8.GetString(body.Array!, 0, Math.Min(body.Count, 60)));
            throw Failure(
                response,
                $"{(body.Count == 0 ? "the body is empty" : $"the body is not IPP ({Wording.Printable(type)}): {start}")}. Check the URI's path, which is often /ipp/print"
            );
        }

        // Some printers repeat an IPP error in the HTTP status.
        if (
            response.IsSuccessStatusCode
            || (LooksLikeIpp(body) && body.Count > Framing.HeaderLength && body.Array![2] >= Statuses.FirstError >> 8)
        )
        {
            return IppMessage.Decode(body, options.Decoding);
        }

        throw Failure(
            response,
            response.StatusCode == HttpStatusCode.NotFound
                ? "there is no printer at this path, which is often /ipp/print"
                : "it sent no IPP reply"
        );
    }

    public static HttpRequestException Failure(HttpResponseMessage response, string cause)
    {
        var message =
            $"The printer answered HTTP {Wording.Number((int)response.StatusCode)} {Wording.Printable(response.ReasonPhrase ?? "")}: {cause}.";
#if NET
        return new HttpRequestException(message, null, response.StatusCode);
#else
        return new HttpRequestException(message);
#endif
    }

    // No text starts with a byte as low as a major version.
    private static bool LooksLikeIpp(ArraySegment<byte> body) => body.Count > 0 && body.Array![0] < '\t';

    private static async Task<ArraySegment<byte>> ReadBodyAsync(
        HttpResponseMessage response,
        Exchange exchange,
        IppClientOptions options
    )
    {
        using var source = await response.Content.ReadStreamAsync(exchange.Stop).ConfigureAwait(false);
        using var body = new MemoryStream();
        var chunk = new byte[16 * 1024];
        while (await source.ReadOrAbandonAsync(new(chunk), exchange.Stop).ConfigureAwait(false) is > 0 and var count)
        {
            exchange.RestartClock();
            if (body.Length + count > options.MaxReplyBytes)
            {
                throw Failure(
                    response,
                    $"the reply is longer than {Wording.Number(options.MaxReplyBytes)} bytes (see IppClientOptions.MaxReplyBytes)"
                );
            }

            body.Write(chunk, 0, count);
            if (!LooksLikeIpp(Written(body)))
                break;

            // Attributes that are too long are refused now, and not after all the rest.
            if (
                body.Length > options.Decoding.MaxAttributeBytes
                && body.Length - count <= options.Decoding.MaxAttributeBytes
            )
            {
                IppMessage.Decode(Written(body), options.Decoding);
            }
        }

        return Written(body);
    }

    private static ArraySegment<byte> Written(MemoryStream body) => new(body.GetBuffer(), 0, (int)body.Length);
}

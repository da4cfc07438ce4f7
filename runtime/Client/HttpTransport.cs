using System.Net;
using System.Net.Http.Headers;
using TypedIpp.Wire;

namespace TypedIpp;

/// <summary>Carries one message to a printer over HTTP, and its reply back.</summary>
internal sealed class HttpTransport(Uri address, IppClientOptions options) : IDisposable
{
    private readonly HttpClient _http = options.HttpClient ?? new HttpClient { Timeout = Timeout.InfiniteTimeSpan };

    public async Task<IppMessage> ExchangeAsync(IppMessage message, CancellationToken cancellation)
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, address) { Content = new Content(message, cancellation) };
        using var response = await _http.SendAsync(request, cancellation).ConfigureAwait(false);
        using var body = new MemoryStream();
        await (await response.EnsureSuccessStatusCode().Content.ReadStreamAsync(cancellation).ConfigureAwait(false)).CopyToAsync(body, StreamExtensions.CopyBufferSize, cancellation).ConfigureAwait(false);
        return IppMessage.Decode(body.ToArray());
    }

    public void Dispose()
    {
        if (options.HttpClient is null)
            _http.Dispose();
    }

    private sealed class Content : HttpContent
    {
        private readonly IppMessage _message;
        private readonly CancellationToken _cancellation;

        public Content(IppMessage message, CancellationToken cancellation)
        {
            (_message, _cancellation) = (message, cancellation);
            Headers.ContentType = new MediaTypeHeaderValue("application/ipp");
        }

        protected override Task SerializeToStreamAsync(Stream stream, TransportContext? context) => _message.EncodeAsync(stream, _cancellation);

        protected override bool TryComputeLength(out long length)
        {
            var document = _message.Document;
            length = _message.EncodeAttributes().Length + _message.Data.Length + (document is { CanSeek: true } ? document.Length - document.Position : 0);
            return document is null or { CanSeek: true };
        }
    }
}

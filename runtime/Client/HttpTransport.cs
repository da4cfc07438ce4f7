using System.Net;
using System.Runtime.ExceptionServices;
using TypedIpp.Core.Text;

namespace TypedIpp.Client;

/// <summary>
/// Carries one message to a printer over HTTP, and its reply back. It sends a message again only after an answer
/// that says the message was not acted on, so no job is printed twice.
/// </summary>
internal sealed class HttpTransport : IDisposable
{
    private const int MostAttempts = 8;

    private readonly Uri _address;
    private readonly IppClientOptions _options;
    private readonly CertificateTrust _trust;
    private readonly HttpClient _http;
    private volatile Challenge? _challenge;

    public HttpTransport(Uri address, IppClientOptions options)
    {
        if (
            new object?[] { options.HttpClient, options.Handler, options.TrustedFingerprint }.Count(setting =>
                setting is not null
            ) > 1
        )
        {
            throw new ArgumentException(
                "Set only one of HttpClient, Handler and TrustedFingerprint: a client or handler of your own decides on certificates itself.",
                nameof(options)
            );
        }

        if (options.TrustedFingerprint is not null && address.Scheme != Uri.UriSchemeHttps)
        {
            throw new ArgumentException(
                "TrustedFingerprint needs an ipps or https URI; any other is not encrypted.",
                nameof(options)
            );
        }

        (_address, _options, _trust) = (address, options, new CertificateTrust(options.TrustedFingerprint));
        _http = options.HttpClient
            ?? new HttpClient(options.Handler ?? CreateHandler(), disposeHandler: options.Handler is null)
            {
                Timeout = Timeout.InfiniteTimeSpan,
            };
    }

    public async Task<IppMessage> SendAsync(Exchange exchange)
    {
        var address = _address;
        var expectsContinue =
            exchange.Message.Document is not null && (_options.ExpectsContinue ?? exchange.DocumentLength is null);
        Challenge? answered = null;
        for (var attempt = 1; ; attempt++)
        {
            using var upload = new Upload(
                exchange,
                mayBeAskedAgain: _options.HttpClient is not null || _options.Handler is not null
            );
#if NET
            using var watch = ListeningStream.Watch(upload);
#endif
            using var request = new HttpRequestMessage(HttpMethod.Post, address) { Content = upload };
            request.Headers.ExpectContinue = expectsContinue;
            request.Headers.Authorization =
                (answered ?? _challenge) is { } known && known.Covers(address)
                    ? known.Answer(_options.Credentials!, address)
                    : null;
            using var response = await PostAsync(request, upload, exchange).ConfigureAwait(false);

            // The caller's handler may have followed a redirect.
            address = response.RequestMessage?.RequestUri ?? address;
            switch ((int)response.StatusCode)
            {
                case 401:
                    _challenge = answered = Accept(response, address, answered);
                    break;
                case 301 or 302 or 307 or 308:
                    address = Follow(response, address);
                    break;
                case 417 when expectsContinue:
                    expectsContinue = false;
                    break;
                default:
                    return await ReadAsync(response, exchange).ConfigureAwait(false);
            }

            if (!exchange.CanRepeat)
            {
                throw Replies.Failure(
                    response,
                    "the request has to be sent again, but its document cannot be rewound. Use a stream that can seek, or send another request first"
                );
            }

            if (attempt == MostAttempts)
                throw Replies.Failure(response, $"it has asked for the request again {MostAttempts} times");
        }
    }

    public void Dispose()
    {
        if (_options.HttpClient is null)
            _http.Dispose();
    }

    private static Uri Follow(HttpResponseMessage response, Uri address)
    {
        var target =
            response.Headers.Location is { } location && Uri.TryCreate(address, location, out var absolute)
                ? PrinterAddress.TryToHttp(absolute)
                : null;
        return target is null ? throw Replies.Failure(response, "the redirect leads to no printer's address")
            : address.Scheme == Uri.UriSchemeHttps && target.Scheme != Uri.UriSchemeHttps
                ? throw Replies.Failure(
                    response,
                    $"the redirect to {target.AbsoluteUri} would give up TLS, and was not followed"
                )
            : target;
    }

    private async Task<IppMessage> ReadAsync(HttpResponseMessage response, Exchange exchange)
    {
        try
        {
            return await Replies.ReadAsync(response, exchange, _options).ConfigureAwait(false);
        }
        catch (IOException exception) when (!exchange.Stop.IsCancellationRequested)
        {
            throw new HttpRequestException(
                $"The printer's reply broke off; it may have acted on the request. {exception.Message}",
                exception
            );
        }
    }

    private async Task<HttpResponseMessage> PostAsync(HttpRequestMessage request, Upload upload, Exchange exchange)
    {
        try
        {
            exchange.RestartClock();
            return await _http
                .SendAsync(request, HttpCompletionOption.ResponseHeadersRead, exchange.Stop)
                .ConfigureAwait(false);
        }
        catch (HttpRequestException exception)
            when (upload.DocumentFault is not null || upload.DataSent > 0 || _trust.Refusal is not null)
        {
            if (upload.DocumentFault is { } fault)
                ExceptionDispatchInfo.Capture(fault).Throw();

            var lost =
                $"The connection was lost after {Wording.Number(upload.DataSent)} bytes of the document; the printer may have made a job of them. {exception.GetBaseException().Message}";
            throw new HttpRequestException(upload.DataSent > 0 ? lost : _trust.Refusal, exception);
        }
    }

    private Challenge Accept(HttpResponseMessage response, Uri address, Challenge? answered)
    {
        var offers = response.Headers.WwwAuthenticate;
        var wanted =
            offers.Count == 0
                ? ""
                : $" ({Wording.Printable(Wording.List(offers.Select(offer => offer.Scheme), "or"))})";
        if (_options.Credentials is null)
            throw Replies.Failure(response, $"it wants credentials{wanted}. Set IppClientOptions.Credentials");

        // Moving to TLS on the same host is the one change of origin that keeps the credentials.
        var isUpgrade = _address.Scheme != address.Scheme && address.Scheme == Uri.UriSchemeHttps;
        if (
            address.IdnHost != _address.IdnHost
            || !(isUpgrade || (address.Scheme, address.Port) == (_address.Scheme, _address.Port))
        )
        {
            throw Replies.Failure(
                response,
                $"after a redirect, {address.Authority} wants credentials, which go only to {_address.Authority}. If you trust it, use its URI"
            );
        }

        var challenge = Challenge.Choose(offers, address)
            ?? throw Replies.Failure(
                response,
                $"it wants credentials{wanted}, and this client has only Basic and Digest. Give it a Handler that has others"
            );
        if (answered is null || !answered.Covers(address) || challenge.IsStale)
            return challenge;

        _challenge = null;
        throw Replies.Failure(
            response,
            $"it refused the credentials of {Wording.Quote(_options.Credentials.UserName)}"
        );
    }

#if NET
    private SocketsHttpHandler CreateHandler() =>
        new()
        {
            AllowAutoRedirect = false,
            SslOptions =
            {
                RemoteCertificateValidationCallback = (_, certificate, _, errors) =>
                    _trust.Accepts(certificate, errors),
            },

            // A proxy's tunnel carries the TLS handshake, which belongs to no upload.
            PlaintextStreamFilter = (connection, _) =>
                new(
                    connection.InitialRequestMessage.Method == HttpMethod.Post
                        ? new ListeningStream(connection.PlaintextStream)
                        : connection.PlaintextStream
                ),
        };
#else
    private HttpClientHandler CreateHandler() =>
        new()
        {
            AllowAutoRedirect = false,
            ServerCertificateCustomValidationCallback = (_, certificate, _, errors) =>
                _trust.Accepts(certificate, errors),
        };
#endif
}

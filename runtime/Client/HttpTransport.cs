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

    // netstandard2.0 has no name for it.
    private const HttpStatusCode PermanentRedirect = (HttpStatusCode)308;

    private readonly Uri _address;
    private readonly IppClientOptions _options;
    private readonly CertificateTrust _trust;
    private readonly Authenticator _authenticator;
    private readonly HttpClient _http;

    public HttpTransport(Uri address, IppClientOptions options)
    {
        CheckOptions(address, options);
        _address = address;
        _options = options;
        _trust = new CertificateTrust(options.TrustedFingerprint);
        _authenticator = new Authenticator(address, options.Credentials);
        _http = options.HttpClient ?? HttpClients.Create(options.Handler, _trust);
    }

    private bool UsesCallersHandler => _options.HttpClient is not null || _options.Handler is not null;

    public async Task<IppMessage> SendAsync(Exchange exchange)
    {
        var address = _address;
        var expectsContinue = ShouldExpectContinue(exchange);
        Challenge? challenge = null;
        for (var attempt = 1; ; attempt++)
        {
            using var upload = new Upload(exchange, mayBeAskedAgain: UsesCallersHandler);
#if NET
            using var watch = ListeningStream.Watch(upload);
#endif
            using var request = new HttpRequestMessage(HttpMethod.Post, address) { Content = upload };
            request.Headers.ExpectContinue = expectsContinue;
            request.Headers.Authorization = _authenticator.Authorize(address, challenge);
            using var response = await PostAsync(request, upload, exchange).ConfigureAwait(false);

            // The caller's handler may have followed a redirect.
            address = response.RequestMessage?.RequestUri ?? address;

            var status = response.StatusCode;
            if (status == HttpStatusCode.Unauthorized)
                challenge = _authenticator.TakeChallenge(response, address, challenge);
            else if (IsRedirect(status))
                address = RedirectTarget(response, address);
            else if (status == HttpStatusCode.ExpectationFailed && expectsContinue)
                expectsContinue = false;
            else
                return await ReadReplyAsync(response, exchange).ConfigureAwait(false);

            CheckMayRepeat(response, exchange, attempt);
        }
    }

    public void Dispose()
    {
        if (_options.HttpClient is null)
            _http.Dispose();
    }

    private static void CheckOptions(Uri address, IppClientOptions options)
    {
        object?[] alternatives = [options.HttpClient, options.Handler, options.TrustedFingerprint];
        if (alternatives.Count(setting => setting is not null) > 1)
        {
            throw new ArgumentException(
                "Set only one of HttpClient, Handler and TrustedFingerprint: "
                    + "a client or handler of your own decides on certificates itself.",
                nameof(options)
            );
        }

        if (options.TrustedFingerprint is not null && !UsesTls(address))
        {
            throw new ArgumentException(
                "TrustedFingerprint needs an ipps or https URI; any other is not encrypted.",
                nameof(options)
            );
        }
    }

    private static void CheckMayRepeat(HttpResponseMessage response, Exchange exchange, int attempt)
    {
        if (!exchange.CanRepeat)
        {
            throw Replies.Failure(
                response,
                "the request has to be sent again, but its document cannot be rewound. "
                    + "Use a stream that can seek, or send another request first"
            );
        }

        if (attempt == MostAttempts)
            throw Replies.Failure(response, $"it has asked for the request again {MostAttempts} times");
    }

    private static bool UsesTls(Uri address) => address.Scheme == Uri.UriSchemeHttps;

    private static bool IsRedirect(HttpStatusCode status) =>
        status
            is HttpStatusCode.MovedPermanently
                or HttpStatusCode.Found
                or HttpStatusCode.TemporaryRedirect
                or PermanentRedirect;

    private static Uri RedirectTarget(HttpResponseMessage response, Uri address)
    {
        if (ResolveLocation(response, address) is not { } target)
            throw Replies.Failure(response, "the redirect leads to no printer's address");

        if (UsesTls(address) && !UsesTls(target))
        {
            throw Replies.Failure(
                response,
                $"the redirect to {target.AbsoluteUri} would give up TLS, and was not followed"
            );
        }

        return target;
    }

    private static Uri? ResolveLocation(HttpResponseMessage response, Uri address)
    {
        if (response.Headers.Location is not { } location)
            return null;

        if (!Uri.TryCreate(address, location, out var absolute))
            return null;

        return PrinterAddress.TryToHttp(absolute);
    }

    private bool ShouldExpectContinue(Exchange exchange)
    {
        if (exchange.Message.Document is null)
            return false;

        var cannotBeRewound = exchange.DocumentLength is null;
        return _options.ExpectsContinue ?? cannotBeRewound;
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
        catch (HttpRequestException) when (upload.DocumentFault is { } fault)
        {
            // The caller gets what its own document threw, without the handler's wrapping.
            ExceptionDispatchInfo.Capture(fault).Throw();
            throw;
        }
        catch (HttpRequestException exception) when (upload.DataSent > 0)
        {
            throw new HttpRequestException(
                $"The connection was lost after {Wording.Number(upload.DataSent)} bytes of the document; "
                    + $"the printer may have made a job of them. {exception.GetBaseException().Message}",
                exception
            );
        }
        catch (HttpRequestException exception) when (_trust.Refusal is { } refusal)
        {
            throw new HttpRequestException(refusal, exception);
        }
    }

    private async Task<IppMessage> ReadReplyAsync(HttpResponseMessage response, Exchange exchange)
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
}

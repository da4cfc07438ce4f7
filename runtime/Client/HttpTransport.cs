using System.Net;
using System.Runtime.ExceptionServices;
using TypedIpp.Core.Text;

namespace TypedIpp.Client;

/// <summary>
/// Carries one message to a printer over HTTP, and its reply back. It sends a message again only if it changes
/// nothing, or after an answer that says it was not acted on, so no job is printed twice.
/// </summary>
internal sealed class HttpTransport : IDisposable
{
    private const int MostAttempts = 8;

    // One for each repeat after a lost connection. They let the handler notice that its other connections are closed.
    private static readonly int[] PausesInMilliseconds = [0, 50, 250];

    private readonly Uri _address;
    private readonly IppClientOptions _options;
    private readonly CertificateTrust _trust;
    private readonly Authenticator _authenticator;
    private readonly Uri? _proxy;
    private readonly HttpClient _http;

    // What earlier answers have shown about the printer.
    private volatile bool _needsTls;
    private volatile bool _needsLength;

    public HttpTransport(Uri address, IppClientOptions options)
    {
        CheckOptions(address, options);
        _address = address;
        _options = options;
        _trust = new CertificateTrust(options.TrustedFingerprint);
        _authenticator = new Authenticator(address, options);
        _proxy = UsesCallersHandler ? null : HttpClients.FindProxy(address, options);
        _http = options.HttpClient ?? HttpClients.Create(address, options, _trust);
    }

    public Uri Address => _address;

    private bool UsesCallersHandler => _options.HttpClient is not null || _options.Handler is not null;

    public async Task<IppMessage> SendAsync(Exchange exchange)
    {
        for (var losses = 0; ; losses++)
        {
            try
            {
                return await NegotiateAsync(exchange).ConfigureAwait(false);
            }
            catch (HttpRequestException) when (losses < PausesInMilliseconds.Length && MayRetry(exchange))
            {
                await Task.Delay(PausesInMilliseconds[losses], exchange.Stop).ConfigureAwait(false);
            }
            catch (HttpRequestException exception) when (_proxy is not null)
            {
                var remark = $"The request went by way of the proxy {_proxy.Authority}, which may be at fault.";
                throw ConnectionFaults.Reword(exception, $"{exception.Message} {remark}");
            }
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

        if (options.UnixSocketPath is not null && (options.HttpClient is not null || options.Handler is not null))
        {
            throw new ArgumentException(
                "Set only one of HttpClient, Handler and UnixSocketPath: "
                    + "a client or handler of your own makes its connections itself.",
                nameof(options)
            );
        }

        if (options.TrustedFingerprint is not null && !PrinterAddress.UsesTls(address))
        {
            throw new ArgumentException(
                "TrustedFingerprint needs an ipps or https URI; any other is not encrypted.",
                nameof(options)
            );
        }
    }

    private static bool MayRetry(Exchange exchange) =>
        exchange
            is { IsConnectionLost: true, Traits.OnlyReads: true, CanRepeat: true, Stop.IsCancellationRequested: false };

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

    /// <summary>Sends the message for as long as the printer asks for it in another way.</summary>
    private async Task<IppMessage> NegotiateAsync(Exchange exchange)
    {
        var route = FirstRoute(exchange);
        for (var attempt = 1; ; attempt++)
        {
            exchange.BeginAttempt();
            if (_needsLength && exchange.DocumentLength is null)
                await exchange.SpoolAsync(compression: null).ConfigureAwait(false);

            var authorization = await _authenticator.AuthorizeAsync(route, exchange.Stop).ConfigureAwait(false);
            using var upload = new Upload(exchange, mayBeAskedAgain: UsesCallersHandler);
#if NET
            using var watch = ListeningStream.Watch(upload);
#endif
            using var request = CreateRequest(route, upload, exchange);
            request.Headers.Authorization = authorization;
            using var response = await PostAsync(request, upload, route, exchange).ConfigureAwait(false);
            exchange.HttpStatus = response.StatusCode;

            // The caller's handler may have followed a redirect.
            route.Address = response.RequestMessage?.RequestUri ?? route.Address;
            Learn(response, route);

            var isAskedAgain = Reroute(response, request, route, exchange);
            if (!isAskedAgain)
                return await ReadReplyAsync(response, exchange).ConfigureAwait(false);

            CheckMayRepeat(response, exchange, attempt);
        }
    }

    private Route FirstRoute(Exchange exchange)
    {
        var given = _needsTls ? PrinterAddress.WithTls(_address) : _address;
        if (exchange.Path is not { } path || path == given.AbsolutePath)
            return new Route(given);

        var address = PrinterAddress.OnHostOf(given, given.Scheme, given.Port, path);
        return new Route(address) { Fallback = given };
    }

    private HttpRequestMessage CreateRequest(Route route, Upload upload, Exchange exchange)
    {
        var request = new HttpRequestMessage(HttpMethod.Post, route.Address) { Content = upload };
        var headers = request.Headers;
        headers.ExpectContinue = !route.RefusesExpect && ShouldExpectContinue(exchange);
        headers.Host = PrinterAddress.HostHeaderOf(route.Address);

        // The caller's own client may have its own ideas.
        if (_http.DefaultRequestHeaders.UserAgent.Count == 0)
            headers.UserAgent.Add(new(Product.Name, Product.Version));
        if (_http.DefaultRequestHeaders.AcceptEncoding.Count == 0)
            headers.Add("Accept-Encoding", ContentCoding.Accepted);

        return request;
    }

    /// <summary>Keeps what an answer shows about the printer, for later requests.</summary>
    private void Learn(HttpResponseMessage response, Route route)
    {
        _authenticator.TakeNextNonce(response, route);

        // HTTP/1.0 has no chunks.
        if (response.StatusCode == HttpStatusCode.LengthRequired || response.Version == HttpVersion.Version10)
            _needsLength = true;

        if (route.WasToldToUseTls && route.Address.Port == _address.Port)
            _needsTls = true;
    }

    /// <summary>Changes the route as an answer demands. Returns false if the answer is the final one.</summary>
    private bool Reroute(HttpResponseMessage response, HttpRequestMessage request, Route route, Exchange exchange)
    {
        switch (response.StatusCode)
        {
            case HttpStatusCode.Unauthorized:
                _authenticator.TakeChallenge(response, route);
                return true;
            case HttpStatusCode.ExpectationFailed when request.Headers.ExpectContinue == true:
                route.RefusesExpect = true;
                return true;
            case HttpStatusCode.LengthRequired:
                return exchange.DocumentLength is null;
            case HttpStatusCode.UpgradeRequired when !PrinterAddress.UsesTls(route.Address):
                route.Address = PrinterAddress.WithTls(route.Address);
                route.Fallback = route.Fallback is { } plain ? PrinterAddress.WithTls(plain) : null;
                route.WasToldToUseTls = true;
                return true;
            case HttpStatusCode.NotFound when route.Fallback is { } given && exchange.CanRepeat:
                // The server only looked like CUPS.
                route.Address = given;
                route.Fallback = null;
                return true;
            case var status when Redirects.IsRedirect(status):
                route.Address = Redirects.Follow(response, route.Address);
                route.Fallback = null;
                return true;
            default:
                return false;
        }
    }

    private bool ShouldExpectContinue(Exchange exchange)
    {
        if (exchange.Document is null)
            return false;

        var cannotBeRewound = exchange.DocumentLength is null;
        return _options.ExpectsContinue ?? cannotBeRewound;
    }

    private async Task<HttpResponseMessage> PostAsync(
        HttpRequestMessage request,
        Upload upload,
        Route route,
        Exchange exchange
    )
    {
        var earlierRefusal = _trust.LastRefusal;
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
            exchange.IsConnectionLost = true;
            throw new HttpRequestException(
                $"The connection was lost after {Wording.Number(upload.DataSent)} bytes of the document; "
                    + $"the printer may have made a job of them. {exception.GetBaseException().Message}",
                exception
            );
        }
        catch (HttpRequestException exception) when (!upload.HasStarted && _trust.LastRefusal != earlierRefusal)
        {
            throw new HttpRequestException(ExplainTls(route, _trust.LastRefusal!.Message), exception);
        }
        catch (HttpRequestException exception)
        {
            exchange.IsConnectionLost = upload.HasStarted || exception.InnerException is IOException;
            if (!ConnectionFaults.HidesCause(exception))
                throw;

            var explained = ConnectionFaults.WithCause(exception, route.Address);
            throw ConnectionFaults.Reword(explained, ExplainTls(route, explained.Message));
        }
    }

    private static string ExplainTls(Route route, string failure)
    {
        if (!route.WasToldToUseTls)
            return failure;

        return $"The printer answered HTTP 426 Upgrade Required, so TLS was tried on the same port. {failure} "
            + "Use the printer's ipps URI, which may have another port, such as 443.";
    }

    private async Task<IppMessage> ReadReplyAsync(HttpResponseMessage response, Exchange exchange)
    {
        try
        {
            return await Replies.ReadAsync(response, exchange, _options).ConfigureAwait(false);
        }
        catch (InvalidDataException)
        {
            throw Replies.Failure(response, "its compressed reply is damaged");
        }
        catch (Exception exception)
            when (exception is IOException or WebException && !exchange.Stop.IsCancellationRequested)
        {
            exchange.IsConnectionLost = true;
            throw new HttpRequestException(
                $"The printer's reply broke off; it may have acted on the request. {exception.Message}",
                exception
            );
        }
    }
}

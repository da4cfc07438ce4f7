using TypedIpp.Client;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Rules;
using TypedIpp.Core.Schema;

namespace TypedIpp;

/// <summary>Sends requests to one printer. It is safe to share between threads.</summary>
public sealed class IppClient : IDisposable
{
    private const int VersionNotSupported = 0x0503;

    private readonly IppClientOptions _options;
    private readonly HttpTransport _transport;
    private int _lastRequestId;

    /// <summary>A client with its own connections.</summary>
    /// <param name="printerUri">An ipp, ipps, http or https URI. The port of ipp and ipps is 631 unless one is given.</param>
    public IppClient(Uri printerUri)
        : this(printerUri, new IppClientOptions()) { }

    /// <summary>A client that sends through the caller's <see cref="HttpClient"/>, which it does not dispose.</summary>
    public IppClient(Uri printerUri, HttpClient httpClient)
        : this(printerUri, new IppClientOptions { HttpClient = httpClient }) { }

    /// <summary>A client that sends through the caller's handler, which it does not dispose.</summary>
    public IppClient(Uri printerUri, HttpMessageHandler handler)
        : this(printerUri, new IppClientOptions { Handler = handler }) { }

    /// <summary>A client with settings, which are copied.</summary>
    public IppClient(Uri printerUri, IppClientOptions options)
    {
        var address = PrinterAddress.TryToHttp(printerUri)
            ?? throw new ArgumentException(
                "A printer's URI looks like ipp://host/ipp/print; its scheme is ipp, ipps, http or https.",
                nameof(printerUri)
            );
        _options = options.Copy();
        _options.Credentials ??= PrinterAddress.UserOf(printerUri);
        _transport = new HttpTransport(address, _options);
        PrinterUri = PrinterAddress.WithoutUser(printerUri);
    }

    /// <summary>The printer, as requests name it.</summary>
    public Uri PrinterUri { get; }

    /// <summary>Validates a request, adds the target, and sends it. The document is streamed and left open; one that can seek is put back where it was.</summary>
    /// <returns>The reply, whose status is a successful one.</returns>
    /// <exception cref="IppValidationException">The request breaks a rule. Nothing was sent.</exception>
    /// <exception cref="IppStatusException">The printer answered with an error status.</exception>
    /// <exception cref="IppFormatException">The reply is broken beyond repair.</exception>
    /// <exception cref="HttpRequestException">The printer could not be reached, or did not answer in IPP.</exception>
    /// <exception cref="TimeoutException">Nothing moved for <see cref="IppClientOptions.Timeout"/>.</exception>
    public Task<IppMessage> SendAsync(IppRequest request, CancellationToken cancellationToken = default) =>
        SendAsync(request, null, cancellationToken);

    /// <inheritdoc cref="SendAsync(IppRequest, CancellationToken)"/>
    /// <param name="request">What to send.</param>
    /// <param name="progress">Is told how many bytes of the document have been sent. It starts over if the request is sent again.</param>
    /// <param name="cancellationToken">Ends the exchange.</param>
    public async Task<IppMessage> SendAsync(
        IppRequest request,
        IProgress<long>? progress,
        CancellationToken cancellationToken = default
    )
    {
        var message = request.ToMessage();
        var operation = message.Groups[0].Attributes;
        if (!LeadingAttributes.HasTarget(operation))
            operation.Set(TargetOf(message.Shape!), Conversions.FromUri(PrinterUri));
        message.RequestId = request.RequestId ?? NextRequestId();
        message.Version = request.Version ?? _options.Version;

        // A value that a printer sent may go back as it came, however odd it is.
        if (_options.ValidatesRequests)
        {
            IppValidationException.ThrowOnErrors(
                Validation
                    .Validator.Validate(message, message.Shape!.Model, null, awaitsClient: false)
                    .Where(found => !found.Finding.IsEcho)
            );
        }

        return await ExchangeAsync(
                message,
                request.Version is null && _options.FallsBackToOlderVersions,
                progress,
                cancellationToken
            )
            .ConfigureAwait(false);
    }

    /// <summary>Sends a message exactly as it is, without validation, as a proxy would.</summary>
    /// <returns>The reply, whose status is a successful one.</returns>
    /// <exception cref="IppStatusException">The printer answered with an error status.</exception>
    /// <exception cref="IppFormatException">The reply is broken beyond repair.</exception>
    /// <exception cref="HttpRequestException">The printer could not be reached, or did not answer in IPP.</exception>
    /// <exception cref="TimeoutException">Nothing moved for <see cref="IppClientOptions.Timeout"/>.</exception>
    public Task<IppMessage> SendAsync(IppMessage message, CancellationToken cancellationToken = default) =>
        ExchangeAsync(message, mayFallBack: false, null, cancellationToken);

    /// <summary>Closes the client's own connections.</summary>
    public void Dispose() => _transport.Dispose();

    // An operation on a system says so by requiring "system-uri".
    private static string TargetOf(Shape request) =>
        request.RuleIndex.Of(RuleKind.Required).Any(rule => rule.Terms[0].Name == AttributeNames.SystemUri)
            ? AttributeNames.SystemUri
            : AttributeNames.PrinterUri;

    private static IppVersion? Before(IppVersion version) =>
        (version.Major, version.Minor) switch
        {
            (2, 0) => IppVersion.V1p1,
            (1, > 0) => IppVersion.V1p0,
            (> 1, _) => IppVersion.V2p0,
            _ => null,
        };

    private async Task<IppMessage> ExchangeAsync(
        IppMessage message,
        bool mayFallBack,
        IProgress<long>? progress,
        CancellationToken cancellation
    )
    {
        using var exchange = new Exchange(message, _options.Timeout, progress, cancellation);
        try
        {
            var reply = await _transport.SendAsync(exchange).ConfigureAwait(false);
            while (reply.Code == VersionNotSupported && mayFallBack && Before(message.Version) is { } older)
            {
                // Later requests start here, even if this one's document is used up.
                _options.Version = message.Version = older;
                if (!exchange.CanRepeat)
                    break;
                reply = await _transport.SendAsync(exchange).ConfigureAwait(false);
            }

            reply.Side = Side.Description;
            return reply.Code < Statuses.FirstError ? reply : throw new IppStatusException(reply, message.Shape?.Model);
        }
        catch (Exception exception)
            when (exchange.Stop.IsCancellationRequested
                && exception is OperationCanceledException or HttpRequestException or IOException
            )
        {
            cancellation.ThrowIfCancellationRequested();
            throw new TimeoutException(
                FormattableString.Invariant(
                    $"The printer was silent for {_options.Timeout.TotalSeconds} seconds; it may have acted on the request."
                ),
                exception
            );
        }
    }

    private int NextRequestId() => (int)((uint)(Interlocked.Increment(ref _lastRequestId) - 1) % int.MaxValue) + 1;
}

using TypedIpp.Schema;

namespace TypedIpp;

/// <summary>Sends requests to one printer. It is safe to share between threads.</summary>
public sealed class IppClient : IDisposable
{
    private const int FirstErrorStatus = 0x0400;

    private readonly IppClientOptions _options;
    private readonly HttpTransport _transport;
    private int _lastRequestId;

    /// <summary>A client with its own connections.</summary>
    /// <param name="printerUri">An ipp, ipps, http or https URI. The port of ipp and ipps is 631 unless one is given.</param>
    public IppClient(Uri printerUri)
        : this(printerUri, new IppClientOptions())
    {
    }

    /// <summary>A client that sends through the caller's <see cref="HttpClient"/>, which it does not dispose.</summary>
    public IppClient(Uri printerUri, HttpClient httpClient)
        : this(printerUri, new IppClientOptions { HttpClient = httpClient })
    {
    }

    /// <summary>A client with settings, which are copied.</summary>
    public IppClient(Uri printerUri, IppClientOptions options)
    {
        _options = options.Copy();
        PrinterUri = PrinterAddress.WithoutUser(printerUri);
        _transport = new HttpTransport(PrinterAddress.ToHttp(printerUri), _options);
    }

    /// <summary>The printer, as requests name it.</summary>
    public Uri PrinterUri { get; }

    /// <summary>Validates a request, adds the target, and sends it. The document is streamed, and is left open.</summary>
    /// <returns>The reply, whose status is a successful one.</returns>
    /// <exception cref="IppValidationException">The request breaks a rule. Nothing was sent.</exception>
    /// <exception cref="IppStatusException">The printer answered with an error status.</exception>
    /// <exception cref="HttpRequestException">The printer could not be reached, or did not answer in IPP.</exception>
    public async Task<IppMessage> SendAsync(IppRequest request, CancellationToken cancellationToken = default)
    {
        var message = request.ToMessage();
        var operation = message.Groups[0].Attributes;
        if (!LeadingAttributes.HasTarget(operation))
            operation.Set(TargetOf(message.Shape!), Conversions.FromUri(PrinterUri));
        message.RequestId = request.RequestId ?? NextRequestId();
        message.Version = request.Version ?? _options.Version;

        if (_options.ValidatesRequests)
            IppValidationException.ThrowOnErrors(Validation.Validator.Validate(message, message.Shape!.Model, null, awaitsClient: false));
        return await SendAsync(message, cancellationToken).ConfigureAwait(false);
    }

    /// <summary>Sends a message exactly as it is, without validation, as a proxy would.</summary>
    /// <returns>The reply, whose status is a successful one.</returns>
    /// <exception cref="IppStatusException">The printer answered with an error status.</exception>
    /// <exception cref="HttpRequestException">The printer could not be reached, or did not answer in IPP.</exception>
    public async Task<IppMessage> SendAsync(IppMessage message, CancellationToken cancellationToken = default)
    {
        var reply = await _transport.ExchangeAsync(message, cancellationToken).ConfigureAwait(false);
        reply.Side = Side.Description;
        return reply.Code < FirstErrorStatus ? reply : throw new IppStatusException(reply, message.Shape?.Model);
    }

    /// <summary>Closes the client's own connections.</summary>
    public void Dispose() => _transport.Dispose();

    // An operation on a system says so by requiring "system-uri".
    private static string TargetOf(Shape request) =>
        request.Rules.Any(rule => rule.Kind == Rules.RuleKind.Required && rule.Terms[0].Name == LeadingAttributes.SystemUri)
            ? LeadingAttributes.SystemUri
            : LeadingAttributes.PrinterUri;

    private int NextRequestId() => (int)((uint)(Interlocked.Increment(ref _lastRequestId) - 1) % int.MaxValue) + 1;
}

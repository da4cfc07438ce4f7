using System.Globalization;
using TypedIpp.Client;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Rules;
using TypedIpp.Core.Schema;
using TypedIpp.Validation;

namespace TypedIpp;

/// <summary>Sends requests to one printer. It is safe to share between threads.</summary>
public sealed class IppClient : IDisposable
{
    private readonly IppClientOptions _options;
    private readonly HttpTransport _transport;
    private int _requestCount;

    /// <summary>A client with its own connections.</summary>
    /// <param name="printerUri">
    /// An ipp, ipps, http or https URI. The port of ipp and ipps is 631 unless one is given.
    /// </param>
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
        if (PrinterAddress.TryToHttp(printerUri) is not { } address)
        {
            throw new ArgumentException(
                "A printer's URI looks like ipp://host/ipp/print; its scheme is ipp, ipps, http or https.",
                nameof(printerUri)
            );
        }

        _options = options.Copy();
        _options.Credentials ??= PrinterAddress.CredentialsOf(printerUri);
        _transport = new HttpTransport(address, _options);
        PrinterUri = PrinterAddress.WithoutUser(printerUri);
    }

    /// <summary>The printer, as requests name it.</summary>
    public Uri PrinterUri { get; }

    /// <summary>
    /// Validates a request, adds the target, and sends it. The document is streamed and left open; one that can seek is
    /// put back where it was.
    /// </summary>
    /// <returns>The reply, whose status is a successful one.</returns>
    /// <exception cref="IppValidationException">The request breaks a rule. Nothing was sent.</exception>
    /// <exception cref="IppStatusException">The printer answered with an error status.</exception>
    /// <exception cref="IppFormatException">The reply is broken beyond repair.</exception>
    /// <exception cref="HttpRequestException">The printer could not be reached, or did not answer in IPP.</exception>
    /// <exception cref="TimeoutException">Nothing moved for <see cref="IppClientOptions.Timeout"/>.</exception>
    public Task<IppMessage> SendAsync(IppRequest request, CancellationToken cancellationToken = default) =>
        SendAsync(request, progress: null, cancellationToken);

    /// <inheritdoc cref="SendAsync(IppRequest, CancellationToken)"/>
    /// <param name="request">What to send.</param>
    /// <param name="progress">
    /// Is told how many bytes of the document have been sent. It starts over if the request is sent again.
    /// </param>
    /// <param name="cancellationToken">Ends the exchange.</param>
    public async Task<IppMessage> SendAsync(
        IppRequest request,
        IProgress<long>? progress,
        CancellationToken cancellationToken = default
    )
    {
        var message = request.ToMessage();

        // A message that was made from a request always has that request's shape.
        var shape = message.Shape!;
        AddTarget(message, shape);
        message.RequestId = request.RequestId ?? NextRequestId();
        message.Version = request.Version ?? _options.Version;
        if (_options.ValidatesRequests)
            ThrowIfInvalid(message, shape);

        var mayFallBack = request.Version is null && _options.FallsBackToOlderVersions;
        return await ExchangeAsync(message, mayFallBack, progress, cancellationToken).ConfigureAwait(false);
    }

    /// <summary>Sends a message exactly as it is, without validation, as a proxy would.</summary>
    /// <returns>The reply, whose status is a successful one.</returns>
    /// <exception cref="IppStatusException">The printer answered with an error status.</exception>
    /// <exception cref="IppFormatException">The reply is broken beyond repair.</exception>
    /// <exception cref="HttpRequestException">The printer could not be reached, or did not answer in IPP.</exception>
    /// <exception cref="TimeoutException">Nothing moved for <see cref="IppClientOptions.Timeout"/>.</exception>
    public Task<IppMessage> SendAsync(IppMessage message, CancellationToken cancellationToken = default) =>
        ExchangeAsync(message, mayFallBack: false, progress: null, cancellationToken);

    /// <summary>Closes the client's own connections.</summary>
    public void Dispose() => _transport.Dispose();

    private static void ThrowIfInvalid(IppMessage message, Shape shape)
    {
        var violations = Validator.Validate(message, shape.Model, null, awaitsClient: false);

        // A value that a printer sent may go back as it came, however odd it is.
        var callersViolations = violations.Where(violation => !violation.Finding.IsEcho);
        IppValidationException.ThrowOnErrors(callersViolations);
    }

    /// <summary>The attribute that names a request's target. An operation on a system requires "system-uri".</summary>
    private static string TargetAttributeOf(Shape request)
    {
        foreach (var rule in request.RuleIndex.Of(RuleKind.Required))
        {
            if (rule.Terms[0].Name == AttributeNames.SystemUri)
                return AttributeNames.SystemUri;
        }

        return AttributeNames.PrinterUri;
    }

    /// <summary>The version to try after the printer has refused this one, or null if there is none.</summary>
    private static IppVersion? OlderThan(IppVersion version)
    {
        if (version == IppVersion.V2p0)
            return IppVersion.V1p1;

        if (version.Major >= 2)
            return IppVersion.V2p0;

        if (version.Major == 1 && version.Minor > 0)
            return IppVersion.V1p0;

        return null;
    }

    /// <summary>Whether this is one of the exceptions with which a cancelled HTTP request ends.</summary>
    private static bool IsInterruption(Exception exception) =>
        exception is OperationCanceledException or HttpRequestException or IOException;

    private void AddTarget(IppMessage message, Shape shape)
    {
        var operation = message.Groups[0].Attributes;
        if (!LeadingAttributes.HasTarget(operation))
            operation.Set(TargetAttributeOf(shape), Conversions.FromUri(PrinterUri));
    }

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
            if (mayFallBack)
                reply = await FallBackAsync(exchange, reply).ConfigureAwait(false);

            reply.Side = Side.Description;
            if (reply.Code >= Statuses.FirstError)
                throw new IppStatusException(reply, message.Shape?.Model);

            return reply;
        }
        catch (Exception exception) when (exchange.Stop.IsCancellationRequested && IsInterruption(exception))
        {
            // If the caller did not stop the exchange, its clock did.
            cancellation.ThrowIfCancellationRequested();
            var seconds = _options.Timeout.TotalSeconds.ToString(CultureInfo.InvariantCulture);
            throw new TimeoutException(
                $"The printer was silent for {seconds} seconds; it may have acted on the request.",
                exception
            );
        }
    }

    /// <summary>Tries older versions for as long as the printer refuses them, and returns the last reply.</summary>
    private async Task<IppMessage> FallBackAsync(Exchange exchange, IppMessage reply)
    {
        while (reply.Code == Statuses.VersionNotSupported)
        {
            if (OlderThan(exchange.Message.Version) is not { } older)
                break;

            exchange.Message.Version = older;

            // Later requests start with this version, even if this one's document is used up.
            _options.Version = older;
            if (!exchange.CanRepeat)
                break;

            reply = await _transport.SendAsync(exchange).ConfigureAwait(false);
        }

        return reply;
    }

    /// <summary>Counts from 1 to the greatest integer and then starts again, because an ID must be positive.</summary>
    private int NextRequestId()
    {
        var count = Interlocked.Increment(ref _requestCount);
        var fromZero = (uint)(count - 1) % int.MaxValue;
        return (int)fromZero + 1;
    }
}

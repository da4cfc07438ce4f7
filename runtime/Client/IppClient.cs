using System.Globalization;
using System.Runtime.CompilerServices;
using TypedIpp.Client;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Rules;
using TypedIpp.Core.Schema;
using TypedIpp.Validation;

namespace TypedIpp;

/// <summary>Sends requests to one printer. It is safe to share between threads.</summary>
public sealed class IppClient : IIppClient, IDisposable
{
    private readonly IppClientOptions _options;
    private readonly HttpTransport _transport;
    private readonly VersionFallback _versions;
    private readonly RequestPaths _paths;
    private readonly string _userName;
    private int _requestCount;
    private volatile bool _isClosed;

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
    [OverloadResolutionPriority(1)]
    public IppClient(Uri printerUri, IppClientOptions options)
    {
        Require.NotNull(printerUri, nameof(printerUri));
        Require.NotNull(options, nameof(options));

        if (PrinterAddress.TryToHttp(printerUri) is not { } address)
            throw NoPrinterUri(nameof(printerUri));

        _options = options.Copy();
        _options.Credentials ??= PrinterAddress.CredentialsOf(printerUri);
        _transport = new HttpTransport(address, _options);
        _versions = new VersionFallback(_transport, _options.Version);
        _paths = new RequestPaths(address, _options);
        _userName = _options.UserName ?? DefaultUserName(_options);
        PrinterUri = PrinterAddress.WithoutUser(printerUri);
    }

    // Where an argument such as new("ipp://...") or new() { ... } fits two overloads, C# takes the one without "in".
    // So the first stays a Uri, and the second means the options, in every version of the language.

    /// <inheritdoc cref="IppClient(Uri)"/>
    /// <exception cref="ArgumentException">The text is no printer's URI.</exception>
    public IppClient(in string printerUri)
        : this(ParseUri(printerUri)) { }

    /// <inheritdoc cref="IppClient(Uri, HttpClient)"/>
    public IppClient(in string printerUri, in HttpClient httpClient)
        : this(ParseUri(printerUri), httpClient) { }

    /// <inheritdoc cref="IppClient(Uri, HttpMessageHandler)"/>
    public IppClient(in string printerUri, in HttpMessageHandler handler)
        : this(ParseUri(printerUri), handler) { }

    /// <inheritdoc cref="IppClient(Uri, IppClientOptions)"/>
    public IppClient(in string printerUri, IppClientOptions options)
        : this(ParseUri(printerUri), options) { }

    /// <summary>The printer, as requests name it.</summary>
    public Uri PrinterUri { get; }

    /// <summary>
    /// Validates a request, adds the target and the user, and sends it. The document is streamed and left open; one
    /// that can seek is put back where it was.
    /// </summary>
    /// <returns>The reply, whose status is a successful one.</returns>
    /// <exception cref="ArgumentException">The document's stream stands at its end.</exception>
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
        Require.NotNull(request, nameof(request));

        var message = Prepare(request, out var shape);
        message.RequestId = request.RequestId ?? NextRequestId();
        if (message.Document is { CanSeek: true, Length: > 0 } document && document.Position >= document.Length)
            throw Exchange.DocumentIsUsedUp();
        if (_options.ValidatesRequests)
            ThrowIfInvalid(message, shape);

        using var exchange = new Exchange(message, shape, _options.Timeout, progress, cancellationToken);
        exchange.Path = _paths.Choose(message, exchange.Traits);
        exchange.NeedsDocument = _options.ValidatesRequests && exchange.Traits.NeedsDocument;
        var compresses = _options.CompressesDocuments && message.Document is not null;
        if (compresses && DocumentSpool.CompressionOf(message) is { } compression)
            await exchange.SpoolAsync(compression).ConfigureAwait(false);

        var mayFallBack = request.Version is null && _options.FallsBackToOlderVersions;
        return await ObserveAsync(exchange, mayFallBack).ConfigureAwait(false);
    }

    /// <summary>
    /// Sends a message exactly as it is, without validation, as a proxy would. Its path and its retries depend on
    /// <see cref="IppClientOptions.Schema"/>.
    /// </summary>
    /// <returns>The reply, whose status is a successful one.</returns>
    /// <exception cref="IppStatusException">The printer answered with an error status.</exception>
    /// <exception cref="IppFormatException">The reply is broken beyond repair.</exception>
    /// <exception cref="HttpRequestException">The printer could not be reached, or did not answer in IPP.</exception>
    /// <exception cref="TimeoutException">Nothing moved for <see cref="IppClientOptions.Timeout"/>.</exception>
    public async Task<IppMessage> SendAsync(IppMessage message, CancellationToken cancellationToken = default)
    {
        Require.NotNull(message, nameof(message));

        using var exchange = new Exchange(
            message,
            ShapeOf(message),
            _options.Timeout,
            progress: null,
            cancellationToken
        );
        if (_options.Schema is not null)
            exchange.Path = _paths.Choose(message, exchange.Traits);

        return await ObserveAsync(exchange, mayFallBack: false).ConfigureAwait(false);
    }

    /// <summary>Closes the client's own connections.</summary>
    public void Dispose()
    {
        _isClosed = _options.HttpClient is null;
        _transport.Dispose();
    }

    /// <summary>Throws what sending the request would throw for a broken rule.</summary>
    internal void Rehearse(IppRequest request)
    {
        if (!_options.ValidatesRequests)
            return;

        var message = Prepare(request, out var shape);
        ThrowIfInvalid(message, shape);
    }

    private static Uri ParseUri(string printerUri)
    {
        Require.NotNull(printerUri, nameof(printerUri));

        if (!Uri.TryCreate(printerUri.Trim(), UriKind.Absolute, out var uri))
            throw NoPrinterUri(nameof(printerUri));

        return uri;
    }

    // The message leaves the URI out, because it may hold a password.
    private static ArgumentException NoPrinterUri(string parameterName) =>
        new("A printer's URI looks like ipp://host/ipp/print; its scheme is ipp, ipps, http or https.", parameterName);

    private static void ThrowIfInvalid(IppMessage message, Shape shape)
    {
        var violations = Validator.Validate(message, shape.Model, IppValidationOptions.ForSending, awaitsClient: false);
        IppValidationException.ThrowOnErrors(violations);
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

    private static string DefaultUserName(IppClientOptions options)
    {
        if (options.Credentials is { UserName.Length: > 0 } credentials)
            return credentials.UserName;

        return Environment.UserName;
    }

    private Shape? ShapeOf(IppMessage message)
    {
        // The code may have been changed since a request class made the message, even to one that prints.
        if (message.Shape is { } own && own.Code == message.Code)
            return own;

        return _options.Schema?.Model.FindRequest(message.Code);
    }

    /// <summary>The request as a message, with the target, the user and the version that this client gives it.</summary>
    private IppMessage Prepare(IppRequest request, out Shape shape)
    {
        var message = request.ToMessage();

        // A message that was made from a request always has that request's shape.
        shape = message.Shape!;
        AddTarget(message, shape);
        AddUser(message);
        message.Version = request.Version ?? _versions.Version;
        return message;
    }

    private void AddTarget(IppMessage message, Shape shape)
    {
        var operation = message.Groups[0].Attributes;
        if (!LeadingAttributes.HasTarget(operation))
            operation.Set(TargetAttributeOf(shape), Conversions.FromUri(PrinterUri));
    }

    // CUPS lets only a job's owner change it, and goes by this name (RFC 8011 §9.3).
    private void AddUser(IppMessage message)
    {
        var operation = message.Groups[0].Attributes;
        if (_userName.Length > 0 && !operation.Contains(AttributeNames.RequestingUserName))
            operation.Set(AttributeNames.RequestingUserName, IppValue.FromString(IppTag.Name, _userName));
    }

    /// <summary>Runs an exchange, with a trace and metrics where .NET has them.</summary>
    private async Task<IppMessage> ObserveAsync(Exchange exchange, bool mayFallBack)
    {
#if NET
        using var telemetry = new Telemetry(exchange, _transport.Address);
        try
        {
            var reply = await ExchangeAsync(exchange, mayFallBack).ConfigureAwait(false);
            telemetry.Succeed(reply);
            return reply;
        }
        catch (Exception exception)
        {
            telemetry.Fail(exception);
            throw;
        }
#else
        return await ExchangeAsync(exchange, mayFallBack).ConfigureAwait(false);
#endif
    }

    private async Task<IppMessage> ExchangeAsync(Exchange exchange, bool mayFallBack)
    {
        if (_isClosed)
            throw new ObjectDisposedException(nameof(IppClient), "The client was disposed. Its jobs need it too.");

        try
        {
            var sending = mayFallBack ? _versions.SendAsync(exchange) : _transport.SendAsync(exchange);
            var reply = await sending.ConfigureAwait(false);
            reply.Side = Side.Description;
            reply.Model = exchange.Shape?.Model ?? _options.Schema?.Model;
            if (!Replies.IsSuccess(reply.Code))
                throw new IppStatusException(reply, exchange.Shape?.Model);

            return reply;
        }
        catch (Exception exception)
            when (exchange.Stop.IsCancellationRequested && ConnectionFaults.IsInterruption(exception))
        {
            // If the caller did not stop the exchange, its clock did.
            exchange.ThrowIfCancelledByCaller();
            var seconds = _options.Timeout.TotalSeconds.ToString(CultureInfo.InvariantCulture);
            throw new TimeoutException(
                $"The printer was silent for {seconds} seconds; it may have acted on the request.",
                exception
            );
        }
    }

    /// <summary>Counts from 1 to the greatest integer and then starts again, because an ID must be positive.</summary>
    private int NextRequestId()
    {
        var count = Interlocked.Increment(ref _requestCount);
        var fromZero = (uint)(count - 1) % int.MaxValue;
        return (int)fromZero + 1;
    }
}

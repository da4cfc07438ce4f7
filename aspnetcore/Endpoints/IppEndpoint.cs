using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;
using TypedIpp.Core.Protocol;
using TypedIpp.Messages;
using TypedIpp.Services;

namespace TypedIpp.AspNetCore.Endpoints;

/// <summary>Carries IPP over HTTP: decodes a request, has it answered, and sends the reply.</summary>
/// <param name="schema">The model, or null if only <paramref name="answer"/> knows it, and checks the version.</param>
/// <param name="options">The limits, which are checked and copied.</param>
/// <param name="answer">Makes the reply, or throws. The reply's document is disposed of once it has been sent.</param>
internal sealed class IppEndpoint(
    IppSchema? schema,
    IppEndpointOptions options,
    Func<HttpCall, Task<IppMessage>> answer
)
{
    private readonly EndpointLimits _limits = EndpointLimits.Of(options);
    private ILogger? _logger;

    public async Task HandleAsync(HttpContext http)
    {
        if (!HttpMethods.IsPost(http.Request.Method))
        {
            http.Response.StatusCode = StatusCodes.Status405MethodNotAllowed;
            http.Response.Headers.Allow = HttpMethods.Post;
            return;
        }

        HttpHeads.LiftLimits(http);
        if (!HttpHeads.HasIppContent(http.Request))
            RefuseJunk(http, "the content type is not application/ipp.");
        else if (HttpHeads.UriOf(http.Request) is { } uri)
            await ReceiveAsync(http, uri);
        else
            RefuseJunk(http, "the Host header is missing or malformed.");
    }

    // Long junk passes the limit too, but does not start as a request does.
    private static bool LooksLikeRequest(IppMessage start) =>
        start.Version.Major is 1 or 2 && start.Groups is [{ Tag: IppGroupTag.Operation }, ..];

    private static bool IsAbandoned(HttpContext http, Exception fault) =>
        fault is OperationCanceledException && http.RequestAborted.IsCancellationRequested;

    private ILogger LoggerOf(HttpContext http) => _logger ??= EndpointLog.Create(http);

    private void RefuseJunk(HttpContext http, string problem)
    {
        var logger = LoggerOf(http);
        EndpointLog.Junk(logger, problem);
        http.Response.StatusCode = StatusCodes.Status400BadRequest;
        http.Response.ContentLength = 0;
    }

    private async Task ReceiveAsync(HttpContext http, Uri uri)
    {
        var body = new RequestBody(http, _limits.SilenceTimeout);
        var collector = new FrameCollector(_limits.Decoding);
        IppMessage request;
        try
        {
            await body.CollectAsync(collector);
            request = IppMessage.Decode(collector.Collected, _limits.Decoding);
        }
        catch (IppFormatException fault)
            when (fault is { IsLimit: true, PartialMessage: { } start } && LooksLikeRequest(start))
        {
            var refusal = Answers.Of(
                start,
                Statuses.TooLarge,
                "The attributes are too long, in too many groups, or nested too deeply."
            );
            await SendAsync(http, start, EncodedReply.Of(start, refusal));
            return;
        }
        catch (IppStatusException silence) when (silence.Status == Statuses.Timeout)
        {
            http.Abort();
            return;
        }
        catch (Exception fault) when (fault is IppFormatException or IppStatusException)
        {
            RefuseJunk(http, "the body is malformed or cut short.");
            return;
        }

        request.Model = schema?.Model;
        request.HasUnreadData = true;
        await ServeAsync(http, request, body, uri);
    }

    private async Task ServeAsync(HttpContext http, IppMessage request, RequestBody body, Uri uri)
    {
        EncodedReply encoded;
        try
        {
            var reply = Admission.Refuse(request, schema?.Model);
            reply ??= await answer(new HttpCall(http, request, OpenDocument(http, request, body), uri));
            if (reply is null)
                throw new InvalidOperationException("The reply is null.");
            if (reply.Document is { } document)
                http.Response.RegisterForDisposeAsync(document);

            encoded = EncodedReply.Of(request, reply);
        }
        catch (Exception fault) when (IsAbandoned(http, fault))
        {
            http.Abort();
            return;
        }
#pragma warning disable CA1031 // Whatever the application throws, the client gets an IPP status.
        catch (Exception fault)
#pragma warning restore CA1031
        {
            encoded = Explain(http, request, fault);
        }

        await SendAsync(http, request, encoded);
    }

    private DocumentStream OpenDocument(HttpContext http, IppMessage request, RequestBody body)
    {
        var limit = _limits.MaxDocumentBytes;
        if (http.Request.ContentLength - body.Position > limit)
            throw DocumentStream.TooLarge(limit);

        var received = new DocumentStream(body.ReadAsync, limit);
        http.Response.RegisterForDispose(received);
        if (Decompressor.For(request, received) is not { } decompressor)
            return received;

        var decompressed = new DocumentStream(decompressor.ReadAsync, limit);
        http.Response.RegisterForDispose(decompressor);
        http.Response.RegisterForDispose(decompressed);
        return decompressed;
    }

    private EncodedReply Explain(HttpContext http, IppMessage request, Exception fault)
    {
        var logger = LoggerOf(http);
        if (Answers.ForException(request, fault) is not { } refusal)
            return Fail(logger, request, fault);

        // These may come from a bug or from a file's permissions, which the status alone would hide.
        if (fault is not (IppStatusException or IppValidationException))
            EndpointLog.Refused(logger, request.Code, fault);

        try
        {
            return EncodedReply.Of(request, refusal);
        }
        catch (InvalidOperationException unencodable)
        {
            return Fail(logger, request, unencodable);
        }
    }

    private static EncodedReply Fail(ILogger logger, IppMessage request, Exception fault)
    {
        EndpointLog.Failed(logger, request.Code, fault);
        return EncodedReply.Of(request, Answers.Of(request, Statuses.InternalError, "The server failed."));
    }

    private async Task SendAsync(HttpContext http, IppMessage request, EncodedReply reply)
    {
        var logger = LoggerOf(http);
        EndpointLog.Answered(logger, request.Code, request.RequestId, reply.Message.Code);
        try
        {
            await reply.SendAsync(http.Response, http.RequestAborted);
        }
#pragma warning disable CA1031 // The status has gone out, so only a broken connection can tell of the fault.
        catch (Exception fault)
#pragma warning restore CA1031
        {
            if (!IsAbandoned(http, fault))
                EndpointLog.Failed(logger, request.Code, fault);

            http.Abort();
        }
    }
}

using System.ComponentModel;
using TypedIpp.Core.Protocol;
using TypedIpp.Services;
using TypedIpp.Wire;

namespace TypedIpp;

/// <summary>The base of the generated <c>IppService</c>, which has a method to override for each operation.</summary>
public abstract class IppServiceBase
{
    /// <summary>For generated code.</summary>
    protected IppServiceBase(IppSchema schema) => Schema = Require.NotNull(schema, nameof(schema));

    internal IppSchema Schema { get; }

    /// <summary>
    /// Checks a request, calls its operation's method, and returns the reply. The exceptions that stand for a status
    /// become replies, and any other is thrown. The document is the message's, and is not decompressed.
    /// </summary>
    public async Task<IppMessage> AnswerAsync(IppCallContext context)
    {
        Require.NotNull(context, nameof(context));

        try
        {
            return await CheckAndCallAsync(context).ConfigureAwait(false);
        }
        catch (Exception exception)
        {
            if (Answers.ForException(context.Message, exception) is not { } refusal)
                throw;

            return refusal;
        }
    }

    /// <summary>As <see cref="AnswerAsync"/>, for a host that turns exceptions into statuses itself.</summary>
    internal async Task<IppMessage> CheckAndCallAsync(IppCallContext context)
    {
        var request = context.Message;
        request.Model ??= Schema.Model;
        if (Admission.Refuse(request, Schema.Model) is { } refusal)
            return refusal;
        if (Schema.Model.FindRequest(request.Code) is not { } shape)
            return Answers.NotSupported(request);

        var verdict = Judge(context);
        var start = verdict.CreateResponse(request);
        if (!verdict.IsAccepted)
            return start;

        context.IgnoredAttributes = verdict.UnsupportedAttributes;
        var response = await Dispatch(shape.TypeName, context).ConfigureAwait(false);
        return Complete(start, response);
    }

    /// <summary>
    /// The <c>PrinterAttributes</c> that a request is checked against. By default there are none, and only the rules of
    /// IPP are checked.
    /// </summary>
    protected virtual IppView? DescribePrinter(IppCallContext context) => null;

    /// <summary>For generated code: calls the method that takes a class of request.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected abstract Task<IppMessage> Dispatch(string requestType, IppCallContext context);

    /// <summary>For generated code: an empty view of one of the classes that requests have groups of.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected abstract IppView CreateGroup(string groupType);

    /// <summary>For generated code: what a method does unless it is overridden.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected static Task<TResponse> Unsupported<TResponse>()
        where TResponse : IppResponse, new()
    {
        var response = new TResponse();
        response.Attach(Answers.NotSupported(response.Message));
        return Task.FromResult(response);
    }

    /// <summary>For generated code: calls a method with a view of the request.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected async Task<IppMessage> Invoke<TRequest, TResponse>(
        Func<TRequest, IppCallContext, Task<TResponse>> method,
        IppCallContext context
    )
        where TRequest : IppRequest, new()
        where TResponse : IppResponse
    {
        Require.NotNull(method, nameof(method));
        Require.NotNull(context, nameof(context));

        var request = new TRequest();
        request.Attach(context.Message, CreateGroup);
        if (request.TakesDocument)
            GiveDocument(request, context);

        var answering = method(request, context);
        var response = answering is null ? null : await answering.ConfigureAwait(false);
        return response?.Message ?? throw new InvalidOperationException("The service returned null.");
    }

    private void GiveDocument(IppRequest request, IppCallContext context)
    {
        if (context.PlainDocument is not { } plain)
        {
            request.SetDocument(context.Message.Document ?? OpenData(context.Message));
            return;
        }

        // A gateway may send the request on, so it must not claim a compression that its document no longer has.
        request.SetDocument(plain);
        request.OmitOperationAttribute(AttributeNames.Compression, CreateGroup);
    }

    private static MemoryStream OpenData(IppMessage message)
    {
        var bytes = message.Data.AsSegment();
        return new MemoryStream(bytes.Array ?? [], bytes.Offset, bytes.Count, writable: false);
    }

    /// <summary>Gives a copy of the service's response what the verdict's reply has.</summary>
    private static IppMessage Complete(IppMessage start, IppMessage response)
    {
        var reply = Answers.Readdress(start, response);
        if (start.Find(IppGroupTag.Unsupported) is { } ignored && reply.Code != Statuses.OperationNotSupported)
            Answers.AddUnsupported(reply, ignored);
        if (reply.Code != Statuses.Ok)
            return reply;

        reply.Code = start.Code;
        var operation = reply.Groups[0].Attributes;
        var reason = start.Groups[0].Attributes[AttributeNames.StatusMessage];
        if (reason is not null && !operation.Contains(reason.Name))
            operation.Put(reason);

        return reply;
    }

    private IppVerdict Judge(IppCallContext context)
    {
        var options = new IppValidationOptions { IsRequest = true, Printer = DescribePrinter(context) };
        var violations = Schema.Validate(context.Message, options);
        return Fidelity.VerdictOn(violations, context.Message.Groups[0].Attributes);
    }
}

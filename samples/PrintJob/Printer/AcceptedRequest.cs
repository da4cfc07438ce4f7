using TypedIpp;

namespace PrintJob.Printer;

/// <summary>A request that has passed validation, with all that its operation needs.</summary>
internal sealed class AcceptedRequest
{
    public required IppMessage Message { get; init; }

    public required OperationAttributes Operation { get; init; }

    /// <summary>The job's attributes, without those that the printer ignores.</summary>
    public required JobTemplate Ticket { get; init; }

    public required TextDocument Document { get; init; }

    public required Uri PrinterUri { get; init; }

    public required PrinterAttributes Printer { get; init; }

    /// <summary>The successful reply, to which the operation adds its groups.</summary>
    public required IppMessage Reply { get; init; }

    public OperationsSupported Code => Message.GetOperationCode();

    /// <summary>Adds the requested attributes of a job or printer to the reply, and returns the reply.</summary>
    public IppMessage ReplyWith<TName>(IppView attributes, IEnumerable<TName>? requested)
        where TName : notnull
    {
        var group = IppModel.Schema.Select(attributes, requested);
        Reply.Groups.Add(group);
        return Reply;
    }

    /// <summary>The reply to send instead if the operation fails.</summary>
    public IppMessage Refuse(StatusCode status) => Message.CreateResponse(status);
}

namespace TypedIpp.Tables.Model;

/// <summary>The generated classes that the everyday calls are bound to.</summary>
/// <param name="Requests">The requests that the runtime makes, in the order in which it expects them.</param>
/// <param name="Operation">The operation group.</param>
/// <param name="Ticket">What a client asks of a job.</param>
/// <param name="Template">What a client asks of one document.</param>
/// <param name="Job">What a printer says of a job.</param>
/// <param name="Printer">What a printer says of itself.</param>
internal sealed record PrintingModel(
    EquatableArray<string> Requests,
    string Operation,
    string Ticket,
    string Template,
    string Job,
    string Printer
)
{
    /// <summary>The request that carries a ticket.</summary>
    public string TicketRequest => Requests[0];

    /// <summary>The request that carries a ticket for several documents.</summary>
    public string CreationRequest => Requests[1];

    /// <summary>The request that carries a document's template.</summary>
    public string TemplateRequest => Requests[2];

    /// <summary>The request that selects jobs.</summary>
    public string ListRequest => Requests[7];

    /// <summary>The enum property for a job's state, if the tables have one.</summary>
    public PropertyModel? State { get; init; }

    /// <summary>The keyword property that says how long to hold a job, if the tables have one.</summary>
    public PropertyModel? HoldUntil { get; init; }

    /// <summary>The operation attributes that the runtime may add. The first gets a document's format.</summary>
    public EquatableArray<string> Added { get; init; }

    /// <summary>What a client asks of a subscription. Null if the tables lack anything that events need.</summary>
    public string? Subscription { get; init; }

    /// <summary>The group of one event.</summary>
    public string? Event { get; init; }
}

using System.Collections.Immutable;
using TypedIpp.AspNetCore.Protocol;
using TypedIpp.Jobs;

namespace TypedIpp.AspNetCore.Jobs;

/// <summary>A job at one moment. Nothing changes it or its stores, so any thread may read it.</summary>
/// <param name="Id">Its "job-id".</param>
/// <param name="Uuid">Its "job-uuid".</param>
/// <param name="Owner">Who created it.</param>
/// <param name="Created">When that was.</param>
internal sealed record JobRecord(int Id, Guid Uuid, User Owner, DateTimeOffset Created)
{
    // The operation attributes that describe a job or a document.
    private static readonly string[] Remembered =
    [
        AttributeNames.Charset,
        AttributeNames.NaturalLanguage,
        Names.JobName,
        Names.DocumentName,
    ];

    /// <summary>The operation attributes of the request that created it.</summary>
    public required IppAttributeCollection Operation { get; init; }

    /// <summary>Its Job Template attributes, without those that the printer ignores.</summary>
    public required IppAttributeCollection Ticket { get; init; }

    public ImmutableList<DocumentRecord> Documents { get; init; } = [];

    public JobState State { get; init; } = JobState.Pending;

    /// <summary>Whether it waits for its last document.</summary>
    public bool IsOpen { get; init; }

    public DateTimeOffset? Started { get; init; }

    /// <summary>Null until it is canceled, aborted or completed.</summary>
    public JobEnding? Ending { get; init; }

    public DateTimeOffset? Ended { get; init; }

    /// <summary>Its "-actual" attributes and progress counters. They are filled in when it ends.</summary>
    public IppAttributeCollection Outcome { get; init; } = [];

    public bool HasEnded => Ending is not null;

    /// <summary>Whether only its turn keeps it from the handler.</summary>
    public bool IsReady => State == JobState.Pending && !IsOpen;

    /// <summary>Its "job-state-reasons".</summary>
    public string[] Reasons
    {
        get
        {
            if (Ending is not null)
                return [Ending.Reason];

            var reasons = new List<string>();
            if (IsOpen)
                reasons.Add(JobKeywords.JobIncoming);
            if (State == JobState.PendingHeld)
                reasons.Add(JobKeywords.JobHoldUntilSpecified);
            if (State == JobState.Processing)
                reasons.Add(JobKeywords.JobPrinting);

            return reasons.Count > 0 ? [.. reasons] : [JobKeywords.None];
        }
    }

    /// <summary>The job once it is over. It keeps only what clients can still ask for, and so no password.</summary>
    public JobRecord EndedWith(JobEnding ending, DateTimeOffset now, IppAttributeCollection outcome) =>
        this with
        {
            State = ending.State,
            Ending = ending,
            Ended = now,
            IsOpen = false,
            Outcome = outcome,
            Operation = Operation.Only(Remembered),
            Ticket = Ticket.WithoutSecrets(),
            Documents = Documents.ConvertAll(Trimmed),
        };

    private static DocumentRecord Trimmed(DocumentRecord document) =>
        document with
        {
            Operation = document.Operation.Only(Remembered),
            Template = document.Template.WithoutSecrets(),
        };
}

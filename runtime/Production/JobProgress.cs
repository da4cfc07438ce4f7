namespace TypedIpp;

/// <summary>The order in which copies are stacked. The numbers are those of "job-collation-type" (RFC 3381 §4.1).</summary>
public enum JobCollation
{
    /// <summary>All copies of a sheet come before the next sheet.</summary>
    UncollatedSheets = 3,

    /// <summary>A copy of every document comes before the next copy. A job of one copy counts as this.</summary>
    CollatedDocuments = 4,

    /// <summary>All copies of a document come before the next document.</summary>
    UncollatedDocuments = 5,
}

/// <summary>How far a job has come (RFC 3381 §4). Before the first impression, all four counters are 0.</summary>
public sealed class JobProgress
{
    // The draft writes this status without a base.
    private const int EventStatus = 602;

    internal JobProgress(JobCollation collation) => JobCollationType = collation;

    /// <summary>The order in which the job's copies are stacked.</summary>
    public JobCollation JobCollationType { get; }

    /// <summary>The impressions stacked in the whole job. It stays at the greatest integer once it gets there.</summary>
    public int JobImpressionsCompleted { get; internal init; }

    /// <summary>The impressions stacked in the current copy of the current document.</summary>
    public int ImpressionsCompletedCurrentCopy { get; internal init; }

    /// <summary>The copy that is being stacked.</summary>
    public int SheetCompletedCopyNumber { get; internal init; }

    /// <summary>The document that is being stacked.</summary>
    public int SheetCompletedDocumentNumber { get; internal init; }

    /// <summary>Writes the counters and the collation type among a job's attributes, and returns those.</summary>
    public T WriteTo<T>(T job)
        where T : IppView
    {
        job.Attributes.Set("job-impressions-completed", JobImpressionsCompleted);
        WriteCopy(job.Attributes);
        return job;
    }

    /// <summary>The state as the event report of the Job Progress draft of 1999. What is not given is reported as 'unknown'.</summary>
    /// <param name="printerUri">The job's printer.</param>
    /// <param name="jobId">The job.</param>
    /// <param name="triggerTime">The printer's up-time, in seconds.</param>
    /// <param name="impressionsInterpreted">How far the interpreter is, which may be ahead of the stacker.</param>
    /// <param name="subscriptionId">The independent subscription that the report answers. Without one, the attribute is left out.</param>
    public IppMessage ToEvent(
        Uri? printerUri = null,
        int? jobId = null,
        int? triggerTime = null,
        int? impressionsInterpreted = null,
        int? subscriptionId = null
    )
    {
        static IppValue Known(int? number) => number is { } value ? value : (IppValue)IppOutOfBand.Unknown;

        var job = new IppAttributeCollection
        {
            { "job-printer-uri", printerUri is null ? IppOutOfBand.Unknown : Conversions.FromUri(printerUri) },
            { "job-id", Known(jobId) },
            { "job-trigger-events", IppValue.FromKeyword("job-progress-events") },
            { "job-trigger-time", Known(triggerTime) },
            { "impressions-interpreted", Known(impressionsInterpreted) },
        };
        WriteCopy(job);
        if (subscriptionId is { } subscription)
            job.Set("subscription-id", subscription);

        var report = new IppMessage(0, requestId: 0) { Version = IppVersion.V1p1 }.CreateResponse(EventStatus);
        report.Groups.Add(new IppGroup(IppGroupTag.Job, job));
        return report;
    }

    /// <summary>The four counters, in the order of the RFC's tables.</summary>
    public override string ToString() =>
        FormattableString.Invariant(
            $"{JobImpressionsCompleted} {ImpressionsCompletedCurrentCopy} {SheetCompletedCopyNumber} {SheetCompletedDocumentNumber}"
        );

    private void WriteCopy(IppAttributeCollection job)
    {
        job.Set("job-collation-type", IppValue.FromEnum((int)JobCollationType));
        job.Set("sheet-completed-copy-number", SheetCompletedCopyNumber);
        job.Set("sheet-completed-document-number", SheetCompletedDocumentNumber);
        job.Set("impressions-completed-current-copy", ImpressionsCompletedCurrentCopy);
    }
}

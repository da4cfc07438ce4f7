using TypedIpp.Core.Text;
using TypedIpp.Production;

namespace TypedIpp;

/// <summary>How far a job has come (RFC 3381 §4). Before the first impression, all four counters are 0.</summary>
public sealed class JobProgress
{
    // The Job Progress draft does not say whether this status is decimal or hexadecimal.
    private const int EventStatus = 602;

    internal JobProgress(JobCollation collation) => JobCollationType = collation;

    /// <summary>The order in which the job's copies are stacked.</summary>
    public JobCollation JobCollationType { get; }

    /// <summary>
    /// The impressions stacked in the whole job. It stays at the greatest integer once it gets there.
    /// </summary>
    public int JobImpressionsCompleted { get; private init; }

    /// <summary>The impressions stacked in the current copy of the current document.</summary>
    public int ImpressionsCompletedCurrentCopy { get; private init; }

    /// <summary>The copy that is being stacked.</summary>
    public int SheetCompletedCopyNumber { get; private init; }

    /// <summary>The document that is being stacked.</summary>
    public int SheetCompletedDocumentNumber { get; private init; }

    /// <summary>Writes the counters and the collation type among a job's attributes, and returns those.</summary>
    public T WriteTo<T>(T job)
        where T : IppView
    {
        Require.NotNull(job, nameof(job));

        job.Attributes.Set(PlanAttributes.JobImpressionsCompleted, JobImpressionsCompleted);
        WriteCopyProgress(job.Attributes);
        return job;
    }

    /// <summary>
    /// The state as the event report of the Job Progress draft of 1999. What is not given is reported as 'unknown'.
    /// </summary>
    /// <param name="printerUri">The job's printer.</param>
    /// <param name="jobId">The job.</param>
    /// <param name="triggerTime">The printer's up-time, in seconds.</param>
    /// <param name="impressionsInterpreted">How far the interpreter is, which may be ahead of the stacker.</param>
    /// <param name="subscriptionId">
    /// The independent subscription that the report answers. Without one, the attribute is left out.
    /// </param>
    public IppMessage ToEvent(
        Uri? printerUri = null,
        int? jobId = null,
        int? triggerTime = null,
        int? impressionsInterpreted = null,
        int? subscriptionId = null
    )
    {
        var job = new IppAttributeCollection
        {
            { PlanAttributes.JobPrinterUri, ValueOrUnknown(printerUri) },
            { AttributeNames.JobId, ValueOrUnknown(jobId) },
            { PlanAttributes.JobTriggerEvents, IppValue.FromKeyword(PlanKeywords.JobProgressEvents) },
            { PlanAttributes.JobTriggerTime, ValueOrUnknown(triggerTime) },
            { PlanAttributes.ImpressionsInterpreted, ValueOrUnknown(impressionsInterpreted) },
        };
        WriteCopyProgress(job);
        if (subscriptionId is { } subscription)
            job.Set(PlanAttributes.SubscriptionId, subscription);

        // A report has the form of a response, but there is no real request that it answers.
        var standInRequest = new IppMessage(0, requestId: 0) { Version = IppVersion.V1p1 };
        var report = standInRequest.CreateResponse(EventStatus);
        report.Groups.Add(new IppGroup(IppGroupTag.Job, job));
        return report;
    }

    /// <summary>The four counters, in the order of the RFC's tables.</summary>
    public override string ToString() =>
        string.Join(
            " ",
            Wording.Number(JobImpressionsCompleted),
            Wording.Number(ImpressionsCompletedCurrentCopy),
            Wording.Number(SheetCompletedCopyNumber),
            Wording.Number(SheetCompletedDocumentNumber)
        );

    /// <summary>The state once one more side is stacked.</summary>
    internal JobProgress After(Sheet sheet, SheetSide side)
    {
        var impressions = JobImpressionsCompleted;
        if (impressions < int.MaxValue)
            impressions++;

        return new JobProgress(JobCollationType)
        {
            JobImpressionsCompleted = impressions,
            ImpressionsCompletedCurrentCopy = side.NumberInCopy,
            SheetCompletedCopyNumber = sheet.Copy,
            SheetCompletedDocumentNumber = side.Document,
        };
    }

    /// <summary>The state once a whole job is stacked.</summary>
    internal JobProgress AfterAll(IEnumerable<Sheet> foldedSheets, long impressions)
    {
        if (foldedSheets.LastOrDefault(sheet => sheet.Sides.Any()) is not { } last)
            return this;

        var side = last.Sides.Last();
        var lastCopy = last.Copy + last.Repeats - 1;
        return new JobProgress(JobCollationType)
        {
            JobImpressionsCompleted = (int)Math.Min(impressions, int.MaxValue),
            ImpressionsCompletedCurrentCopy = side.NumberInCopy,
            SheetCompletedCopyNumber = (int)Math.Min(lastCopy, int.MaxValue),
            SheetCompletedDocumentNumber = side.Document,
        };
    }

    private static IppValue ValueOrUnknown(int? number)
    {
        if (number is null)
            return IppOutOfBand.Unknown;

        return number.Value;
    }

    private static IppValue ValueOrUnknown(Uri? uri)
    {
        if (uri is null)
            return IppOutOfBand.Unknown;

        return Conversions.FromUri(uri);
    }

    private void WriteCopyProgress(IppAttributeCollection job)
    {
        job.Set(PlanAttributes.JobCollationType, IppValue.FromEnum((int)JobCollationType));
        job.Set(PlanAttributes.SheetCompletedCopyNumber, SheetCompletedCopyNumber);
        job.Set(PlanAttributes.SheetCompletedDocumentNumber, SheetCompletedDocumentNumber);
        job.Set(PlanAttributes.ImpressionsCompletedCurrentCopy, ImpressionsCompletedCurrentCopy);
    }
}

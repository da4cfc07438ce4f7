using TypedIpp.AspNetCore.Jobs;
using TypedIpp.AspNetCore.Protocol;
using TypedIpp.Core.Protocol;
using TypedIpp.Jobs;

namespace TypedIpp.AspNetCore.Operations;

/// <summary>The operations that read jobs and documents.</summary>
internal sealed class QueryOperations(
    JobList jobs,
    ReadyJobs ready,
    JobDescriber describer,
    DocumentDescriber documents,
    GroupViews views
)
{
    /// <summary>The values of "which-jobs", with the jobs that each stands for.</summary>
    public static IReadOnlyDictionary<string, Func<JobRecord, bool>> WhichJobs { get; } =
        new Dictionary<string, Func<JobRecord, bool>>(StringComparer.Ordinal)
        {
            [JobKeywords.Aborted] = job => job.State == JobState.Aborted,
            [JobKeywords.All] = _ => true,
            [JobKeywords.Canceled] = job => job.State == JobState.Canceled,
            [JobKeywords.Completed] = job => job.HasEnded,
            [JobKeywords.NotCompleted] = job => !job.HasEnded,
            [JobKeywords.Pending] = job => job.State == JobState.Pending,
            [JobKeywords.PendingHeld] = job => job.State == JobState.PendingHeld,
            [JobKeywords.Processing] = job => job.State == JobState.Processing,
        };

    public void GetJobAttributes(PrinterCall call) =>
        AddJob(call, call.JobIn(jobs), views.Filter(IppGroupTag.Job, call.Requested));

    public void GetJobs(PrinterCall call)
    {
        var requested = views.Filter(IppGroupTag.Job, call.Requested ?? [AttributeNames.JobId, AttributeNames.JobUri]);
        foreach (var job in call.PageOf(JobsFor(call)))
            AddJob(call, job, requested);
    }

    public void GetDocuments(PrinterCall call)
    {
        var job = call.ManagedJobIn(jobs).Record;
        var requested = views.Filter(IppGroupTag.Document, call.Requested ?? [JobNames.DocumentNumber]);
        foreach (var number in call.PageOf(Enumerable.Range(1, job.Documents.Count)))
            call.Reply.Groups.Add(requested.Select(documents.Describe(job, number, call.PrinterUri)));
    }

    public void GetDocumentAttributes(PrinterCall call)
    {
        var job = call.ManagedJobIn(jobs).Record;
        if (call.Operation.Id(JobNames.DocumentNumber) is not { } number || number > job.Documents.Count)
            throw Refusal.Of(Statuses.NotFound, $"Job {job.Id} has no such document.");

        var requested = views.Filter(IppGroupTag.Document, call.Requested);
        call.Reply.Groups.Add(requested.Select(documents.Describe(job, number, call.PrinterUri)));
    }

    private static Func<JobRecord, bool> StateFilterOf(IppAttributeCollection operation)
    {
        var which = operation.Text(JobNames.WhichJobs) ?? JobKeywords.NotCompleted;
        return WhichJobs.GetValueOrDefault(which)
            ?? throw Refusal.Of(Statuses.NotSupported, $"The printer lacks that value of \"{JobNames.WhichJobs}\".");
    }

    private void AddJob(PrinterCall call, Job job, AttributeFilter requested)
    {
        var attributes = describer.Describe(job, call.PrinterUri, call.Caller.MayManage(job.Record.Owner));
        call.Reply.Groups.Add(requested.Select(attributes));
    }

    /// <summary>In the order in which they will end, and then from the latest that has ended (RFC 8011 §4.2.6.2).</summary>
    private IEnumerable<Job> JobsFor(PrinterCall call)
    {
        if (call.Operation.Integers(Names.JobIds) is { } ids)
            return ids.Distinct().Select(jobs.Find).OfType<Job>();

        var hasWantedState = StateFilterOf(call.Operation);
        var wantsOnlyOwn = call.Operation.IsTrue(JobNames.MyJobs);

        // Each record is read once, so that a job that changes meanwhile keeps one place in the order.
        return jobs.ToArray()
            .Select(job => (Job: job, job.Record))
            .Where(entry => hasWantedState(entry.Record))
            .Where(entry => !wantsOnlyOwn || call.Caller.User.Is(entry.Record.Owner))
            .OrderByDescending(entry => entry.Record.Ended ?? DateTimeOffset.MaxValue)
            .ThenByDescending(entry => entry.Record.State == JobState.Processing)
            .ThenByDescending(entry => entry.Record.IsReady)
            .ThenBy(entry => ready.PlaceOf(entry.Record))
            .Select(entry => entry.Job);
    }
}

using System.Diagnostics;
using TypedIpp;

namespace PrintJob.Printer;

/// <summary>One job. Once it has all its documents, it follows its plan at a steady pace.</summary>
internal sealed class Job(int id, OperationAttributes operation, JobTemplate ticket, Uri printerUri)
{
    private const int MillisecondsPerImpression = 20;

    private readonly List<int> _pageCounts = [];
    private readonly Stopwatch _printing = new();
    private readonly int _created = Description.UpTime;
    private JobPlan? _plan;
    private IEnumerator<JobProgress>? _progress;
    private JobProgress? _reached;
    private JobState _state = JobState.PendingHeld;
    private int? _started;
    private int? _ended;

    public int Id => id;

    public Uri Uri => new($"{printerUri}/{id}");

    public string User => operation.RequestingUserName ?? "anonymous";

    public bool AwaitsDocuments => _state == JobState.PendingHeld;

    public bool HasEnded => Advance() >= JobState.Canceled;

    public void Add(TextDocument document, bool isLast, PrinterAttributes printer)
    {
        if (document.Pages > 0 || _pageCounts.Count == 0)
            _pageCounts.Add(document.Pages);
        if (!isLast)
            return;

        _plan = JobPlan.For(ticket, printer, [.. _pageCounts]);
        (_progress, _state, _started) = (_plan.Progress.GetEnumerator(), JobState.Processing, Description.UpTime);
        _printing.Start();
    }

    public void Cancel() => (_state, _ended) = (JobState.Canceled, Description.UpTime);

    public JobAttributes Describe()
    {
        var job = _plan?.Actual<JobAttributes>() ?? new();
        foreach (var attribute in ticket.Attributes)
            job.Attributes[attribute.Name] = attribute;

        (job.JobId, job.JobUri, job.JobPrinterUri, job.JobName, job.JobOriginatingUserName) = (
            id,
            Uri,
            printerUri,
            operation.JobName ?? "untitled",
            User
        );
        (job.JobState, job.NumberOfDocuments, job.JobPrinterUpTime, job.TimeAtCreation) = (
            Advance(),
            _pageCounts.Count,
            Description.UpTime,
            _created
        );
        job.JobStateReasons = _state switch
        {
            JobState.PendingHeld => [JobStateReasons.JobIncoming],
            JobState.Processing => [JobStateReasons.JobPrinting],
            JobState.Canceled => [JobStateReasons.JobCanceledByUser],
            _ => [JobStateReasons.JobCompletedSuccessfully],
        };
        job.Attributes.Set("time-at-processing", TimeOrNoValue(_started));
        job.Attributes.Set("time-at-completed", TimeOrNoValue(_ended));
        return _reached?.WriteTo(job) ?? job;
    }

    private static IppValue TimeOrNoValue(int? time) => time is { } seconds ? seconds : (IppValue)IppOutOfBand.NoValue;

    private JobState Advance()
    {
        while (
            _state == JobState.Processing
            && (_reached?.JobImpressionsCompleted ?? -1) < _printing.ElapsedMilliseconds / MillisecondsPerImpression
        )
        {
            if (_progress!.MoveNext())
                _reached = _progress.Current;
            else
                (_state, _ended) = (JobState.Completed, Description.UpTime);
        }

        return _state;
    }
}

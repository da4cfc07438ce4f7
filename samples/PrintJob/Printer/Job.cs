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
    private IEnumerator<JobProgress>? _steps;
    private JobProgress? _progress;
    private JobState _state = JobState.PendingHeld;
    private int? _started;
    private int? _ended;

    public int Id => id;

    public Uri Uri => new($"{printerUri}/{id}");

    public string User => operation.RequestingUserName ?? "anonymous";

    public bool AwaitsDocuments => _state == JobState.PendingHeld;

    public bool HasEnded
    {
        get
        {
            CatchUpWithClock();
            return _state is JobState.Canceled or JobState.Completed;
        }
    }

    public void Add(TextDocument document, bool isLast, PrinterAttributes printer)
    {
        // A request without data may only close the job, but a plan needs at least one document.
        if (document.Pages > 0 || _pageCounts.Count == 0)
            _pageCounts.Add(document.Pages);

        if (isLast)
            Start(printer);
    }

    public void Cancel() => End(JobState.Canceled);

    public JobAttributes Describe()
    {
        var job = _plan?.Actual<JobAttributes>() ?? new();
        foreach (var attribute in ticket.Attributes)
            job.Attributes[attribute.Name] = attribute;

        CatchUpWithClock();
        job.JobId = id;
        job.JobUri = Uri;
        job.JobPrinterUri = printerUri;
        job.JobName = operation.JobName ?? "untitled";
        job.JobOriginatingUserName = User;
        job.JobState = _state;
        job.NumberOfDocuments = _pageCounts.Count;
        job.JobPrinterUpTime = Description.UpTime;
        job.TimeAtCreation = _created;
        job.JobStateReasons = _state switch
        {
            JobState.PendingHeld => [JobStateReasons.JobIncoming],
            JobState.Processing => [JobStateReasons.JobPrinting],
            JobState.Canceled => [JobStateReasons.JobCanceledByUser],
            _ => [JobStateReasons.JobCompletedSuccessfully],
        };
        job.Attributes.Set("time-at-processing", TimeOrNoValue(_started));
        job.Attributes.Set("time-at-completed", TimeOrNoValue(_ended));
        _progress?.WriteTo(job);
        return job;
    }

    private static IppValue TimeOrNoValue(int? time)
    {
        if (time is null)
            return IppOutOfBand.NoValue;

        return time.Value;
    }

    private void Start(PrinterAttributes printer)
    {
        _plan = JobPlan.For(ticket, printer, [.. _pageCounts]);
        _steps = _plan.Progress.GetEnumerator();
        _state = JobState.Processing;
        _started = Description.UpTime;
        _printing.Start();
    }

    private void End(JobState state)
    {
        _state = state;
        _ended = Description.UpTime;
    }

    /// <summary>Nothing runs in the background. The job takes the steps that are due whenever it is asked.</summary>
    private void CatchUpWithClock()
    {
        if (_steps is null)
            return;

        while (_state == JobState.Processing && IsStepDue())
        {
            var hasStep = _steps.MoveNext();
            if (hasStep)
                _progress = _steps.Current;
            else
                End(JobState.Completed);
        }
    }

    private bool IsStepDue()
    {
        var impressionsDue = _printing.ElapsedMilliseconds / MillisecondsPerImpression;
        return _progress is null || _progress.JobImpressionsCompleted < impressionsDue;
    }
}

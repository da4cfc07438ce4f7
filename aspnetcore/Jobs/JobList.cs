using TypedIpp.AspNetCore.Protocol;

namespace TypedIpp.AspNetCore.Jobs;

/// <summary>
/// The jobs that clients can see. It tells its listeners of each change, in order, and while it is locked.
/// </summary>
internal sealed class JobList(PrinterClock clock)
{
    private readonly object _gate = new();
    private readonly Dictionary<int, Job> _jobs = [];
    private int _queued;
    private int _reserved;
    private int _processing;
    private DateTimeOffset _since = clock.Started;

    /// <summary>A job has a new record. The second argument is its old one.</summary>
    public event Action<Job, JobRecord>? Changed;

    /// <summary>A job has stacked more impressions.</summary>
    public event Action<Job>? Progressed;

    public PrinterStatus Status
    {
        get
        {
            lock (_gate)
                return new PrinterStatus(_processing > 0, _since, _queued);
        }
    }

    public Job? Find(int id)
    {
        lock (_gate)
            return _jobs.GetValueOrDefault(id);
    }

    public Job[] ToArray()
    {
        lock (_gate)
            return [.. _jobs.Values];
    }

    public bool HasRoom(int mostQueued)
    {
        lock (_gate)
            return _queued + _reserved < mostQueued;
    }

    /// <summary>Keeps a place in the queue while a new job is stored, until <see cref="EndReservation"/>.</summary>
    public bool TryReserve(int mostQueued)
    {
        lock (_gate)
        {
            if (!HasRoom(mostQueued))
                return false;

            _reserved++;
            return true;
        }
    }

    /// <param name="job">The job that takes the place, or null if it could not be stored.</param>
    public void EndReservation(Job? job)
    {
        lock (_gate)
        {
            _reserved--;
            if (job is not null)
                Add(job);
        }
    }

    public void Add(Job job)
    {
        lock (_gate)
        {
            _jobs.Add(job.Id, job);
            Count(job.Record, +1);
        }
    }

    public void Update(Job job, JobRecord record)
    {
        lock (_gate)
        {
            var before = job.Record;
            var wasProcessing = _processing > 0;
            job.Record = record;
            Count(before, -1);
            Count(record, +1);
            if (wasProcessing != _processing > 0)
                _since = clock.Now;

            Changed?.Invoke(job, before);
        }
    }

    /// <summary>Does nothing once the job has ended, since its handler may run on for a while.</summary>
    public void SetOutcome(Job job, IppAttributeCollection outcome, bool isProgress)
    {
        lock (_gate)
        {
            if (job.Record.HasEnded)
                return;

            job.Outcome = outcome;
            if (isProgress)
                Progressed?.Invoke(job);
        }
    }

    /// <summary>Forgets a job that has ended.</summary>
    public void Remove(Job job)
    {
        lock (_gate)
            _jobs.Remove(job.Id);
    }

    private void Count(JobRecord record, int step)
    {
        if (!record.HasEnded)
            _queued += step;
        if (record.State == JobState.Processing)
            _processing += step;
    }
}

using System.Threading.Channels;
using TypedIpp.AspNetCore.Protocol;
using TypedIpp.Jobs;

namespace TypedIpp.AspNetCore.Jobs;

/// <summary>The jobs that wait for the handler: the highest "job-priority" first, and then the oldest.</summary>
internal sealed class ReadyJobs(IppView printer)
{
    private readonly int _defaultPriority = printer.Attributes.Integer(JobNames.JobPriorityDefault) ?? 0;
    private readonly SortedDictionary<(int Rank, int Id), Job> _jobs = [];

    // Wakes one waiting worker, which wakes the next if more jobs are left.
    private readonly Channel<bool> _bell = Channel.CreateBounded<bool>(1);

    public (int Rank, int Id) PlaceOf(JobRecord job) =>
        (-(job.Ticket.Integer(JobNames.JobPriority) ?? _defaultPriority), job.Id);

    /// <summary>Adds a job or takes it out, as its record now says.</summary>
    public void Follow(Job job)
    {
        var record = job.Record;
        lock (_jobs)
        {
            if (!record.IsReady)
            {
                _jobs.Remove(PlaceOf(record));
                return;
            }

            _jobs[PlaceOf(record)] = job;
        }

        _bell.Writer.TryWrite(true);
    }

    public async Task<Job> TakeAsync(CancellationToken stopping)
    {
        while (true)
        {
            await _bell.Reader.ReadAsync(stopping);
            if (TakeFirst() is { } job)
                return job;
        }
    }

    private Job? TakeFirst()
    {
        lock (_jobs)
        {
            if (_jobs.Count == 0)
                return null;

            var (place, job) = _jobs.First();
            _jobs.Remove(place);
            if (_jobs.Count > 0)
                _bell.Writer.TryWrite(true);

            return job;
        }
    }
}

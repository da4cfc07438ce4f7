using Microsoft.Extensions.Logging;
using TypedIpp.AspNetCore.Protocol;
using TypedIpp.Core.Protocol;

namespace TypedIpp.AspNetCore.Jobs;

/// <summary>Changes jobs. A change is in the store before any client can see it.</summary>
internal sealed class JobKeeper(IIppJobStore store, JobList jobs, PrinterClock clock, ILogger logger)
{
    public IIppJobStore Store => store;

    /// <summary>
    /// Runs a step that a request depends on. If the store fails, as on a full disk, the request is refused.
    /// </summary>
    public async Task<T> OrRefuseAsync<T>(Func<Task<T>> step)
    {
        try
        {
            return await step();
        }
        catch (Exception failure) when (failure is not (IppStatusException or OperationCanceledException))
        {
            JobLog.StoreRefused(logger, failure);
            throw Refusal.Of(Statuses.TemporaryError, "The printer cannot store the job. Its disk may be full.");
        }
    }

    /// <summary>
    /// Stores a record, and returns it as read back, so that it no longer holds on to a request's buffer.
    /// </summary>
    public async Task<JobRecord> SaveAsync(JobRecord record)
    {
        var bytes = RecordFormat.Write(record);
        var readBack = RecordFormat.Read(record.Id, bytes);
        await store.WriteRecordAsync(record.Id, bytes, CancellationToken.None);
        return readBack;
    }

    /// <param name="job">The job.</param>
    /// <param name="change">Gives the next record, or the same one to change nothing. It may throw a refusal.</param>
    public async Task ChangeAsync(Job job, Func<JobRecord, JobRecord> change)
    {
        await job.Gate.WaitAsync();
        try
        {
            var changed = change(job.Record);
            if (ReferenceEquals(changed, job.Record))
                return;

            var saved = await OrRefuseAsync(() => SaveAsync(changed));
            jobs.Update(job, saved);
        }
        finally
        {
            job.Gate.Release();
        }
    }

    /// <summary>
    /// Marks a ready job as processing and in use. The store is not told, since the job must be ready again after a
    /// crash.
    /// </summary>
    public async Task<bool> TryStartAsync(Job job)
    {
        await job.Gate.WaitAsync();
        try
        {
            if (!job.Record.IsReady)
                return false;

            job.BeginUse();
            jobs.Update(job, job.Record with { State = JobState.Processing, Started = clock.Now });
            return true;
        }
        finally
        {
            job.Gate.Release();
        }
    }

    /// <summary>Ends a job even if the store fails. Returns false if it had ended already.</summary>
    /// <param name="job">The job.</param>
    /// <param name="ending">How it ends.</param>
    /// <param name="onlyIf">What must still hold once no other change can come between.</param>
    public async Task<bool> TryEndAsync(Job job, JobEnding ending, Func<Job, bool>? onlyIf = null)
    {
        await job.Gate.WaitAsync();
        try
        {
            var isWanted = onlyIf?.Invoke(job) ?? true;
            if (job.Record.HasEnded || !isWanted)
                return false;

            await EndAsync(job, ending);
            return true;
        }
        finally
        {
            job.Gate.Release();
        }
    }

    /// <summary>Called when an upload or a handler is done with a job's documents.</summary>
    public async Task EndUseAsync(Job job)
    {
        await job.Gate.WaitAsync();
        try
        {
            if (job.Record.HasEnded)
                await DeleteDocumentsAsync(job.Id);

            // Only now may the job expire.
            job.EndUse();
        }
        finally
        {
            job.Gate.Release();
        }
    }

    /// <summary>Tries again to store how a job ended. The first failure was logged, so further ones are not.</summary>
    public async Task SaveEndAgainAsync(Job job)
    {
        try
        {
            await SaveAsync(job.Record);
        }
        catch (Exception)
        {
            return;
        }

        job.HasUnsavedEnd = false;

        // The store may have refused this too.
        if (!job.IsInUse)
            await DeleteDocumentsAsync(job.Id);
    }

    public Task DeleteDocumentsAsync(int jobId) =>
        TryAsync(jobId, () => store.DeleteDocumentsAsync(jobId, CancellationToken.None));

    public Task DeleteAsync(int jobId) => TryAsync(jobId, () => store.DeleteAsync(jobId, CancellationToken.None));

    private async Task EndAsync(Job job, JobEnding ending)
    {
        var ended = job.Record.EndedWith(ending, clock.Now, job.Outcome);
        var isSaved = await TryAsync(job.Id, async () => ended = await SaveAsync(ended));

        // On a full disk this makes room. It also keeps a job whose end is not stored from being printed again.
        if (!isSaved || !job.IsInUse)
            await DeleteDocumentsAsync(job.Id);
        if (!isSaved)
            isSaved = await TryAsync(job.Id, async () => ended = await SaveAsync(ended));

        job.HasUnsavedEnd = !isSaved;
        jobs.Update(job, ended);
        job.Outcome = ended.Outcome;
        job.StopUsers();
        JobLog.Ended(logger, job.Id, ending.Reason);
    }

    private async Task<bool> TryAsync(int jobId, Func<Task> step)
    {
        try
        {
            await step();
            return true;
        }
        catch (Exception failure)
        {
            JobLog.StoreFailed(logger, jobId, failure);
            return false;
        }
    }
}

using TypedIpp.AspNetCore.Jobs;
using TypedIpp.AspNetCore.Protocol;
using TypedIpp.Core.Protocol;
using TypedIpp.Jobs;

namespace TypedIpp.AspNetCore.Operations;

/// <summary>The operations that cancel, hold and release jobs.</summary>
internal sealed class ControlOperations(JobKeeper keeper, JobList jobs)
{
    public async Task CancelJobAsync(PrinterCall call)
    {
        var job = call.ManagedJobIn(jobs);
        var isOwn = call.Caller.User.Is(job.Record.Owner);
        var isCanceled = await keeper.TryEndAsync(job, isOwn ? JobEnding.CanceledByUser : JobEnding.CanceledByOperator);
        if (!isCanceled)
            throw HasEnded(job.Id);
    }

    public async Task CancelMyJobsAsync(PrinterCall call)
    {
        bool IsOwn(Job job) => call.Caller.User.Is(job.Record.Owner);

        // If one of the listed jobs cannot be canceled, none is (PWG 5100.7 §5.2).
        var ids = call.Operation.Integers(Names.JobIds);
        if (ids is not null)
        {
            RefuseIfAny(ids, job => job is null, Statuses.NotFound, "do not exist");
            RefuseIfAny(ids, job => job is not null && !IsOwn(job), Statuses.NotAuthorized, "belong to another user");
            RefuseIfAny(ids, job => job is { Record.HasEnded: true }, Statuses.NotPossible, "have ended");
        }

        // The newest go first, so that none of them is started in the place of a canceled one.
        var chosen = ids?.Select(jobs.Find).OfType<Job>() ?? jobs.ToArray().Where(IsOwn);
        foreach (var job in chosen.OrderByDescending(job => job.Id))
            await keeper.TryEndAsync(job, JobEnding.CanceledByUser);
    }

    public Task HoldJobAsync(PrinterCall call)
    {
        var until = call.Operation.Text(JobNames.JobHoldUntil) ?? JobKeywords.Indefinite;

        // Any other period holds the job indefinitely (RFC 8011 §4.3.5.1).
        if (until is not (JobKeywords.Indefinite or JobKeywords.NoHold))
            call.Ignore(JobNames.JobHoldUntil, [call.Operation.FirstOf(JobNames.JobHoldUntil)]);

        return keeper.ChangeAsync(call.ManagedJobIn(jobs), record => Held(record, until));
    }

    public Task ReleaseJobAsync(PrinterCall call) => keeper.ChangeAsync(call.ManagedJobIn(jobs), Released);

    private static JobRecord Held(JobRecord job, string until)
    {
        if (job.HasEnded)
            throw HasEnded(job.Id);
        if (job.State == JobState.Processing)
            throw Refusal.Of(Statuses.NotPossible, $"Job {job.Id} has started, so it cannot be held.");

        if (until == JobKeywords.NoHold)
            return Released(job);

        var ticket = job.Ticket.Copy();
        ticket.SetKeywords(JobNames.JobHoldUntil, JobKeywords.Indefinite);
        return job with { State = JobState.PendingHeld, Ticket = ticket };
    }

    /// <summary>Releasing a job that is not held does nothing, and succeeds (RFC 8011 §4.3.6).</summary>
    private static JobRecord Released(JobRecord job)
    {
        if (job.HasEnded)
            throw HasEnded(job.Id);
        if (job.State != JobState.PendingHeld)
            return job;

        var ticket = job.Ticket.Copy();
        ticket.Remove(JobNames.JobHoldUntil);
        return job with { State = JobState.Pending, Ticket = ticket };
    }

    private static IppStatusException HasEnded(int id) => Refusal.Of(Statuses.NotPossible, $"Job {id} has ended.");

    private void RefuseIfAny(int[] ids, Func<Job?, bool> isFaulty, int status, string fault)
    {
        IppValue[] faulty = [.. ids.Where(id => isFaulty(jobs.Find(id)))];
        if (faulty.Length == 0)
            return;

        var refusal = Refusal.Of(status, $"Some of the jobs {fault}, so none was canceled.");
        refusal.Reply.Groups.Add(new IppGroup(IppGroupTag.Unsupported, new() { { Names.JobIds, faulty } }));
        throw refusal;
    }
}

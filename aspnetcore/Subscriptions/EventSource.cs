using TypedIpp.AspNetCore.Jobs;

namespace TypedIpp.AspNetCore.Subscriptions;

/// <summary>Turns the changes of jobs into events.</summary>
internal sealed class EventSource(JobList jobs, SubscriptionList subscriptions)
{
    // Guarded by the lock of the job list, under which changes arrive.
    private bool _wasProcessing;

    /// <summary>Called once the subscriptions that came with the job exist.</summary>
    public void OnCreated(Job job) => Publish(EventKinds.JobCreated, job);

    public void OnProgressed(Job job) => Publish(EventKinds.JobProgress, job);

    public void OnChanged(Job job, JobRecord before)
    {
        if (KindOf(before, job.Record) is { } kind)
            Publish(kind, job);

        var isProcessing = jobs.Status.IsProcessing;
        if (isProcessing == _wasProcessing)
            return;

        _wasProcessing = isProcessing;
        Publish(EventKinds.PrinterStateChanged, job);
    }

    private static string? KindOf(JobRecord before, JobRecord after)
    {
        if (before.State == after.State && before.Reasons.SequenceEqual(after.Reasons))
            return null;

        return after.HasEnded ? EventKinds.JobCompleted : EventKinds.JobStateChanged;
    }

    private void Publish(string kind, Job job) => subscriptions.Publish(kind, job, jobs.Status.IsProcessing);
}

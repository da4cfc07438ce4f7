namespace TypedIpp.Jobs;

/// <summary>The events of one job. The last one tells how it ended.</summary>
internal sealed class JobEvents(JobTracker job, Subscription subscription, IppAttributeCollection template)
    : EventFeed(subscription, template)
{
    private const string StateChanged = "job-state-changed";
    private const string Completed = "job-completed";
    private const string Progress = "job-progress";

    private static readonly string[] StateNames =
    [
        Names.JobState,
        Names.JobStateReasons,
        AttributeNames.JobImpressionsCompleted,
    ];

    protected override int? JobId => job.Id;

    protected override string[] DefaultEvents => [StateChanged, Completed, Progress];

    protected override TimeSpan Patience => job.OutageLimit;

    protected override TimeSpan LongestPause => Backoff.Shorter(job.LongestPause, Subscription.LongestPause);

    protected override async Task<List<IppAttributeCollection>> FetchAsync(CancellationToken cancellation)
    {
        // No event tells of an end before the subscription. Asking first leaves no event behind that end unread.
        await job.RefreshAsync(job.OutageLimit, cancellation).ConfigureAwait(false);
        var events = await ReadSubscriptionAsync(cancellation).ConfigureAwait(false);
        if (events.Exists(JobTracker.IsFinal))
        {
            HasEnded = true;
            if (!job.HasEnded)
                await job.RefreshAsync(job.OutageLimit, cancellation).ConfigureAwait(false);

            return events;
        }

        HasEnded = job.HasEnded;
        if (Subscription.IsActive && !HasEnded)
            return events;
        if (!HasEnded)
            ThrowIfRefusedAndUnableToPoll();

        var state = job.Latest.Only(StateNames);
        state.Set(Names.NotifyJobId, job.Id);
        return [.. events, .. EventsFor(state, JobTracker.IsFinal(state) ? Completed : StateChanged)];
    }

    private async Task<List<IppAttributeCollection>> ReadSubscriptionAsync(CancellationToken cancellation)
    {
        if (!Subscription.IsActive)
            return [];

        try
        {
            var events = await Subscription.ReadAsync(job.OutageLimit, cancellation).ConfigureAwait(false);
            return events.FindAll(one => (one.Integer(Names.NotifyJobId) ?? job.Id) == job.Id);
        }
        catch (Exception exception) when (Failures.IsGone(exception) || (Failures.IsRefusal(exception) && CanPoll))
        {
            // A printer drops the subscription with the job. Polling takes over.
            await Subscription.CancelAsync().ConfigureAwait(false);
            return [];
        }
    }
}

using TypedIpp.AspNetCore.Jobs;
using TypedIpp.AspNetCore.Protocol;

namespace TypedIpp.AspNetCore.Subscriptions;

/// <summary>A subscription, on the printer's side. Only <see cref="SubscriptionList"/> changes it, under its lock.</summary>
internal sealed class Subscriber(int id, User owner, Uri printerUri, Terms terms, Job? job)
{
    private DateTimeOffset? _lastProgress;

    public int Id => id;

    public Guid Uuid { get; } = Guid.NewGuid();

    public User Owner => owner;

    /// <summary>The URI by which its owner reached the printer.</summary>
    public Uri PrinterUri => printerUri;

    /// <summary>Null for a subscription to the printer.</summary>
    public Job? Job => job;

    public Terms Terms { get; private set; } = terms;

    public Mailbox Mailbox { get; } = new();

    public long EventCount { get; private set; }

    public DateTimeOffset Expires { get; private set; } = DateTimeOffset.MaxValue;

    /// <summary>Whether its job has ended, so that no more events come.</summary>
    public bool IsComplete { get; private set; }

    /// <summary>A copy that can be described outside the lock.</summary>
    public Subscriber Snapshot() => (Subscriber)MemberwiseClone();

    public void Lease(int seconds, DateTimeOffset now)
    {
        Terms = Terms with { LeaseSeconds = seconds };
        Expires = now.AddSeconds(seconds);
    }

    public void Complete(DateTimeOffset now)
    {
        IsComplete = true;
        Expires = now + Offer.Retention;
    }

    /// <summary>Whether an event matches (RFC 3995 §5.3.3.5), and does not come too soon (§5.3.9).</summary>
    public bool Wants(string kind, Job cause, DateTimeOffset now)
    {
        var isOfAnotherJob = kind != EventKinds.PrinterStateChanged && job is not null && job != cause;
        if (IsComplete || isOfAnotherJob)
            return false;

        var isThinned = kind == EventKinds.JobProgress && Terms.IntervalSeconds > 0;
        if (isThinned && now - _lastProgress < TimeSpan.FromSeconds(Terms.IntervalSeconds))
            return false;

        return Terms.Events.Contains(kind) || Terms.Events.Contains(EventKinds.WiderThan(kind));
    }

    public void Receive(string kind, DateTimeOffset now, bool isProcessing, JobFacts? facts)
    {
        EventCount++;
        Mailbox.Add(new Notification(EventCount, kind, now, isProcessing, facts));
        if (kind == EventKinds.JobProgress)
            _lastProgress = now;
    }
}

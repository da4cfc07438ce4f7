using System.Security.Cryptography;
using TypedIpp.AspNetCore.Jobs;
using TypedIpp.AspNetCore.Protocol;

namespace TypedIpp.AspNetCore.Subscriptions;

/// <summary>The subscriptions and their events. What it hands out are snapshots.</summary>
/// <remarks>Events arrive under the lock of <see cref="JobList"/>, so nothing here may call that.</remarks>
internal sealed class SubscriptionList(int mostSubscriptions, JobDescriber describer, PrinterClock clock)
{
    public const int MostEventsOfOne = 12_000;
    public const int MostEventsOfAll = 50_000;

    private readonly object _gate = new();
    private readonly Dictionary<int, Subscriber> _all = [];

    // Subscriptions are not stored. A random start keeps the IDs of this run away from those of the last.
    private int _lastId = RandomNumberGenerator.GetInt32(int.MaxValue);

    public int Room
    {
        get
        {
            lock (_gate)
            {
                DropExpired();
                return mostSubscriptions - _all.Count;
            }
        }
    }

    /// <summary>Returns the ID, or null if there is no room.</summary>
    public int? TryAdd(User owner, Uri printerUri, Terms terms, Job? job)
    {
        lock (_gate)
        {
            if (Room <= 0)
                return null;

            var subscriber = new Subscriber(NextId(), owner, printerUri, terms, job);
            if (terms.LeaseSeconds is { } seconds)
                subscriber.Lease(seconds, clock.Now);

            // The job may have ended since the request was checked.
            if (job is { Record.HasEnded: true })
                subscriber.Complete(clock.Now);

            _all.Add(subscriber.Id, subscriber);
            return subscriber.Id;
        }
    }

    public Subscriber? Find(int id)
    {
        lock (_gate)
            return Live(id)?.Snapshot();
    }

    /// <summary>The subscriptions to a job, or else those to the printer.</summary>
    public Subscriber[] Of(Job? job)
    {
        lock (_gate)
        {
            DropExpired();
            return [.. _all.Values.Where(one => one.Job == job).OrderBy(one => one.Id).Select(one => one.Snapshot())];
        }
    }

    public bool TryRenew(int id, int seconds)
    {
        lock (_gate)
        {
            var subscriber = Live(id);
            subscriber?.Lease(seconds, clock.Now);
            return subscriber is not null;
        }
    }

    public void Remove(int id)
    {
        lock (_gate)
            _all.Remove(id);
    }

    public Notification[] EventsOf(int id, int firstSequenceNumber)
    {
        lock (_gate)
        {
            var mailbox = Live(id)?.Mailbox;
            mailbox?.DropUntil(clock.Now - Offer.Retention);
            return mailbox?.From(firstSequenceNumber) ?? [];
        }
    }

    /// <param name="kind">One of <see cref="EventKinds"/>.</param>
    /// <param name="cause">The job that has changed, and may have changed the printer.</param>
    /// <param name="isProcessing">Whether the printer is at work.</param>
    public void Publish(string kind, Job cause, bool isProcessing)
    {
        lock (_gate)
        {
            DropExpired();
            var now = clock.Now;
            var ofCause = new Lazy<JobFacts>(() => new JobFacts(cause, describer));
            foreach (var subscriber in _all.Values)
            {
                if (subscriber.Wants(kind, cause, now))
                    subscriber.Receive(kind, now, isProcessing, FactsFor(subscriber, kind, ofCause, isProcessing));
                if (kind == EventKinds.JobCompleted && subscriber.Job == cause)
                    subscriber.Complete(now);
            }

            KeepWithinBounds();
        }
    }

    /// <summary>An event of the printer tells of the subscription's job, or else the active one (RFC 3995 §5.3.4).</summary>
    private JobFacts? FactsFor(Subscriber subscriber, string kind, Lazy<JobFacts> ofCause, bool isProcessing)
    {
        if (kind != EventKinds.PrinterStateChanged)
            return ofCause.Value;
        if (subscriber.Terms.Attributes.Length == 0)
            return null;
        if (subscriber.Job is { } own)
            return new JobFacts(own, describer);

        return isProcessing ? ofCause.Value : null;
    }

    /// <summary>When all are too many, those who hold more than an equal share pay for it.</summary>
    private void KeepWithinBounds()
    {
        var total = _all.Values.Sum(subscriber => subscriber.Mailbox.Count);
        var share = total > MostEventsOfAll ? Math.Max(1, MostEventsOfAll / _all.Count) : MostEventsOfOne;
        foreach (var subscriber in _all.Values)
            subscriber.Mailbox.KeepAtMost(Math.Min(share, MostEventsOfOne));
    }

    private Subscriber? Live(int id) => _all.GetValueOrDefault(id) is { } one && one.Expires > clock.Now ? one : null;

    private void DropExpired()
    {
        var now = clock.Now;
        var tooOld = now - Offer.Retention;
        foreach (var subscriber in _all.Values)
        {
            subscriber.Mailbox.DropUntil(tooOld);
            if (subscriber.Expires <= now)
                _all.Remove(subscriber.Id);
        }
    }

    private int NextId()
    {
        do
        {
            _lastId = (_lastId % int.MaxValue) + 1;
        } while (_all.ContainsKey(_lastId));

        return _lastId;
    }
}

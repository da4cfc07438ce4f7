namespace TypedIpp.AspNetCore.Subscriptions;

/// <summary>The events that one subscription holds. Only <see cref="SubscriptionList"/> uses it, under its lock.</summary>
internal sealed class Mailbox
{
    // A queue keeps its largest array until it is told otherwise.
    private const int MostSpareRoom = 16;

    // Apart, since progress is dropped first when room is short: its next step makes up for it.
    private readonly Queue<Notification> _progress = new();
    private readonly Queue<Notification> _changes = new();

    public int Count => _progress.Count + _changes.Count;

    public void Add(Notification notification)
    {
        var queue = notification.Kind == EventKinds.JobProgress ? _progress : _changes;
        queue.Enqueue(notification);
    }

    public Notification[] From(int sequenceNumber) =>
        [.. _changes.Concat(_progress).Where(one => one.SequenceNumber >= sequenceNumber).OrderBy(one => one.Count)];

    public void DropUntil(DateTimeOffset time)
    {
        DropUntil(_progress, time);
        DropUntil(_changes, time);
    }

    public void KeepAtMost(int most)
    {
        while (Count > most)
            DropOldest(_progress.Count > 0 ? _progress : _changes);
    }

    private static void DropUntil(Queue<Notification> queue, DateTimeOffset time)
    {
        while (queue.Count > 0 && queue.Peek().Time <= time)
            DropOldest(queue);
    }

    private static void DropOldest(Queue<Notification> queue)
    {
        queue.Dequeue();
        var capacity = queue.EnsureCapacity(0);
        if (capacity > (3 * queue.Count) + MostSpareRoom)
            queue.TrimExcess();
    }
}

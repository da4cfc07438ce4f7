namespace TypedIpp.AspNetCore.Subscriptions;

/// <summary>One event, as one subscription keeps it.</summary>
/// <param name="Count">How many the subscription has had, with this one.</param>
/// <param name="Kind">What happened. The subscription may have asked for a wider event.</param>
/// <param name="Time">When that was.</param>
/// <param name="IsProcessing">Whether the printer was at work then.</param>
/// <param name="Job">The job that it is about. An event of the printer may have none.</param>
internal readonly record struct Notification(
    long Count,
    string Kind,
    DateTimeOffset Time,
    bool IsProcessing,
    JobFacts? Job
)
{
    public int SequenceNumber => SequenceNumberOf(Count);

    /// <summary>It wraps from the greatest integer to 0 (RFC 3995 §5.4.2).</summary>
    public static int SequenceNumberOf(long count) => (int)(count & int.MaxValue);
}

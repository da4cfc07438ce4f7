namespace TypedIpp.AspNetCore.Subscriptions;

/// <summary>The values of "notify-events" that happen here.</summary>
internal static class EventKinds
{
    public const string JobCompleted = "job-completed";
    public const string JobCreated = "job-created";
    public const string JobProgress = "job-progress";
    public const string JobStateChanged = "job-state-changed";
    public const string PrinterStateChanged = "printer-state-changed";

    /// <summary>The wider event whose subscribers hear of this one too (RFC 3995 §5.3.3.4.3).</summary>
    public static string WiderThan(string kind) => kind is JobCreated or JobCompleted ? JobStateChanged : kind;
}

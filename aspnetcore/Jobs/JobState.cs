namespace TypedIpp.AspNetCore.Jobs;

/// <summary>The values of "job-state" that a job can have here. "document-state" has the same numbers.</summary>
internal enum JobState
{
    Pending = 3,
    PendingHeld = 4,
    Processing = 5,
    Canceled = 7,
    Aborted = 8,
    Completed = 9,
}

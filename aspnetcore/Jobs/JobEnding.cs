using TypedIpp.AspNetCore.Protocol;

namespace TypedIpp.AspNetCore.Jobs;

/// <summary>How a job ended.</summary>
/// <param name="State">Canceled, aborted or completed.</param>
/// <param name="Reason">The value of "job-state-reasons".</param>
/// <param name="Message">The "job-state-message", which only the owner and operators see.</param>
internal sealed record JobEnding(JobState State, string Reason, string? Message = null)
{
    public static JobEnding Completed { get; } = new(JobState.Completed, JobKeywords.JobCompletedSuccessfully);

    public static JobEnding CanceledByUser { get; } = new(JobState.Canceled, JobKeywords.JobCanceledByUser);

    public static JobEnding CanceledByOperator { get; } = new(JobState.Canceled, JobKeywords.JobCanceledByOperator);

    public static JobEnding Aborted(string message) => new(JobState.Aborted, JobKeywords.AbortedBySystem, message);

    public static JobEnding Interrupted(string message) =>
        new(JobState.Aborted, JobKeywords.SubmissionInterrupted, message);
}

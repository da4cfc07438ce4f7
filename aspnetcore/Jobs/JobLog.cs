using Microsoft.Extensions.Logging;

namespace TypedIpp.AspNetCore.Jobs;

/// <summary>What a printer logs. It names jobs by their IDs, and never shows their attributes.</summary>
internal static partial class JobLog
{
    [LoggerMessage(101, LogLevel.Debug, "Job {JobId} was created.")]
    public static partial void Created(ILogger logger, int jobId);

    [LoggerMessage(102, LogLevel.Information, "Job {JobId} ended: {Reason}.")]
    public static partial void Ended(ILogger logger, int jobId, string reason);

    [LoggerMessage(103, LogLevel.Error, "The handler failed on job {JobId}.")]
    public static partial void HandlerFailed(ILogger logger, int jobId, Exception exception);

    [LoggerMessage(104, LogLevel.Error, "The job store failed, so a request was refused.")]
    public static partial void StoreRefused(ILogger logger, Exception exception);

    [LoggerMessage(105, LogLevel.Error, "The job store failed on job {JobId}.")]
    public static partial void StoreFailed(ILogger logger, int jobId, Exception exception);

    [LoggerMessage(106, LogLevel.Error, "Job {JobId} cannot be read. It is left in the store, and is not printed.")]
    public static partial void Unreadable(ILogger logger, int jobId, Exception exception);

    [LoggerMessage(107, LogLevel.Warning, "Job {JobId} has no record, and is deleted.")]
    public static partial void WithoutRecord(ILogger logger, int jobId);

    [LoggerMessage(108, LogLevel.Information, "A client asks the printer to identify itself: {Message}")]
    public static partial void Identify(ILogger logger, string message);

    [LoggerMessage(109, LogLevel.Warning, "A handler still runs, though the application has stopped.")]
    public static partial void HandlerOutlivesHost(ILogger logger);

    [LoggerMessage(110, LogLevel.Error, "The printer's work in the background failed, and goes on.")]
    public static partial void RoundFailed(ILogger logger, Exception exception);

    [LoggerMessage(111, LogLevel.Error, "A document of job {JobId} is damaged or missing, so the job is aborted.")]
    public static partial void Damaged(ILogger logger, int jobId, Exception exception);
}

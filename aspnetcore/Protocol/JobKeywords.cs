namespace TypedIpp.AspNetCore.Protocol;

/// <summary>The keywords that a printer's jobs need.</summary>
internal static class JobKeywords
{
    // Of "job-state-reasons".
    public const string AbortedBySystem = "aborted-by-system";
    public const string DocumentFormatError = "document-format-error";
    public const string JobCanceledByOperator = "job-canceled-by-operator";
    public const string JobCanceledByUser = "job-canceled-by-user";
    public const string JobCompletedSuccessfully = "job-completed-successfully";
    public const string JobHoldUntilSpecified = "job-hold-until-specified";
    public const string JobIncoming = "job-incoming";
    public const string JobPrinting = "job-printing";
    public const string None = "none";
    public const string SubmissionInterrupted = "submission-interrupted";

    // Of "document-state-reasons".
    public const string CanceledByOperator = "canceled-by-operator";
    public const string CanceledByUser = "canceled-by-user";
    public const string CompletedSuccessfully = "completed-successfully";
    public const string Printing = "printing";

    // Of "job-hold-until".
    public const string Indefinite = "indefinite";
    public const string NoHold = "no-hold";

    // Of "which-jobs".
    public const string Aborted = "aborted";
    public const string All = "all";
    public const string Canceled = "canceled";
    public const string Completed = "completed";
    public const string NotCompleted = "not-completed";
    public const string Pending = "pending";
    public const string PendingHeld = "pending-held";
    public const string Processing = "processing";

    // Of the printer's description.
    public const string AbortJob = "abort-job";
    public const string Deflate = "deflate";
    public const string Gzip = "gzip";
}

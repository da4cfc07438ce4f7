namespace TypedIpp.AspNetCore.Protocol;

/// <summary>The attributes that a printer's jobs need, besides those that the runtime names.</summary>
internal static class JobNames
{
    // Operation attributes.
    public const string DocumentNumber = "document-number";
    public const string IdentifyActions = "identify-actions";
    public const string JobPassword = "job-password";
    public const string Message = "message";
    public const string MyJobs = "my-jobs";
    public const string WhichJobs = "which-jobs";

    // What decides when a job is printed.
    public const string JobHoldUntil = "job-hold-until";
    public const string JobPriority = "job-priority";

    // The status of a job.
    public const string DateTimeAtCompleted = "date-time-at-completed";
    public const string DateTimeAtCreation = "date-time-at-creation";
    public const string DateTimeAtProcessing = "date-time-at-processing";
    public const string JobImpressions = "job-impressions";
    public const string JobKOctets = "job-k-octets";
    public const string JobMediaSheets = "job-media-sheets";
    public const string JobMediaSheetsCompleted = "job-media-sheets-completed";
    public const string JobOriginatingUserName = "job-originating-user-name";
    public const string JobPrinterUpTime = "job-printer-up-time";
    public const string JobPrinterUri = "job-printer-uri";
    public const string JobUuid = "job-uuid";
    public const string NumberOfDocuments = "number-of-documents";
    public const string TimeAtCompleted = "time-at-completed";
    public const string TimeAtCreation = "time-at-creation";
    public const string TimeAtProcessing = "time-at-processing";

    // The status of a document.
    public const string DocumentJobId = "document-job-id";
    public const string DocumentJobUri = "document-job-uri";
    public const string DocumentPrinterUri = "document-printer-uri";
    public const string DocumentState = "document-state";
    public const string DocumentStateReasons = "document-state-reasons";
    public const string KOctets = "k-octets";
    public const string PrinterUpTime = "printer-up-time";

    // What the printer says of them.
    public const string CompressionSupported = "compression-supported";
    public const string DocumentFormatDefault = "document-format-default";
    public const string IdentifyActionsDefault = "identify-actions-default";
    public const string IdentifyActionsSupported = "identify-actions-supported";
    public const string JobCreationAttributesSupported = "job-creation-attributes-supported";
    public const string JobHoldUntilDefault = "job-hold-until-default";
    public const string JobHoldUntilSupported = "job-hold-until-supported";
    public const string JobIdsSupported = "job-ids-supported";
    public const string JobKOctetsSupported = "job-k-octets-supported";
    public const string JobPasswordSupported = "job-password-supported";
    public const string JobPriorityDefault = "job-priority-default";
    public const string MultipleOperationTimeOut = "multiple-operation-time-out";
    public const string MultipleOperationTimeOutAction = "multiple-operation-time-out-action";
    public const string WhichJobsSupported = "which-jobs-supported";
}

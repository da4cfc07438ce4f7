namespace TypedIpp.Jobs;

/// <summary>The attributes that only the everyday calls need by name.</summary>
internal static class Names
{
    public const string JobName = "job-name";
    public const string JobIds = "job-ids";
    public const string JobState = "job-state";
    public const string JobStateReasons = "job-state-reasons";
    public const string JobStateMessage = "job-state-message";
    public const string DocumentName = "document-name";
    public const string DocumentFormat = "document-format";
    public const string LastDocument = "last-document";
    public const string FirstIndex = "first-index";
    public const string Limit = "limit";

    public const string DocumentFormatSupported = "document-format-supported";
    public const string OperationsSupported = "operations-supported";
    public const string MultipleDocumentJobsSupported = "multiple-document-jobs-supported";
    public const string MediaColDatabase = "media-col-database";
    public const string PrinterState = "printer-state";
    public const string PrinterStateReasons = "printer-state-reasons";
    public const string PrinterIsAcceptingJobs = "printer-is-accepting-jobs";

    public const string NotifyEvents = "notify-events";
    public const string NotifyJobId = "notify-job-id";
    public const string NotifyLeaseDuration = "notify-lease-duration";
    public const string NotifyPullMethod = "notify-pull-method";
    public const string NotifySequenceNumber = "notify-sequence-number";
    public const string NotifySequenceNumbers = "notify-sequence-numbers";
    public const string NotifySubscribedEvent = "notify-subscribed-event";
    public const string NotifySubscriptionId = "notify-subscription-id";
    public const string NotifySubscriptionIds = "notify-subscription-ids";
}

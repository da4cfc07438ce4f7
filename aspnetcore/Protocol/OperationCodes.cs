namespace TypedIpp.AspNetCore.Protocol;

/// <summary>The operations that the printer carries out.</summary>
internal static class OperationCodes
{
    public const int PrintJob = 0x0002;
    public const int ValidateJob = 0x0004;
    public const int CreateJob = 0x0005;
    public const int SendDocument = 0x0006;
    public const int CancelJob = 0x0008;
    public const int GetJobAttributes = 0x0009;
    public const int GetJobs = 0x000A;
    public const int GetPrinterAttributes = 0x000B;
    public const int HoldJob = 0x000C;
    public const int ReleaseJob = 0x000D;
    public const int CreatePrinterSubscriptions = 0x0016;
    public const int CreateJobSubscriptions = 0x0017;
    public const int GetSubscriptionAttributes = 0x0018;
    public const int GetSubscriptions = 0x0019;
    public const int RenewSubscription = 0x001A;
    public const int CancelSubscription = 0x001B;
    public const int GetNotifications = 0x001C;
    public const int GetDocumentAttributes = 0x0034;
    public const int GetDocuments = 0x0035;
    public const int CancelMyJobs = 0x0039;
    public const int CloseJob = 0x003B;
    public const int IdentifyPrinter = 0x003C;
}

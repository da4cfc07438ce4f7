namespace TypedIpp.Jobs;

/// <summary>
/// The operations that the everyday calls send, in the order of the conventions "printing" and "events" in
/// spec-tables/groups.txt. Compiled models rely on that order.
/// </summary>
internal enum Operation
{
    PrintJob,
    CreateJob,
    SendDocument,
    CancelJob,
    HoldJob,
    ReleaseJob,
    GetJobAttributes,
    GetJobs,
    GetPrinterAttributes,
    CreatePrinterSubscriptions,
    CreateJobSubscriptions,
    RenewSubscription,
    CancelSubscription,
    GetNotifications,
}

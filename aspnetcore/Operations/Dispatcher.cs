using TypedIpp.AspNetCore.Endpoints;
using TypedIpp.AspNetCore.Protocol;
using TypedIpp.Core.Protocol;
using TypedIpp.Services;

namespace TypedIpp.AspNetCore.Operations;

/// <summary>Checks a printer's requests, and gives each to its operation.</summary>
internal sealed class Dispatcher
{
    // The one list of what the printer does. "operations-supported" is made from it.
    private static readonly Dictionary<int, Func<Dispatcher, PrinterCall, Task>> Table = new()
    {
        [OperationCodes.PrintJob] = (to, call) => to.Submit.PrintJobAsync(call),
        [OperationCodes.ValidateJob] = AtOnce((to, call) => to.Submit.ValidateJob(call)),
        [OperationCodes.CreateJob] = (to, call) => to.Submit.CreateJobAsync(call),
        [OperationCodes.SendDocument] = (to, call) => to.Submit.SendDocumentAsync(call),
        [OperationCodes.CloseJob] = (to, call) => to.Submit.CloseJobAsync(call),
        [OperationCodes.CancelJob] = (to, call) => to.Control.CancelJobAsync(call),
        [OperationCodes.CancelMyJobs] = (to, call) => to.Control.CancelMyJobsAsync(call),
        [OperationCodes.HoldJob] = (to, call) => to.Control.HoldJobAsync(call),
        [OperationCodes.ReleaseJob] = (to, call) => to.Control.ReleaseJobAsync(call),
        [OperationCodes.GetJobAttributes] = AtOnce((to, call) => to.Query.GetJobAttributes(call)),
        [OperationCodes.GetJobs] = AtOnce((to, call) => to.Query.GetJobs(call)),
        [OperationCodes.GetDocumentAttributes] = AtOnce((to, call) => to.Query.GetDocumentAttributes(call)),
        [OperationCodes.GetDocuments] = AtOnce((to, call) => to.Query.GetDocuments(call)),
        [OperationCodes.GetPrinterAttributes] = AtOnce((to, call) => to.Printer.GetPrinterAttributes(call)),
        [OperationCodes.IdentifyPrinter] = AtOnce((to, call) => to.Printer.IdentifyPrinter(call)),
        [OperationCodes.CreatePrinterSubscriptions] = AtOnce((to, call) => to.Notify.CreatePrinterSubscriptions(call)),
        [OperationCodes.CreateJobSubscriptions] = AtOnce((to, call) => to.Notify.CreateJobSubscriptions(call)),
        [OperationCodes.GetSubscriptionAttributes] = AtOnce((to, call) => to.Notify.GetSubscriptionAttributes(call)),
        [OperationCodes.GetSubscriptions] = AtOnce((to, call) => to.Notify.GetSubscriptions(call)),
        [OperationCodes.RenewSubscription] = AtOnce((to, call) => to.Notify.RenewSubscription(call)),
        [OperationCodes.CancelSubscription] = AtOnce((to, call) => to.Notify.CancelSubscription(call)),
        [OperationCodes.GetNotifications] = AtOnce((to, call) => to.Notify.GetNotifications(call)),
    };

    public static IEnumerable<int> Operations => Table.Keys;

    public required RequestCheck Check { get; init; }

    public required SubmitOperations Submit { get; init; }

    public required ControlOperations Control { get; init; }

    public required QueryOperations Query { get; init; }

    public required PrinterOperations Printer { get; init; }

    public required SubscriptionOperations Notify { get; init; }

    public required string? OperatorPolicy { get; init; }

    /// <param name="incoming">The request.</param>
    /// <param name="printerUri">The printer's URI, which is not that of a request that was posted to a job.</param>
    public async Task<IppMessage> AnswerAsync(HttpCall incoming, Uri printerUri)
    {
        var request = incoming.Request;
        if (!Table.TryGetValue(request.Code, out var perform))
            throw Refusal.Of(Statuses.OperationNotSupported, "The printer does not support this operation.");

        var operation = request.Find(IppGroupTag.Operation) ?? [];
        var violations = Check.Validate(request);
        var verdict = Fidelity.VerdictOn(violations, operation);
        var reply = verdict.CreateResponse(request);
        if (!verdict.IsAccepted)
            return reply;

        var call = new PrinterCall
        {
            Request = request,
            Operation = operation,
            Violations = violations,
            Reply = reply,
            Caller = await Caller.OfAsync(incoming.Http, request, OperatorPolicy),
            PrinterUri = printerUri,
            Document = incoming.Document,
            Aborted = incoming.Http.RequestAborted,
        };
        Check.IgnoreUnknownParameters(call);
        await perform(this, call);
        return reply;
    }

    private static Func<Dispatcher, PrinterCall, Task> AtOnce(Action<Dispatcher, PrinterCall> perform) =>
        (dispatcher, call) =>
        {
            perform(dispatcher, call);
            return Task.CompletedTask;
        };
}

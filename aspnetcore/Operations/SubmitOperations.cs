using TypedIpp.AspNetCore.Jobs;
using TypedIpp.AspNetCore.Protocol;
using TypedIpp.Client;
using TypedIpp.Core.Protocol;
using TypedIpp.Jobs;
using TypedIpp.Services;

namespace TypedIpp.AspNetCore.Operations;

/// <summary>The operations that bring jobs and documents.</summary>
internal sealed class SubmitOperations(
    Intake intake,
    JobList jobs,
    RequestCheck check,
    Subscribing subscribing,
    IppView printer
)
{
    public void ValidateJob(PrinterCall call)
    {
        intake.CheckHasRoom();
        subscribing.Rehearse(call);
    }

    public async Task CreateJobAsync(PrinterCall call)
    {
        var job = await CreateAsync(call);
        AddReceipt(call, job);
    }

    public async Task PrintJobAsync(PrinterCall call)
    {
        intake.CheckHasRoom();
        var data = await DataOfAsync(call) ?? throw NoDocument();
        var job = await CreateAsync(call);
        await intake.ReceiveAsync(job, DocumentOf(call), data, isLast: true, call.Aborted);
        AddReceipt(call, job);
    }

    public async Task SendDocumentAsync(PrinterCall call)
    {
        var job = call.ManagedJobIn(jobs);

        // The request that created the job chose its fidelity.
        var verdict = Fidelity.VerdictOn(call.Violations, job.Record.Operation);
        if (!verdict.IsAccepted)
            throw new IppStatusException(verdict.CreateResponse(call.Request));

        var isLast = call.Operation.IsTrue(Names.LastDocument);
        Intake.CheckAwaitsDocument(job);
        if (await DataOfAsync(call) is not { } data)
        {
            // A request without data may only say that no more documents come (RFC 8011 §4.3.1.1).
            if (!isLast)
                throw NoDocument();

            await CloseJobAsync(call);
            return;
        }

        var number = await intake.ReceiveAsync(job, DocumentOf(call), data, isLast, call.Aborted);
        AddReceipt(call, job);
        call.Reply.Groups.Add(DocumentDescriber.Receipt(job.Record, number));
    }

    public async Task CloseJobAsync(PrinterCall call)
    {
        var job = call.ManagedJobIn(jobs);
        await intake.CloseAsync(job);
        AddReceipt(call, job);
    }

    /// <summary>Null if the request has no document.</summary>
    private static async Task<Stream?> DataOfAsync(PrinterCall call)
    {
        var data = await PeekedStream.CreateAsync(call.Document, call.Aborted);
        return data.Start.IsEmpty ? null : data;
    }

    private static IppStatusException NoDocument() => Refusal.Of(Statuses.BadRequest, "The request has no document.");

    /// <summary>The job's group comes before those of its subscriptions.</summary>
    private static void AddReceipt(PrinterCall call, Job job)
    {
        var groups = call.Reply.Groups;
        var place = groups.Count(group => group.Tag != IppGroupTag.Subscription);
        groups.Insert(place, new IppGroup(IppGroupTag.Job, JobDescriber.Receipt(job.Record, call.PrinterUri)));
    }

    private async Task<Job> CreateAsync(PrinterCall call)
    {
        var job = await intake.CreateAsync(call.Caller.User, call.Operation, check.Accepted(call, IppGroupTag.Job));
        subscribing.Welcome(call, job);
        return job;
    }

    private DocumentRecord DocumentOf(PrinterCall call)
    {
        var format = call.Operation.Text(Names.DocumentFormat)
            ?? printer.Attributes.Text(JobNames.DocumentFormatDefault);
        var template =
            call.Request.Code == OperationCodes.SendDocument ? check.Accepted(call, IppGroupTag.Document) : [];
        return new DocumentRecord(call.Operation, template, format ?? DocumentFormats.Automatic);
    }
}

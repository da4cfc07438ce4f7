using TypedIpp.AspNetCore.Jobs;
using TypedIpp.AspNetCore.Protocol;
using TypedIpp.Jobs;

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
        var job = await CreateAsync(call);
        await intake.ReceiveAsync(job, DocumentOf(call), call.Document, isLast: true, call.Aborted);
        AddReceipt(call, job);
    }

    public async Task SendDocumentAsync(PrinterCall call)
    {
        var job = call.ManagedJobIn(jobs);

        // The request that created the job chose its fidelity.
        var verdict = RequestCheck.VerdictOn(call.Violations, job.Record.Operation);
        if (!verdict.IsAccepted)
            throw new IppStatusException(verdict.CreateResponse(call.Request));

        var isLast = call.Operation.IsTrue(Names.LastDocument);
        var documentsBefore = job.Record.Documents.Count;
        await intake.ReceiveAsync(job, DocumentOf(call), call.Document, isLast, call.Aborted);
        AddReceipt(call, job);
        if (job.Record.Documents.Count > documentsBefore)
            call.Reply.Groups.Add(JobDescriber.DocumentReceipt(job.Record, documentsBefore + 1));
    }

    public async Task CloseJobAsync(PrinterCall call)
    {
        var job = call.ManagedJobIn(jobs);
        await intake.CloseAsync(job);
        AddReceipt(call, job);
    }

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

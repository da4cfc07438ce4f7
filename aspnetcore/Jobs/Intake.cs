using Microsoft.Extensions.Logging;
using TypedIpp.AspNetCore.Protocol;
using TypedIpp.Core.Protocol;
using TypedIpp.Jobs;

namespace TypedIpp.AspNetCore.Jobs;

/// <summary>Takes in new jobs and their documents.</summary>
internal sealed class Intake(
    JobKeeper keeper,
    JobList jobs,
    IppPrinterOptions options,
    PrinterClock clock,
    ILogger logger
)
{
    public static void CheckAwaitsDocument(Job job)
    {
        if (!job.Record.IsOpen)
            throw Refusal.Of(Statuses.NotPossible, $"Job {job.Id} takes no more documents.");
        if (job.IsReceiving)
            throw Refusal.Of(Statuses.Busy, $"Job {job.Id} is receiving a document.");
    }

    public void CheckHasRoom()
    {
        if (!jobs.HasRoom(options.MaxQueuedJobs))
            throw QueueIsFull();
    }

    /// <summary>Creates a job that waits for its documents.</summary>
    public async Task<Job> CreateAsync(User owner, IppAttributeCollection operation, IppAttributeCollection ticket)
    {
        if (!jobs.TryReserve(options.MaxQueuedJobs))
            throw QueueIsFull();

        Job? job = null;
        try
        {
            job = new Job(await StoreNewAsync(owner, operation, ticket));
            JobLog.Created(logger, job.Id);
            return job;
        }
        finally
        {
            jobs.EndReservation(job);
        }
    }

    /// <summary>Stores a document, and returns its number. If it does not arrive whole, its job is aborted.</summary>
    public async Task<int> ReceiveAsync(
        Job job,
        DocumentRecord document,
        Stream data,
        bool isLast,
        CancellationToken aborted
    )
    {
        await keeper.ChangeAsync(job, record => BeginUpload(job, record));
        try
        {
            var number = job.Record.Documents.Count + 1;
            using var stop = CancellationTokenSource.CreateLinkedTokenSource(aborted, job.Ending);
            var stored = await keeper.OrRefuseAsync(() => StoreAsync(job, number, document, data, stop.Token));
            await keeper.ChangeAsync(job, record => With(record, stored, isLast));
            return number;
        }
        catch (Exception failure)
        {
            var cause = (failure as IppStatusException)?.StatusMessage ?? "The document did not arrive whole.";
            var isFirstToEnd = await keeper.TryEndAsync(job, JobEnding.Interrupted(cause));
            if (!isFirstToEnd)
                throw WasCanceled();

            throw;
        }
        finally
        {
            job.LastHeardOf = clock.Now;
            await keeper.EndUseAsync(job);
            job.IsReceiving = false;
        }
    }

    /// <summary>Says that a job has all its documents.</summary>
    public async Task CloseAsync(Job job)
    {
        var isEmpty = await keeper.TryEndAsync(job, JobEnding.Aborted("The job has no document."), HasNothing);
        if (!isEmpty)
            await keeper.ChangeAsync(job, record => Closed(job, record));
    }

    private static bool HasNothing(Job job) => job.Record.Documents.IsEmpty && !job.IsReceiving;

    private static JobRecord Closed(Job job, JobRecord record)
    {
        // Closing a job again does no harm, until it has ended.
        if (!record.IsOpen && !record.HasEnded)
            return record;

        CheckAwaitsDocument(job);
        return record with { IsOpen = false };
    }

    private static IppStatusException WasCanceled() =>
        Refusal.Of(Statuses.JobCanceled, "The job was canceled while its document arrived.");

    private static JobRecord With(JobRecord record, DocumentRecord document, bool isLast)
    {
        if (record.HasEnded)
            throw WasCanceled();

        return record with
        {
            Documents = record.Documents.Add(document),
            IsOpen = !isLast,
        };
    }

    private JobRecord BeginUpload(Job job, JobRecord record)
    {
        CheckAwaitsDocument(job);
        if (record.Documents.Count >= options.MaxDocumentsPerJob)
            throw Refusal.Of(Statuses.TooManyDocuments, $"A job may have {options.MaxDocumentsPerJob} documents.");

        job.IsReceiving = true;
        job.BeginUse();
        return record;
    }

    private IppStatusException QueueIsFull() =>
        Refusal.Of(Statuses.Busy, $"The printer has {options.MaxQueuedJobs} jobs in its queue. Try again later.");

    private async Task<JobRecord> StoreNewAsync(
        User owner,
        IppAttributeCollection operation,
        IppAttributeCollection ticket
    )
    {
        var id = await keeper.OrRefuseAsync(() => keeper.Store.ReserveIdAsync(CancellationToken.None));

        // Some clients put this among the operation attributes, where Hold-Job has it.
        var holdUntil = ticket.Text(JobNames.JobHoldUntil) ?? operation.Text(JobNames.JobHoldUntil);
        var isHeld = holdUntil == JobKeywords.Indefinite;
        var record = new JobRecord(id, Guid.NewGuid(), owner, clock.Now)
        {
            Operation = operation,
            Ticket = ticket,
            IsOpen = true,
            State = isHeld ? JobState.PendingHeld : JobState.Pending,
        };
        try
        {
            return await keeper.OrRefuseAsync(() => keeper.SaveAsync(record));
        }
        catch
        {
            await keeper.DeleteAsync(id);
            throw;
        }
    }

    private async Task<DocumentRecord> StoreAsync(
        Job job,
        int number,
        DocumentRecord document,
        Stream data,
        CancellationToken stop
    )
    {
        await using var counted = new TalliedStream(data);
        await keeper.Store.WriteDocumentAsync(job.Id, number, counted, stop);

        var format = document.Format;
        if (format == DocumentFormats.Automatic)
            format = await DetectFormatAsync(job, number, stop);

        return document with
        {
            Length = counted.Count,
            Hash = counted.Hash(),
            Format = format,
        };
    }

    private async Task<string> DetectFormatAsync(Job job, int number, CancellationToken stop)
    {
        await using var stored = keeper.Store.OpenDocument(job.Id, number);
        var head = new byte[DocumentFormats.HeadLength];
        var length = await stored.ReadAtLeastAsync(head, head.Length, throwOnEndOfStream: false, stop);
        return DocumentFormats.Detect(head[..length]);
    }
}

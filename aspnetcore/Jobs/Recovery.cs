using Microsoft.Extensions.Logging;

namespace TypedIpp.AspNetCore.Jobs;

/// <summary>Brings back the jobs that a store holds from an earlier run. A fault costs only its own job.</summary>
internal sealed class Recovery(JobKeeper keeper, JobList jobs, ILogger logger)
{
    public async Task RunAsync()
    {
        foreach (var id in await keeper.Store.ListAsync(CancellationToken.None))
        {
            if (await ReadAsync(id) is { } record)
                await RestoreAsync(record);
        }
    }

    private async Task<JobRecord?> ReadAsync(int id)
    {
        try
        {
            if (await keeper.Store.ReadRecordAsync(id, CancellationToken.None) is { } bytes)
                return RecordFormat.Read(id, bytes);
        }
        catch (Exception damage)
        {
            JobLog.Unreadable(logger, id, damage);
            return null;
        }

        JobLog.WithoutRecord(logger, id);
        await keeper.DeleteAsync(id);
        return null;
    }

    private async Task RestoreAsync(JobRecord record)
    {
        var job = new Job(record) { WasRecovered = true };
        jobs.Add(job);
        if (record.HasEnded)
            await keeper.DeleteDocumentsAsync(job.Id);
        else if (record.IsOpen)
            await keeper.TryEndAsync(job, JobEnding.Interrupted("The printer stopped before the job had arrived."));
        else if (!await HasWholeDocumentsAsync(record))
            await keeper.TryEndAsync(job, JobEnding.Aborted("A document of the job is damaged or missing."));
    }

    private async Task<bool> HasWholeDocumentsAsync(JobRecord record)
    {
        try
        {
            for (var number = 1; number <= record.Documents.Count; number++)
                await CheckAsync(record, number);

            return true;
        }
        catch (Exception damage)
        {
            JobLog.StoreFailed(logger, record.Id, damage);
            return false;
        }
    }

    private async Task CheckAsync(JobRecord record, int number)
    {
        await using var stored = keeper.Store.OpenDocument(record.Id, number);
        await using var counted = new TalliedStream(stored);
        await counted.CopyToAsync(Stream.Null);

        var document = record.Documents[number - 1];
        if (counted.Count != document.Length || counted.Hash() != document.Hash)
            throw new InvalidDataException($"Document {number} is not as it was received.");
    }
}

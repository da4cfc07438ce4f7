using Microsoft.Extensions.Logging;

namespace TypedIpp.AspNetCore.Jobs;

/// <summary>Brings back the jobs that a store holds from an earlier run. A fault costs only its own job.</summary>
internal sealed class Recovery(JobKeeper keeper, JobList jobs, ILogger logger)
{
    public async Task RunAsync()
    {
        foreach (var id in await keeper.Store.ListAsync(CancellationToken.None))
        {
            try
            {
                await RecoverAsync(id);
            }
            catch (Exception failure)
            {
                // The fault may pass, or a later release may know the format, so nothing is deleted.
                JobLog.Unreadable(logger, id, failure);
            }
        }
    }

    private async Task RecoverAsync(int id)
    {
        if (await keeper.Store.ReadRecordAsync(id, CancellationToken.None) is not { } bytes)
        {
            JobLog.WithoutRecord(logger, id);
            await keeper.DeleteAsync(id);
            return;
        }

        var record = RecordFormat.Read(id, bytes);
        var ending = await ForcedEndingOfAsync(record);
        var job = new Job(record) { WasRecovered = true };
        jobs.Add(job);
        if (record.HasEnded)
            await keeper.DeleteDocumentsAsync(id);
        if (ending is not null)
            await keeper.TryEndAsync(job, ending);
    }

    /// <summary>Null if the job can stay as it is.</summary>
    private async Task<JobEnding?> ForcedEndingOfAsync(JobRecord record)
    {
        if (record.HasEnded)
            return null;
        if (record.IsOpen)
            return JobEnding.Interrupted("The printer stopped before the job had arrived.");

        var isWhole = await HasWholeDocumentsAsync(record);
        return isWhole ? null : JobEnding.Aborted("A document of the job is damaged or missing.");
    }

    private async Task<bool> HasWholeDocumentsAsync(JobRecord record)
    {
        try
        {
            for (var number = 1; number <= record.Documents.Count; number++)
                await CheckAsync(record, number);

            return true;
        }
        catch (Exception damage) when (damage is InvalidDataException or FileNotFoundException)
        {
            JobLog.Damaged(logger, record.Id, damage);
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

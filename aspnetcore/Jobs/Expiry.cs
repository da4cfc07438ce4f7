using Microsoft.Extensions.Logging;
using TypedIpp.AspNetCore.Protocol;

namespace TypedIpp.AspNetCore.Jobs;

/// <summary>Aborts jobs whose documents never come, stores ends that the store refused, and forgets old jobs.</summary>
internal sealed class Expiry(
    JobKeeper keeper,
    JobList jobs,
    IppPrinterOptions options,
    PrinterClock clock,
    ILogger logger
)
{
    private static readonly TimeSpan Period = TimeSpan.FromSeconds(1);

    public async Task RunAsync(CancellationToken stopping)
    {
        using var timer = new PeriodicTimer(Period, clock.Time);
        await using var stop = stopping.Register(timer.Dispose);
        while (await timer.WaitForNextTickAsync(CancellationToken.None))
            await Background.SurviveAsync(logger, TidyAsync);

        await SaveEndsAsync(jobs.ToArray());
    }

    private async Task TidyAsync()
    {
        var all = jobs.ToArray();
        await AbortAbandonedAsync(all);
        await SaveEndsAsync(all);
        await ForgetOldAsync(all);
    }

    private async Task SaveEndsAsync(Job[] all)
    {
        foreach (var job in all.Where(job => job.Record.HasEnded && job.HasUnsavedEnd))
            await keeper.SaveEndAgainAsync(job);
    }

    private async Task AbortAbandonedAsync(Job[] all)
    {
        foreach (var job in all.Where(IsAbandoned))
            await keeper.TryEndAsync(job, JobEnding.Interrupted("The job's next document never came."), IsAbandoned);
    }

    private bool IsAbandoned(Job job) =>
        job.Record.IsOpen && !job.IsReceiving && clock.Now - job.LastHeardOf >= options.DocumentTimeout;

    private async Task ForgetOldAsync(Job[] all)
    {
        var now = clock.Now;
        var ended = Array.FindAll(all, job => job.Record.HasEnded && !job.IsInUse);
        var expired = ended.Where(job => now - job.Record.Ended >= options.FinishedJobLifetime);
        var surplus = ended.OrderBy(job => job.Record.Ended).Take(ended.Length - options.MaxFinishedJobs);
        foreach (var job in expired.Union(surplus))
        {
            await keeper.DeleteAsync(job.Id);
            jobs.Remove(job);
        }
    }
}

using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using TypedIpp.AspNetCore.Protocol;
using TypedIpp.Core.Protocol;

namespace TypedIpp.AspNetCore.Jobs;

/// <summary>Hands ready jobs to the application's handler, one after the other.</summary>
internal sealed class Worker(
    Func<IppPrinterJob, CancellationToken, Task> handler,
    Func<Job, IServiceProvider, IppPrinterJob> present,
    ReadyJobs ready,
    JobKeeper keeper,
    IServiceProvider services,
    ILogger logger
)
{
    // Of "job-state-message", in characters. It may have 1,023 octets, and no character takes more than three.
    private const int LongestMessage = 341;

    public async Task RunAsync(CancellationToken stopping)
    {
        try
        {
            while (!IsHostEnding())
            {
                var job = await ready.TakeAsync(stopping);
                await Background.SurviveAsync(logger, () => ProcessAsync(job, stopping));
            }
        }
        catch (OperationCanceledException) when (stopping.IsCancellationRequested)
        {
            // What has not ended is in the store, and comes back at the next start.
        }
    }

    /// <summary>The text of an ordinary exception is for the application's log, and not for its clients.</summary>
    private static JobEnding EndingFor(Exception failure)
    {
        if (failure is IppValidationException { Violations: [var first, ..] })
            return JobEnding.Aborted(Shorten(first.StatusMessage));

        if (failure is not IppStatusException refusal)
            return JobEnding.Aborted("The printer could not process the job.");

        var isAboutFormat = refusal.Status is Statuses.FormatError or Statuses.FormatNotSupported;
        var reason = isAboutFormat ? JobKeywords.DocumentFormatError : JobKeywords.AbortedBySystem;
        return new JobEnding(JobState.Aborted, reason, refusal.StatusMessage is { } text ? Shorten(text) : null);
    }

    private static string Shorten(string text) =>
        string.Concat(text[..Math.Min(text.Length, LongestMessage)].EnumerateRunes());

    private async Task ProcessAsync(Job job, CancellationToken stopping)
    {
        var isStarted = await keeper.TryStartAsync(job);
        if (!isStarted)
            return;

        try
        {
            if (await HandleAsync(job, stopping) is { } ending)
                await keeper.TryEndAsync(job, ending);
        }
        finally
        {
            await keeper.EndUseAsync(job);
        }
    }

    /// <summary>
    /// Returns null if the job was canceled, or if the handler gave up because the application stops.
    /// </summary>
    private async Task<JobEnding?> HandleAsync(Job job, CancellationToken stopping)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(stopping, job.Ending);
        try
        {
            await using var scope = services.CreateAsyncScope();
            var presented = present(job, scope.ServiceProvider);
            await handler(presented, stop.Token);
            presented.ReportTheRest();
            return JobEnding.Completed;
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            return null;
        }
        catch (Exception failure)
        {
            JobLog.HandlerFailed(logger, job.Id, failure);
            return stop.IsCancellationRequested || IsHostEnding() ? null : EndingFor(failure);
        }
    }

    /// <summary>A handler may notice this before its token does, and must not cost its job by failing then.</summary>
    private bool IsHostEnding()
    {
        try
        {
            return services.GetRequiredService<IHostApplicationLifetime>().ApplicationStopping.IsCancellationRequested;
        }
        catch (ObjectDisposedException)
        {
            return true;
        }
    }
}

namespace TypedIpp.AspNetCore.Tests.Operations;

/// <summary>A printer with six jobs of the user "owner".</summary>
internal static class JobsInEachState
{
    private static readonly JobState[] States =
    [
        JobState.Completed,
        JobState.Aborted,
        JobState.Canceled,
        JobState.Processing,
        JobState.Pending,
        JobState.PendingHeld,
    ];

    public static int IdOf(JobState state) => Array.IndexOf(States, state) + 1;

    public static async Task<TestPrinter> StartAsync()
    {
        var printer = await TestPrinter.StartAsync(HandleAsync);
        foreach (var state in States)
        {
            var id = await printer.PrintAsync(
                state == JobState.PendingHeld ? new() { JobHoldUntil = "indefinite" } : null
            );
            if (state == JobState.Canceled)
                await printer.Client.CancelJobAsync(new() { Operation = { JobId = id } });

            await printer.UntilAsync(id, state);
        }

        return printer;
    }

    private static async Task HandleAsync(IppPrinterJob job, CancellationToken cancellation)
    {
        if (job.Id == IdOf(JobState.Aborted))
            throw new InvalidOperationException();
        if (job.Id != IdOf(JobState.Completed))
            await Task.Delay(Timeout.Infinite, cancellation);
    }
}

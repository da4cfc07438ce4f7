namespace TypedIpp.Runtime.Tests.Jobs;

/// <summary>The everyday calls against ippeveprinter and cupsd.</summary>
public sealed class PeerTests : IDisposable
{
    private readonly CancellationTokenSource _limit = new(TimeSpan.FromSeconds(40));

    public void Dispose() => _limit.Dispose();

    [SkippableFact]
    public async Task The_reference_printer_prints_waits_lists_and_describes()
    {
        using var printer = await ReferencePrinter.StartAsync();
        using var client = new IppClient(printer.Uri);
        using var files = new Scratch();
        var pdf = "%PDF-1.7\n" + new string('x', 200_000);

        var first = await client.PrintAsync(files.Write("report.pdf", pdf), new() { Copies = 2 });
        var second = await client.PrintAsync(new IppDocument(Source.Of("text")) { Template = { NumberUp = 1 } });
        var events = await second.WatchAsync(_limit.Token).ToListAsync();
        var done = await first.WaitAsync(_limit.Token);
        var unknown = client.GetJob(99);
        await Assert.ThrowsAsync<NotSupportedException>(() => client.PrintAsync([Source.Of("a"), Source.Of("b")]));

        Assert.Equal((JobState.Completed, "report.pdf", 2), (done.JobState, done.JobName, done.Copies));
        Assert.Equal(JobState.Completed, events[^1].JobState);
        Assert.Contains(pdf, Directory.GetFiles(printer.Spool, "*.pdf").Select(File.ReadAllText));
        Assert.Equal((null, true), ((await unknown.WaitAsync()).JobState, unknown.IsForgotten));
        var listed = await PagingTests.IdsAsync(client.ListJobsAsync(new() { Operation = { WhichJobs = "all" } }));
        Assert.Equal([first.Id, second.Id], listed.Order());
        Assert.NotEmpty((await client.DescribeAsync()).MediaColDatabase);
        Assert.Equal(PrinterState.Idle, (await client.WatchAsync(_limit.Token).FirstAsync()).PrinterState);
    }

    [SkippableTheory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task CUPS_takes_several_documents_and_tells_what_happens_to_them(bool hasStockPolicy)
    {
        using var cups = new PrivateCups();
        await cups.StartAsync(hasStockPolicy);
        using var client = new IppClient(cups.Uri);

        var job = await client.PrintAsync([Source.Of("%PDF-1.7"), Source.Of("text")]);
        var stored = await job.RefreshAsync();
        var events = job.WatchAsync(_limit.Token).GetAsyncEnumerator();
        var states = new List<JobState?>();
        var next = events.MoveNextAsync();
        await Task.WhenAny(next, Processes.WaitUntilAsync(() => HasSubscriptionOr(client, job, next), () => ""));
        await job.HoldAsync();
        var held = await job.RefreshAsync();

        // Events that are still unread when the job ends may be lost, so the job goes on only once its hold was seen.
        for (; await next; next = events.MoveNextAsync())
        {
            var isFirstHold = events.Current.JobState == JobState.PendingHeld && !states.Contains(JobState.PendingHeld);
            states.Add(events.Current.JobState);
            if (!isFirstHold)
                continue;

            await job.ReleaseAsync();
            await job.CancelAsync();
        }

        Assert.Equal((2, JobState.PendingHeld), (stored.NumberOfDocuments, held.JobState));
        Assert.Equal(JobState.Canceled, states[^1]);
        Assert.Contains(JobState.PendingHeld, states);
        Assert.Equal(JobState.Canceled, (await job.WaitAsync()).JobState);
    }

    [SkippableFact]
    public async Task CUPS_tells_of_a_printer_and_keeps_no_subscription_afterwards()
    {
        using var cups = new PrivateCups();
        await cups.StartAsync();
        using var client = new IppClient(cups.Uri);

        var first = client.WatchAsync(new() { NotifyEvents = ["job-created"] }, _limit.Token).FirstAsync().AsTask();
        await Processes.WaitUntilAsync(() => HasSubscriptionOr(client, null, first), () => "");
        var job = await client.PrintAsync(new MemoryStream("%PDF-1.7"u8.ToArray()));

        Assert.Equal(job.Id, (await first).NotifyJobId);
        Assert.False(await HasSubscriptionOr(client, null, null));
        Assert.Equal("press", (await client.DescribeAsync()).PrinterName);
    }

    [SkippableFact]
    public async Task CUPS_lists_long_queues_whole_also_behind_the_jobs_of_others()
    {
        using var cups = new PrivateCups();
        await cups.StartAsync();
        using var stranger = new IppClient(cups.Uri, new IppClientOptions { UserName = "stranger" });
        using var client = new IppClient(cups.Uri);
        for (var i = 0; i < 450; i++)
            await (i < 220 ? stranger : client).SendAsync(new CreateJobRequest());

        var all = await PagingTests.IdsAsync(client.ListJobsAsync(_limit.Token));
        var mine = await PagingTests.IdsAsync(client.ListJobsAsync(new() { Operation = { MyJobs = true } }));

        Assert.Equal(Enumerable.Range(1, 450), all);
        Assert.Equal(Enumerable.Range(221, 230), mine);
    }

    private static async Task<bool> HasSubscriptionOr(IppClient client, IppJob job, Task ended)
    {
        var request = new GetSubscriptionsRequest { Operation = { NotifyJobId = job?.Id } };
        var failure = await Record.ExceptionAsync(() => client.SendAsync(request));
        return failure is null || ended is { IsCompleted: true };
    }
}

using Microsoft.Extensions.DependencyInjection;
using static TypedIpp.AspNetCore.Tests.TestPrinter;

namespace TypedIpp.AspNetCore.Tests.Printing;

public class HandlerTests
{
    [Fact]
    public async Task The_handler_gets_the_ticket_and_the_documents()
    {
        var seen = new List<string>();
        await using var printer = await StartAsync(
            async (job, cancellation) =>
            {
                seen.Add($"{job.Id} {job.Name} {job.UserName} {job.Get<JobTemplate>()}");
                foreach (var document in job.Documents)
                {
                    using var reader = new StreamReader(document.OpenRead());
                    var text = await reader.ReadToEndAsync(cancellation);
                    seen.Add($"{document.Number} {document.Format} {document.Get<DocumentTemplate>().NumberUp} {text}");
                }
            }
        );

        await printer.Client.CreateJobAsync(new() { Operation = { JobName = "Report" }, Job = { Copies = 2 } });
        await printer.Client.SendDocumentAsync(
            new()
            {
                Operation =
                {
                    JobId = 1,
                    LastDocument = false,
                    DocumentFormat = "text/plain",
                },
                DocumentTemplate = { NumberUp = 2 },
                Document = Text("One"),
            }
        );
        await printer.Client.SendDocumentAsync(
            new() { Operation = { JobId = 1, LastDocument = true }, Document = Text("%PDF-1.4") }
        );
        var job = await printer.UntilAsync(1, JobState.Completed);

        Assert.Equal(["1 Report owner copies=2", "1 text/plain 2 One", "2 application/pdf  %PDF-1.4"], seen);
        Assert.Equal([JobStateReasons.JobCompletedSuccessfully], job.JobStateReasons);
        Assert.Empty(job.Validate());
    }

    [Fact]
    public async Task A_handler_that_throws_aborts_its_job_alone()
    {
        await using var printer = await StartAsync(
            (job, _) =>
                job.Id == 1 ? throw new InvalidOperationException("the database is at /srv") : Task.CompletedTask
        );

        var failed = await printer.PrintAsync();
        var next = await printer.PrintAsync();

        await printer.UntilAsync(next, JobState.Completed);
        var job = await printer.JobAsync(failed);
        Assert.Equal(JobState.Aborted, job.JobState);
        Assert.DoesNotContain("/srv", job.ToString());
        Assert.Contains("/srv", printer.Host.Log);
    }

    [Fact]
    public async Task A_status_from_the_handler_becomes_the_jobs_reason_and_message()
    {
        await using var printer = await StartAsync(
            (_, _) => throw new IppStatusException(StatusCode.ClientErrorDocumentFormatError, "No PDF.")
        );

        var job = await printer.UntilAsync(await printer.PrintAsync(), JobState.Aborted);

        Assert.Equal([JobStateReasons.DocumentFormatError], job.JobStateReasons);
        Assert.Equal("No PDF.", job.JobStateMessage);
    }

    [Fact]
    public async Task Cancel_job_cancels_the_handlers_token()
    {
        var wasCancelled = new TaskCompletionSource();
        await using var printer = await StartAsync(
            (_, cancellation) =>
            {
                cancellation.Register(wasCancelled.SetResult);
                return wasCancelled.Task;
            }
        );
        var id = await printer.PrintAsync();
        await printer.UntilAsync(id, JobState.Processing);

        await printer.Client.CancelJobAsync(new() { Operation = { JobId = id } });

        await wasCancelled.Task.WaitAsync(TimeSpan.FromMinutes(1));
        var job = await printer.JobAsync(id);
        Assert.Equal(JobState.Canceled, job.JobState);
        Assert.Equal([JobStateReasons.JobCanceledByUser], job.JobStateReasons);
    }

    [Fact]
    public async Task Jobs_wait_by_priority_and_then_by_age()
    {
        var order = new List<int>();
        var go = new TaskCompletionSource();
        await using var printer = await StartAsync(
            (job, cancellation) =>
            {
                order.Add(job.Id);
                return go.Task.WaitAsync(cancellation);
            }
        );
        await printer.UntilAsync(await printer.PrintAsync(), JobState.Processing);
        await printer.PrintAsync(new() { JobPriority = 10 });
        await printer.PrintAsync();
        await printer.PrintAsync(new() { JobPriority = 90 });
        await printer.PrintAsync();

        var listed = await printer.Client.GetJobsAsync();
        go.SetResult();
        await printer.UntilAsync(2, JobState.Completed);

        Assert.Equal([1, 4, 3, 5, 2], order);
        Assert.Equal(order, listed.Jobs.Select(job => job.JobId.Value));
    }

    [Fact]
    public async Task Several_jobs_run_at_once_each_with_its_own_services()
    {
        var scopes = new System.Collections.Concurrent.ConcurrentBag<object>();
        await using var printer = await StartAsync(
            async (job, _) =>
            {
                scopes.Add(job.Services.GetRequiredService<List<int>>());
                await UntilAsync(() => Task.FromResult(scopes.Count == 3));
            },
            new() { MaxConcurrentJobs = 3 },
            builder => builder.Services.AddScoped(_ => new List<int>())
        );

        int[] ids = [await printer.PrintAsync(), await printer.PrintAsync(), await printer.PrintAsync()];

        foreach (var id in ids)
            await printer.UntilAsync(id, JobState.Completed);
        Assert.Equal(3, scopes.Distinct().Count());
    }
}

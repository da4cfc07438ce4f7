using static TypedIpp.Runtime.Tests.Jobs.FakePrinter;

namespace TypedIpp.Runtime.Tests.Jobs;

public class JobTests
{
    [Theory]
    [InlineData(JobState.Completed)]
    [InlineData(JobState.Canceled)]
    [InlineData(JobState.Aborted)]
    public async Task A_wait_reports_each_answer_and_outlasts_an_outage(JobState end)
    {
        var polls = 0;
        var printer = new FakePrinter(_ =>
            ++polls switch
            {
                1 => Job(JobState.ProcessingStopped),
                2 => throw new HttpRequestException(),
                _ => Job(end),
            }
        );
        var progress = new Reports<JobAttributes>();

        var done = await printer.GetJob(7).WaitAsync(progress);

        Assert.Equal(end, done.JobState);
        Assert.Equal([JobState.ProcessingStopped, end], progress.Select(report => report.JobState));
    }

    [Fact]
    public async Task A_wait_ends_with_a_refusal_a_long_outage_or_its_token()
    {
        var unreachable = new FakePrinter(_ => throw new TimeoutException()).GetJob(7);
        unreachable.OutageLimit = TimeSpan.FromMilliseconds(5);
        var secretive = new FakePrinter(_ => Reply(StatusCode.ClientErrorForbidden));
        var slow = new FakePrinter();
        using var stop = new CancellationTokenSource(20);

        await Assert.ThrowsAsync<TimeoutException>(() => unreachable.WaitAsync());
        await Assert.ThrowsAsync<IppStatusException>(() => secretive.GetJob(7).WaitAsync());
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => slow.GetJob(7).WaitAsync(stop.Token));

        Assert.Single(secretive.Seen);
        Assert.Empty(slow.All<CancelJobRequest>());
    }

    [Theory]
    [InlineData(JobState.Processing, null)]
    [InlineData(JobState.Completed, JobState.Completed)]
    public async Task A_forgotten_job_has_only_an_end_that_was_seen(JobState lastSeen, JobState? expected)
    {
        var polls = 0;
        var job = new FakePrinter(_ => ++polls == 1 ? Job(lastSeen) : Reply(StatusCode.ClientErrorNotFound)).GetJob(7);
        await job.RefreshAsync();

        var done = await job.WaitAsync();

        Assert.Equal((7, expected, true), (done.JobId, done.JobState, job.IsForgotten));
    }

    [Fact]
    public async Task A_description_is_asked_for_in_two_parts_where_one_is_refused()
    {
        var printer = new FakePrinter(request =>
            string.Join(" ", ((GetPrinterAttributesRequest)request).Operation.RequestedAttributes) switch
            {
                "all" => Reply().Add(new PrinterAttributes { PrinterName = "press" }),
                "media-col-database" => Reply()
                    .Add(new PrinterAttributes { MediaColDatabase = [new() { MediaType = "labels" }] }),
                _ => Reply(StatusCode.ServerErrorInternalError),
            }
        );

        var description = await printer.DescribeAsync();

        Assert.Equal(("press", "labels"), (description.PrinterName, $"{description.MediaColDatabase[0].MediaType}"));
    }
}

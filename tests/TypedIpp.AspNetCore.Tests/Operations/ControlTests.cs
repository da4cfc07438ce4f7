using static TypedIpp.OperationsSupported;
using static TypedIpp.StatusCode;

namespace TypedIpp.AspNetCore.Tests.Operations;

public class ControlTests
{
    // The tables of RFC 8011 §4.3.3, §4.3.5 and §4.3.6.
    [Theory]
    [InlineData(HoldJob, JobState.Pending, SuccessfulOk, JobState.PendingHeld)]
    [InlineData(HoldJob, JobState.PendingHeld, SuccessfulOk, JobState.PendingHeld)]
    [InlineData(HoldJob, JobState.Processing, ClientErrorNotPossible, JobState.Processing)]
    [InlineData(HoldJob, JobState.Completed, ClientErrorNotPossible, JobState.Completed)]
    [InlineData(HoldJob, JobState.Canceled, ClientErrorNotPossible, JobState.Canceled)]
    [InlineData(HoldJob, JobState.Aborted, ClientErrorNotPossible, JobState.Aborted)]
    [InlineData(ReleaseJob, JobState.Pending, SuccessfulOk, JobState.Pending)]
    [InlineData(ReleaseJob, JobState.PendingHeld, SuccessfulOk, JobState.Pending)]
    [InlineData(ReleaseJob, JobState.Processing, SuccessfulOk, JobState.Processing)]
    [InlineData(ReleaseJob, JobState.Completed, ClientErrorNotPossible, JobState.Completed)]
    [InlineData(ReleaseJob, JobState.Canceled, ClientErrorNotPossible, JobState.Canceled)]
    [InlineData(ReleaseJob, JobState.Aborted, ClientErrorNotPossible, JobState.Aborted)]
    [InlineData(CancelJob, JobState.Pending, SuccessfulOk, JobState.Canceled)]
    [InlineData(CancelJob, JobState.PendingHeld, SuccessfulOk, JobState.Canceled)]
    [InlineData(CancelJob, JobState.Processing, SuccessfulOk, JobState.Canceled)]
    [InlineData(CancelJob, JobState.Completed, ClientErrorNotPossible, JobState.Completed)]
    [InlineData(CancelJob, JobState.Canceled, ClientErrorNotPossible, JobState.Canceled)]
    [InlineData(CancelJob, JobState.Aborted, ClientErrorNotPossible, JobState.Aborted)]
    public async Task An_operation_follows_the_jobs_state(
        OperationsSupported code,
        JobState before,
        StatusCode status,
        JobState after
    )
    {
        await using var printer = await JobsInEachState.StartAsync();
        var id = JobsInEachState.IdOf(before);

        var reply = await printer.AskAsync(code, new() { JobId = id });

        Assert.Equal(status, reply.Status());
        var job = (await printer.AskAsync(GetJobAttributes, new() { JobId = id })).Get<JobAttributes>();
        Assert.Equal(after, job.JobState);
        Assert.Equal(
            after == JobState.PendingHeld,
            job.JobStateReasons.Contains(JobStateReasons.JobHoldUntilSpecified)
        );
    }

    // RFC 8011 §4.3.5.1.
    [Theory]
    [InlineData(JobState.PendingHeld, "no-hold", SuccessfulOk, JobState.Pending, "")]
    [InlineData(JobState.Pending, "no-hold", SuccessfulOk, JobState.Pending, "")]
    [InlineData(
        JobState.Pending,
        "night",
        SuccessfulOkIgnoredOrSubstitutedAttributes,
        JobState.PendingHeld,
        "job-hold-until=night"
    )]
    public async Task Hold_job_takes_a_period(
        JobState before,
        string until,
        StatusCode status,
        JobState after,
        string listed
    )
    {
        await using var printer = await JobsInEachState.StartAsync();
        var id = JobsInEachState.IdOf(before);

        var reply = await printer.AskAsync(HoldJob, new() { JobId = id, JobHoldUntil = until });

        Assert.Equal(status, reply.Status());
        Assert.Equal(listed, reply.Unsupported());
        Assert.Equal(after, (await printer.JobAsync(id)).JobState);
    }

    [Fact]
    public async Task Cancel_my_jobs_leaves_those_of_others()
    {
        await using var printer = await JobsInEachState.StartAsync();
        var others = await printer.PrintAsync(client: printer.ClientFor("other"));

        var reply = await printer.AskAsync(CancelMyJobs);

        Assert.Equal(SuccessfulOk, reply.Status());
        var left = await printer.AskAsync(GetJobs);
        Assert.Equal([others], left.JobIds());
    }

    // PWG 5100.7 §5.2.
    [Theory]
    [InlineData(1, ClientErrorNotPossible)]
    [InlineData(7, ClientErrorNotAuthorized)]
    [InlineData(99, ClientErrorNotFound)]
    public async Task Cancel_my_jobs_cancels_all_of_its_list_or_none(int offender, StatusCode status)
    {
        await using var printer = await JobsInEachState.StartAsync();
        await printer.PrintAsync(client: printer.ClientFor("other"));

        var refused = await printer.AskAsync(CancelMyJobs, new() { JobIds = [5, offender] });
        var accepted = await printer.AskAsync(CancelMyJobs, new() { JobIds = [6] });

        Assert.Equal(status, refused.Status());
        Assert.Equal($"job-ids={offender}", refused.Unsupported());
        Assert.Equal(SuccessfulOk, accepted.Status());
        var left = await printer.AskAsync(GetJobs);
        Assert.Equal([4, 5, 7], left.JobIds());
    }

    // PWG 5100.13 §5.1.
    [Fact]
    public async Task Identify_printer_gives_the_application_actions_that_it_supports()
    {
        var calls = new List<string>();
        var options = new IppPrinterOptions
        {
            Identify = (actions, message) => calls.Add($"{string.Join(',', actions)} {message}"),
        };
        await using var printer = await TestPrinter.StartAsync(options: options);

        var plain = await printer.AskAsync(IdentifyPrinter, new() { Message = "Here" });
        var partly = await printer.AskAsync(IdentifyPrinter, new() { IdentifyActions = ["speak", "display"] });
        var substituted = await printer.AskAsync(IdentifyPrinter, new() { IdentifyActions = ["speak"] });

        Assert.Equal(SuccessfulOk, plain.Status());
        Assert.Equal(SuccessfulOkIgnoredOrSubstitutedAttributes, partly.Status());
        Assert.Equal("identify-actions=speak", partly.Unsupported());
        Assert.Equal(SuccessfulOkIgnoredOrSubstitutedAttributes, substituted.Status());
        Assert.Equal(["display Here", "display ", "display "], calls);
    }
}

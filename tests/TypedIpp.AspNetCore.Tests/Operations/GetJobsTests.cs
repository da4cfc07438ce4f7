using static TypedIpp.OperationsSupported;
using static TypedIpp.StatusCode;

namespace TypedIpp.AspNetCore.Tests.Operations;

/// <summary>RFC 8011 §4.2.6, and PWG 5100.7 §7.4 and §8.5.</summary>
public class GetJobsTests
{
    [Theory]
    [InlineData("not-completed", new[] { 4, 5, 6 })]
    [InlineData("completed", new[] { 3, 2, 1 })]
    [InlineData("all", new[] { 4, 5, 6, 3, 2, 1 })]
    [InlineData("aborted", new[] { 2 })]
    [InlineData("canceled", new[] { 3 })]
    [InlineData("processing", new[] { 4 })]
    [InlineData("pending", new[] { 5 })]
    [InlineData("pending-held", new[] { 6 })]
    public async Task Unfinished_jobs_come_in_their_turn_and_finished_ones_from_the_latest(string which, int[] ids)
    {
        await using var printer = await JobsInEachState.StartAsync();

        Assert.Equal(ids, (await printer.AskAsync(GetJobs, new() { WhichJobs = which })).JobIds());
    }

    [Fact]
    public async Task An_unsupported_value_of_which_jobs_is_refused_and_listed()
    {
        await using var printer = await TestPrinter.StartAsync();

        var reply = await printer.AskAsync(GetJobs, new() { WhichJobs = "fetchable" });

        Assert.Equal(ClientErrorAttributesOrValuesNotSupported, reply.Status());
        Assert.Equal("which-jobs=fetchable", reply.Unsupported());
    }

    [Fact]
    public async Task The_list_can_be_narrowed()
    {
        await using var printer = await JobsInEachState.StartAsync();
        await printer.PrintAsync(client: printer.ClientFor("other"));

        async Task<string> IdsAsync(OperationAttributes operation) =>
            string.Join(", ", (await printer.AskAsync(GetJobs, operation)).JobIds());

        Assert.Equal("4, 5, 7, 6", await IdsAsync(new()));
        Assert.Equal("4, 5, 6", await IdsAsync(new() { MyJobs = true }));
        Assert.Equal("4, 5", await IdsAsync(new() { Limit = 2 }));
        Assert.Equal("5, 7", await IdsAsync(new() { FirstIndex = 2, Limit = 2 }));
        Assert.Equal("6", await IdsAsync(new() { FirstIndex = 3, MyJobs = true }));
        Assert.Empty(await IdsAsync(new() { FirstIndex = 5 }));
        Assert.Equal("1, 6", await IdsAsync(new() { JobIds = [1, 6, 99] }));
    }

    [Fact]
    public async Task Job_ids_conflicts_with_the_other_filters()
    {
        await using var printer = await TestPrinter.StartAsync();
        OperationAttributes[] requests =
        [
            new() { JobIds = [1], Limit = 1 },
            new() { JobIds = [1], MyJobs = true },
            new() { JobIds = [1], WhichJobs = WhichJobs.All },
        ];

        foreach (var operation in requests)
            Assert.Equal(ClientErrorConflictingAttributes, (await printer.AskAsync(GetJobs, operation)).Status());
    }

    [Fact]
    public async Task A_job_has_its_id_and_uri_unless_others_are_requested()
    {
        await using var printer = await JobsInEachState.StartAsync();

        var plain = await printer.AskAsync(GetJobs, new() { Limit = 1 });
        var chosen = await printer.AskAsync(GetJobs, new() { Limit = 1, RequestedAttributes = ["job-state"] });
        var whole = await printer.AskAsync(GetJobs, new() { WhichJobs = WhichJobs.All, RequestedAttributes = ["all"] });

        Assert.Equal($"job-id=4 job-uri={printer.Uri}/4", plain.Get<JobAttributes>().ToString());
        Assert.Equal("job-state", Assert.Single(chosen.Get<JobAttributes>().Attributes).Name);
        Assert.Equal(6, whole.JobIds().Length);
        Assert.All(whole.GetAll<JobAttributes>(), job => Assert.Empty(job.Validate()));
    }
}

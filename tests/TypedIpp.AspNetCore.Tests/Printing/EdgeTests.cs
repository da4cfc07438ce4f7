using static TypedIpp.AspNetCore.Tests.TestPrinter;

namespace TypedIpp.AspNetCore.Tests.Printing;

public class EdgeTests
{
    // RFC 8011 §4.3.1.1
    [Fact]
    public async Task A_job_may_be_closed_without_any_document()
    {
        await using var printer = await StartAsync();
        await printer.Client.CreateJobAsync(new());

        var response = await printer.Client.SendDocumentAsync(new() { Operation = { JobId = 1, LastDocument = true } });

        Assert.Equal(JobState.Aborted, response.Job.JobState);
    }

    [Fact]
    public async Task A_request_without_its_document_leaves_the_job_open()
    {
        await using var printer = await StartAsync();
        await printer.Client.CreateJobAsync(new());
        await printer.Client.SendDocumentAsync(
            new() { Operation = { JobId = 1, LastDocument = false }, Document = Text() }
        );

        var refusal = await Assert.ThrowsAsync<IppStatusException>(() =>
            printer.Client.SendDocumentAsync(new() { Operation = { JobId = 1, LastDocument = false } })
        );
        await printer.Client.CloseJobAsync(new() { Operation = { JobId = 1 } });

        Assert.Equal(StatusCode.ClientErrorBadRequest, refusal.GetStatusCode());
        Assert.Equal(1, (await printer.UntilAsync(1, JobState.Completed)).NumberOfDocuments);
    }

    [Theory]
    [InlineData(null, 1)]
    [InlineData(8, 0)]
    public async Task A_pin_is_listed_as_ignored_unless_the_printer_offers_pins(int? longest, int ignored)
    {
        var description = new PrinterAttributes { JobPasswordSupported = longest };
        await using var printer = await StartAsync(options: new() { Description = description });

        var response = await printer.Client.ValidateJobAsync(
            new()
            {
                Operation = { JobPassword = "1234"u8.ToArray(), JobPasswordEncryption = JobPasswordEncryption.None },
            }
        );

        Assert.Equal(ignored, response.UnsupportedAttributes.Count(listed => listed.Name == "job-password"));
    }

    [Fact]
    public async Task The_job_id_may_come_after_the_users_name()
    {
        await using var printer = await StartAsync();
        var id = await printer.PrintAsync();
        var request = WireBuilder.Request(0x0009).Add(0x42, "requesting-user-name", "owner").Add(0x21, "job-id", id);

        var reply = await printer.Client.SendAsync(IppMessage.Decode(request.End()));

        Assert.Equal(id, reply.Get<JobAttributes>().JobId);
    }

    [Fact]
    public async Task More_than_a_thousand_groups_are_refused()
    {
        await using var printer = await StartAsync();
        var request = new ValidateJobRequest
        {
            Subscriptions = [.. Enumerable.Range(0, 1000).Select(_ => new SubscriptionTemplate())],
        };

        var refusal = await Assert.ThrowsAsync<IppStatusException>(() => printer.Client.ValidateJobAsync(request));

        Assert.Equal(StatusCode.ClientErrorRequestEntityTooLarge, refusal.GetStatusCode());
    }

    [Fact]
    public async Task A_job_that_is_finished_while_the_application_stops_is_not_handled_again()
    {
        using var scratch = new Scratch();
        var calls = 0;
        Task FinishOnStop(IppPrinterJob job, CancellationToken cancellation)
        {
            Interlocked.Increment(ref calls);
            var stopped = new TaskCompletionSource();
            cancellation.Register(stopped.SetResult);
            return stopped.Task;
        }

        await using (var first = await StartAsync(FinishOnStop, new() { SpoolFolder = scratch.Root }))
        {
            await first.PrintAsync();
            await UntilAsync(() => Task.FromResult(calls == 1));
        }

        await using var second = await StartAsync(FinishOnStop, new() { SpoolFolder = scratch.Root });
        Assert.Equal(JobState.Completed, (await second.JobAsync(1)).JobState);
        Assert.Equal(1, calls);
    }

    [Fact]
    public async Task A_saved_profile_is_what_the_printer_offers_and_checks()
    {
        await using var original = await StartAsync(
            options: new() { Description = new PrinterAttributes { SidesSupported = [Sides.OneSided] } }
        );
        var saved = IppProfile.Format((await original.Client.DescribeAsync()).Attributes);
        await using var twin = await StartAsync(
            options: new() { Description = IppProfile.Parse<PrinterAttributes>(saved) }
        );

        var description = await twin.Client.DescribeAsync();
        var response = await twin.Client.ValidateJobAsync(new() { Job = { Sides = Sides.TwoSidedLongEdge } });

        Assert.Equal([twin.Uri], description.PrinterUriSupported);
        Assert.Equal("sides", Assert.Single(response.UnsupportedAttributes).Name);
        await twin.UntilAsync(await twin.PrintAsync(), JobState.Completed);
    }
}

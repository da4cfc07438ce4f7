using Microsoft.Extensions.DependencyInjection;
using static TypedIpp.AspNetCore.Tests.Notifications.Asking;
using static TypedIpp.AspNetCore.Tests.TestPrinter;

namespace TypedIpp.AspNetCore.Tests.Notifications;

public class SubscriptionTests
{
    private const string Push = "uri notify-recipient-uri mailto:nobody@example.invalid";
    private const string Event = "notify-subscribed-event";
    private const string Number = "notify-sequence-number";
    private const string Status = "notify-status-code";

    private readonly StillClock _clock = new();

    [Fact]
    public async Task A_jobs_own_subscription_sees_its_whole_life_and_ends_after_it()
    {
        await using var printer = await StartStillAsync();
        var template =
            $"{Pull}; keyword notify-events job-created,job-state-changed; octetString notify-user-data mine";
        var id = (await printer.AskAsync(Print, "", [template])).SubscriptionId();
        await printer.UntilAsync(await printer.PrintAsync(), JobState.Completed);

        var reply = await printer.EventsAsync(id);
        Assert.Equal(
            [
                "1 job-created 1 3 - <mine>",
                "2 job-state-changed 1 3 - <mine>",
                "3 job-state-changed 1 5 - <mine>",
                "4 job-state-changed 1 9 0 <mine>",
            ],
            reply.Rows(Number, Event, "job-id", "job-state", "job-impressions-completed", "notify-user-data")
        );
        Assert.Equal(0x0007, reply.Code);
        Assert.False(reply.Groups[0].Attributes.Contains("notify-get-interval"));
        Assert.Equal(["3", "4"], (await printer.EventsAsync(id, "integer notify-sequence-numbers 3")).Rows(Number));
        Assert.Equal(0x0404, (await printer.AskAsync(Renew, $"integer notify-subscription-id {id}")).Code);
        Assert.Equal(0x0404, (await printer.AskAsync(SubscribeToJob, "integer notify-job-id 1", [Pull])).Code);

        _clock.Pass(60);
        Assert.Equal(4, (await printer.EventsAsync(id)).Rows(Number).Length);
        _clock.Pass(60);
        Assert.Equal(0x0406, (await printer.EventsAsync(id)).Code);
    }

    [Fact]
    public async Task The_printers_state_is_told_without_waiting_and_old_events_are_dropped()
    {
        await using var printer = await StartStillAsync();
        var id = await printer.SubscribeAsync("keyword notify-events printer-state-changed");
        await printer.UntilAsync(await printer.PrintAsync(), JobState.Completed);

        var reply = await printer.EventsAsync(id, "boolean notify-wait true");
        Assert.Equal(
            ["4 none <>", "3 none <>"],
            reply.Rows("printer-state", "printer-state-reasons", "notify-user-data")
        );
        Assert.Equal("60 1", reply.Groups[0].Attributes.Row("notify-get-interval", "printer-up-time"));
        _clock.Pass(120);
        Assert.Empty((await printer.EventsAsync(id)).Rows(Number));
    }

    [Theory]
    [InlineData(Print)]
    [InlineData(CreateJob)]
    [InlineData(ValidateJob)]
    public async Task A_bad_group_never_refuses_a_job(int operation)
    {
        await using var printer = await StartStillAsync();
        string[] templates =
        [
            Push,
            "keyword notify-pull-method other",
            "keyword notify-events job-created",
            $"{Pull}; keyword notify-events job-created,printer-stopped",
            $"{Pull}; integer notify-lease-duration 5",
            $"{Pull}; octetString notify-user-data {new string('x', 64)}",
            Pull,
        ];

        var reply = await printer.AskAsync(operation, "boolean ipp-attribute-fidelity true", templates);

        Assert.Equal(0x0003, reply.Code);
        Assert.Null(reply.Find(IppGroupTag.Unsupported));
        Assert.Equal(
            [$"{0x040C} -", $"{0x040B} -", $"{0x0400} -", "1 printer-stopped", "1 -", "1 -", "- -"],
            reply.Rows(Status, "notify-events")
        );
        Assert.Equal(operation == ValidateJob ? 0 : 4, reply.Rows("notify-subscription-id").Count(id => id != "-"));
    }

    [Fact]
    public async Task The_status_says_whether_some_or_all_were_refused()
    {
        await using var printer = await StartStillAsync(new() { MaxSubscriptions = 1 });

        Assert.Equal(
            0x0400,
            (await printer.AskAsync(SubscribeToPrinter, "", [Pull, "keyword notify-events none"])).Code
        );
        Assert.Equal(0x0414, (await printer.AskAsync(SubscribeToPrinter, "", [Push])).Code);
        var reply = await printer.AskAsync(SubscribeToPrinter, "", [Pull, Pull]);
        Assert.Equal(0x0003, reply.Code);
        Assert.Equal(["- 3600", $"{0x0415} -"], reply.Rows(Status, "notify-lease-duration"));

        await printer.AskAsync(Cancel, $"integer notify-subscription-id {reply.SubscriptionId()}");
        Assert.Equal(0, (await printer.AskAsync(SubscribeToPrinter, "", [Pull])).Code);
    }

    [Fact]
    public async Task A_lease_expires_unless_it_is_renewed()
    {
        await using var printer = await StartStillAsync();
        var target =
            $"integer notify-subscription-id {await printer.SubscribeAsync("integer notify-lease-duration 10")}";

        _clock.Pass(9);
        var endless = await printer.AskAsync(Renew, target, ["integer notify-lease-duration 0"]);
        Assert.Equal(0x0001, endless.Code);
        Assert.Equal(["86400"], endless.Rows("notify-lease-duration"));
        await printer.AskAsync(Renew, target, ["integer notify-lease-duration 20"]);
        _clock.Pass(19);
        var described = await printer.AskAsync(GetSubscription, target);
        Assert.Equal(
            ["30 29 owner job-completed"],
            described.Rows(
                "notify-lease-expiration-time",
                "notify-printer-up-time",
                "notify-subscriber-user-name",
                "notify-events"
            )
        );
        _clock.Pass(1);
        Assert.Equal(0x0406, (await printer.AskAsync(Renew, target)).Code);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Only_the_owner_or_an_operator_reaches_a_subscription(bool isOperator)
    {
        await using var printer = await StartAsync(
            options: new() { OperatorPolicy = "operators" },
            configure: builder =>
                builder
                    .Services.AddAuthorizationBuilder()
                    .AddPolicy("operators", rule => rule.RequireAssertion(_ => isOperator))
        );
        await printer.AskAsync(CreateJob);
        var id = await printer.SubscribeAsync("");
        var expected = isOperator ? 0 : 0x0403;

        Assert.Single((await printer.AskAsync(GetSubscriptions)).Rows(Number));
        Assert.Equal(isOperator ? 1 : 0, (await printer.AskAsync(GetSubscriptions, user: "other")).Rows(Number).Length);
        Assert.Empty(
            (await printer.AskAsync(GetSubscriptions, "boolean my-subscriptions true", user: "other")).Rows(Number)
        );
        Assert.Equal(
            expected,
            (await printer.AskAsync(SubscribeToJob, "integer notify-job-id 1", [Pull], "other")).Code
        );
        Assert.Equal(expected, (await printer.EventsAsync(id, user: "other")).Code);
        foreach (var operation in new[] { GetSubscription, Renew, Cancel })
        {
            Assert.Equal(
                expected,
                (await printer.AskAsync(operation, $"integer notify-subscription-id {id}", user: "other")).Code
            );
        }
    }

    [Fact]
    public async Task Events_hide_the_private_attributes_of_another_users_job()
    {
        await using var printer = await StartStillAsync();
        var template =
            "keyword notify-events job-state-changed,printer-state-changed;"
            + "keyword notify-attributes job-name,job-originating-user-name";
        var own = await printer.SubscribeAsync(template);
        var foreign = await printer.SubscribeAsync(template, "other");
        await printer.AskAsync(Print, "name job-name Salaries");
        await printer.UntilAsync(1, JobState.Completed);

        Assert.Contains(
            "Salaries owner",
            (await printer.EventsAsync(own)).Rows("job-name", "job-originating-user-name")
        );
        var seen = await printer.EventsAsync(foreign, user: "other");
        Assert.Equal(6, seen.Rows(Number).Length);
        Assert.DoesNotMatch("Salaries|owner", System.Text.Encoding.Latin1.GetString(seen.Encode()));
    }

    [Fact]
    public async Task An_interval_thins_out_progress()
    {
        await using var printer = await StartStillAsync(
            handler: (job, _) =>
            {
                foreach (var step in job.Plan(7).Progress)
                {
                    job.Report(step);
                    _clock.Pass(1);
                }

                return Task.CompletedTask;
            }
        );
        var id = await printer.SubscribeAsync("keyword notify-events job-progress; integer notify-time-interval 3");
        await printer.UntilAsync(await printer.PrintAsync(), JobState.Completed);

        Assert.Equal(["1 1", "2 4", "3 7"], (await printer.EventsAsync(id)).Rows(Number, "job-impressions-completed"));
    }

    [Fact]
    public async Task A_thousand_subscriptions_to_a_long_job_keep_their_share_and_every_change_of_state()
    {
        await using var printer = await StartStillAsync(handler: (job, _) => Task.FromResult(job.Plan(10_000)));
        var template = $"{Pull}; keyword notify-events job-progress,job-state-changed";
        var made = await printer.AskAsync(SubscribeToPrinter, "", [.. Enumerable.Repeat(template, 500)]);
        await printer.AskAsync(SubscribeToPrinter, "", [.. Enumerable.Repeat(template, 500)]);
        await printer.UntilAsync(await printer.PrintAsync(), JobState.Completed);

        var numbers = (await printer.EventsAsync(made.SubscriptionId())).Rows(Number);
        Assert.Equal(0, made.Code);
        Assert.Equal(["1", "2", "3", .. Enumerable.Range(9_958, 47).Select(number => $"{number}")], numbers);
    }

    [Fact]
    public async Task An_ID_from_before_a_restart_finds_nothing()
    {
        using var scratch = new Scratch();
        var options = new IppPrinterOptions { SpoolFolder = scratch.PathOf("spool") };
        int old;
        await using (var first = await StartAsync(options: options))
            old = await first.SubscribeAsync("");

        await using var second = await StartAsync(options: options);
        await second.SubscribeAsync("");

        Assert.Equal(0x0406, (await second.EventsAsync(old)).Code);
    }

    [SkippableFact]
    public async Task The_subscription_tests_of_ipptool_run()
    {
        var ipptool = Prerequisites.Program("ipptool", "cups-ipp-utils");
        await using var printer = await StartStillAsync();

        // These files name no user.
        var id = await printer.SubscribeAsync("", "anonymous");
        await printer.UntilAsync(await printer.PrintAsync(), JobState.Completed);

        Task<Outcome> RunAsync(string name) =>
            Processes.RunAsync(
                ipptool,
                ["-t", "-d", $"id={id}", $"{printer.Uri}", $"/usr/share/cups/ipptool/{name}.test"]
            );

        (await RunAsync("create-printer-subscription")).Succeeded();
        (await RunAsync("get-subscriptions")).Succeeded();

        // That file expects "notify-event", which neither RFC 3995 nor RFC 3996 has.
        var lines = (await RunAsync("get-notifications")).Output.Split('\n', StringSplitOptions.TrimEntries);
        Assert.Equal(
            ["EXPECTED: notify-event"],
            lines.Where(line => line.StartsWith("EXPECTED", StringComparison.Ordinal))
        );
    }

    private Task<TestPrinter> StartStillAsync(
        IppPrinterOptions options = null,
        Func<IppPrinterJob, CancellationToken, Task> handler = null
    ) => StartAsync(handler, options, builder => builder.Services.AddSingleton<TimeProvider>(_clock));

    private sealed class StillClock : TimeProvider
    {
        private long _seconds = 1_900_000_000;

        public void Pass(int seconds) => Interlocked.Add(ref _seconds, seconds);

        public override DateTimeOffset GetUtcNow() =>
            DateTimeOffset.FromUnixTimeSeconds(Interlocked.Read(ref _seconds));
    }
}

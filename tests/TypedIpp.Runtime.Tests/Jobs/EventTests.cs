using static TypedIpp.Runtime.Tests.Jobs.FakePrinter;

namespace TypedIpp.Runtime.Tests.Jobs;

public class EventTests
{
    [Fact]
    public async Task A_jobs_events_come_once_and_end_with_it()
    {
        var reads = 0;
        JobState[] states = [JobState.Pending, JobState.Processing, JobState.Completed];
        var printer = new FakePrinter(request =>
            request switch
            {
                CreateJobSubscriptionsRequest => Subscribed(),
                GetNotificationsRequest => Events(states[..++reads]),
                _ => Job(states[Math.Min(reads, 2)]),
            }
        );
        var job = printer.GetJob(7);

        var events = await job.WatchAsync().ToListAsync();

        Assert.Equal(states, events.Select(one => one.JobState.Value));
        Assert.Equal(
            [1, 2, 3],
            printer.All<GetNotificationsRequest>().Select(sent => sent.Operation.NotifySequenceNumbers[0])
        );
        Assert.Equal("ippget", $"{printer.All<CreateJobSubscriptionsRequest>()[0].Subscriptions[0].NotifyPullMethod}");
        Assert.Equal(3, Assert.IsType<CancelSubscriptionRequest>(printer.Seen[^1]).Operation.NotifySubscriptionId);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_job_that_had_ended_gives_one_event(bool subscribes)
    {
        var printer = new FakePrinter(request =>
            request switch
            {
                CreateJobSubscriptionsRequest => subscribes ? Subscribed() : Reply(StatusCode.ClientErrorNotPossible),
                GetNotificationsRequest => Events(),
                _ => Job(JobState.Aborted),
            }
        );

        var only = Assert.Single(await printer.GetJob(7).WatchAsync().ToListAsync());

        Assert.Equal(
            (7, JobState.Aborted, "job-completed"),
            (only.NotifyJobId, only.JobState, $"{only.NotifySubscribedEvent}")
        );
    }

    [Fact]
    public async Task Without_subscriptions_each_change_is_an_event_until_the_job_is_forgotten()
    {
        var polls = 0;
        var printer = new FakePrinter(request =>
        {
            if (request is not GetJobAttributesRequest)
                return Reply(StatusCode.ServerErrorOperationNotSupported);
            return ++polls < 3 ? Job(JobState.Processing) : Reply(StatusCode.ClientErrorGone);
        });
        var job = printer.GetJob(7);
        job.MaxPollInterval = TimeSpan.FromMilliseconds(1);

        var events = await job.WatchAsync().ToListAsync();

        Assert.Equal([JobState.Processing, null], events.Select(one => one.JobState));
        Assert.True(job.IsForgotten);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task Leaving_the_loop_cancels_the_subscription(bool breaks)
    {
        using var stop = new CancellationTokenSource();
        var printer = new FakePrinter(request =>
            request is GetNotificationsRequest ? Events(JobState.Pending) : Subscribed()
        );

        var failure = await Record.ExceptionAsync(async () =>
        {
            await foreach (var _ in printer.WatchAsync(stop.Token))
            {
                if (breaks)
                    break;
                await stop.CancelAsync();
            }
        });

        Assert.Equal(!breaks, failure is OperationCanceledException);
        Assert.Single(printer.All<CancelSubscriptionRequest>());
    }

    [Fact]
    public async Task The_lease_that_was_granted_is_renewed_before_a_long_interval_is_over()
    {
        var isRenewed = false;
        var printer = new FakePrinter(request =>
        {
            isRenewed |= request is RenewSubscriptionRequest { Subscription.NotifyLeaseDuration: 1 };
            if (request is not GetNotificationsRequest)
                return Reply().Add(new SubscriptionAttributes { NotifySubscriptionId = 3, NotifyLeaseDuration = 1 });
            return isRenewed ? Reply(StatusCode.SuccessfulOkEventsComplete) : Events();
        });
        using var stop = new CancellationTokenSource(TimeSpan.FromSeconds(30));

        await printer.WatchAsync(new() { NotifyEvents = ["printer-stopped"] }).ToListAsync(stop.Token);

        Assert.Equal(3, Assert.Single(printer.All<RenewSubscriptionRequest>()).Operation.NotifySubscriptionId);
        Assert.Equal(
            ["printer-stopped"],
            printer.All<CreatePrinterSubscriptionsRequest>()[0].Subscriptions[0].NotifyEvents
        );
    }

    [Fact]
    public async Task A_busy_printer_is_asked_for_the_subscription_again()
    {
        var attempts = 0;
        var printer = new FakePrinter(request =>
            request switch
            {
                CreatePrinterSubscriptionsRequest => ++attempts == 1 ? Reply(StatusCode.ServerErrorBusy) : Subscribed(),
                GetPrinterAttributesRequest => throw new InvalidOperationException("It polls."),
                _ => Reply(StatusCode.SuccessfulOkEventsComplete),
            }
        );

        await printer.WatchAsync().ToListAsync();

        Assert.Equal(2, attempts);
    }

    [Theory]
    [InlineData(StatusCode.ServerErrorOperationNotSupported, typeof(IppStatusException))]
    [InlineData(StatusCode.SuccessfulOkIgnoredSubscriptions, typeof(NotSupportedException))]
    public async Task Events_that_polling_cannot_give_need_a_subscription(StatusCode status, Type failure)
    {
        using var stop = new CancellationTokenSource(TimeSpan.FromSeconds(30));
        var printer = new FakePrinter(request => request is GetJobAttributesRequest ? null : Reply(status));
        var template = new SubscriptionTemplate { NotifyEvents = [NotifyEvents.JobConfigChanged] };

        await Assert.ThrowsAsync(failure, () => printer.WatchAsync(template).ToListAsync(stop.Token));
        await Assert.ThrowsAsync(failure, () => printer.GetJob(7).WatchAsync(template).ToListAsync(stop.Token));
    }

    private static IppMessage Subscribed() => Reply().Add(new SubscriptionAttributes { NotifySubscriptionId = 3 });

    private static IppMessage Events(params JobState[] states)
    {
        var reply = Reply();
        reply.Get<OperationAttributes>().NotifyGetInterval = 60;
        for (var i = 0; i < states.Length; i++)
            reply.Add(new EventNotificationAttributes { NotifySequenceNumber = i + 1, JobState = states[i] });
        return reply;
    }
}

namespace TypedIpp.Runtime.Tests.Client;

public class CupsTests
{
    [SkippableFact]
    public async Task A_production_ticket_is_stored_and_reads_back_equal()
    {
        using var cups = new PrivateCups();
        await cups.StartAsync();
        using var client = new IppClient(cups.Uri);
        var card = new MediaCol { MediaSizeName = Media.IsoA4_210x297mm, MediaType = MediaType.Cardstock };
        var ticket = new JobTemplate
        {
            Copies = 3,
            MediaCol = MediaCol.FromMedia(Media.IsoA4_210x297mm),
            CoverFront = new() { CoverType = CoverType.PrintFront, MediaCol = card },
            CoverBack = new() { CoverType = CoverType.PrintNone, MediaCol = card },
            InsertSheet =
            [
                new()
                {
                    InsertAfterPageNumber = 2,
                    InsertCount = 2,
                    Media = Media.FromName("Tab stock"),
                },
                new() { InsertAfterPageNumber = int.MaxValue, MediaCol = card },
            ],
            Overrides =
            [
                new()
                {
                    Sides = Sides.OneSided,
                    Pages = [new(1, 1), new(5, int.MaxValue)],
                    DocumentNumbers = [1],
                    MediaCol = card,
                },
            ],
        };

        var id = (await client.SendAsync(new PrintJobRequest { Job = ticket, Document = Source.Of("page") }))
            .Get<JobAttributes>()
            .JobId;
        var stored = (
            await client.SendAsync(new GetJobAttributesRequest { Operation = { JobId = id } })
        ).Get<JobAttributes>();

        Assert.All(ticket.Attributes, sent => Assert.Equal(sent.Values, stored.Attributes[sent.Name].Values));
        Assert.Equal(int.MaxValue, stored.Overrides[0].Pages[1].Upper);
    }

    [SkippableTheory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Under_the_stock_policy_a_user_manages_their_own_job_without_naming_themselves(bool usesSocket)
    {
        using var cups = new PrivateCups();
        await cups.StartAsync(hasStockPolicy: true);
        using var client = usesSocket ? OverSocket(cups) : new IppClient(cups.Uri);
        using var stranger = new IppClient(cups.Uri, new IppClientOptions { UserName = "stranger" });
        await stranger.SendAsync(Requests.Print());

        var job = (await client.SendAsync(Requests.Print())).Get<JobAttributes>();
        var mine = await client.SendAsync(new GetJobsRequest { Operation = { MyJobs = true } });
        var template = new SubscriptionTemplate
        {
            NotifyPullMethod = "ippget",
            NotifyEvents = ["job-state-changed", "job-completed"],
        };

        // cupsd tells a subscription to a queue nothing of a job that is held or cancelled before it starts.
        var wholeServer = new Uri(cups.Uri, "/");
        var subscribed = await client.SendAsync(
            new CreatePrinterSubscriptionsRequest
            {
                Operation = { PrinterUri = wholeServer },
                Subscriptions = [template],
            }
        );
        await client.SendAsync(new HoldJobRequest { Operation = { JobId = job.JobId } });
        var held = await client.SendAsync(new GetJobAttributesRequest { Operation = { JobUri = job.JobUri } });
        await client.SendAsync(new ReleaseJobRequest { Operation = { JobUri = job.JobUri } });
        var cancel = new CancelJobRequest { Operation = { JobId = job.JobId } };
        var refusal = await Assert.ThrowsAsync<HttpRequestException>(() => stranger.SendAsync(cancel));
        await client.SendAsync(cancel);
        var subscription = subscribed.Get<SubscriptionAttributes>().NotifySubscriptionId.Value;
        var notified = await client.SendAsync(
            new GetNotificationsRequest { Operation = { NotifySubscriptionIds = [subscription] } }
        );

        Assert.Equal([job.JobId], mine.GetAll<JobAttributes>().Select(listed => listed.JobId));
        Assert.Equal(JobState.PendingHeld, held.Get<JobAttributes>().JobState);
        Assert.Equal(Environment.UserName, held.Get<JobAttributes>().JobOriginatingUserName);
        Assert.Contains("HTTP 40", refusal.Message);
        var events = notified.Groups.Where(group => group.Tag == IppGroupTag.EventNotification).ToArray();
        Assert.All(events, group => Assert.Equal($"notify-job-id={job.JobId}", $"{group.Attributes["notify-job-id"]}"));

        // Held, pending and canceled (RFC 8011 §5.3.7).
        Assert.Equal(
            ["job-state=4", "job-state=3", "job-state=7"],
            events.Select(group => $"{group.Attributes["job-state"]}").Distinct()
        );
    }

    [SkippableFact]
    public async Task Over_its_socket_CUPS_knows_an_administrator_without_a_password()
    {
        using var cups = new PrivateCups();
        await cups.StartAsync(hasStockPolicy: true, makesUserAdministrator: true);
        using var client = OverSocket(cups);

        await client.SendAsync(new CupsRejectJobsRequest());
        var listed = await client.SendAsync(new CupsGetPrintersRequest());

        Assert.False(listed.Get<PrinterAttributes>().PrinterIsAcceptingJobs);
    }

    [SkippableFact]
    public async Task Under_the_stock_policy_a_job_brings_its_own_subscription()
    {
        using var cups = new PrivateCups();
        await cups.StartAsync(hasStockPolicy: true);
        using var client = new IppClient(cups.Uri);
        var print = Requests.Print();
        print.Subscriptions = [new() { NotifyPullMethod = "ippget", NotifyEvents = [NotifyEvents.JobStateChanged] }];

        var printed = await client.SendAsync(print);
        var id = printed.Get<JobAttributes>().JobId;
        var subscription = printed.Get<SubscriptionAttributes>().NotifySubscriptionId.Value;
        await client.SendAsync(new HoldJobRequest { Operation = { JobId = id } });
        var notified = await client.SendAsync(
            new GetNotificationsRequest { Operation = { NotifySubscriptionIds = [subscription] } }
        );

        var latest = notified.GetAll<EventNotificationAttributes>()[^1];
        Assert.Equal(id, latest.NotifyJobId);
        Assert.Equal(JobState.PendingHeld, latest.JobState);
    }

    // The URI keeps the private port, so that a fault in the client cannot reach the system's CUPS.
    private static IppClient OverSocket(PrivateCups cups) =>
        new(
            new UriBuilder(cups.Uri) { Host = "localhost" }.Uri,
            new IppClientOptions { UnixSocketPath = cups.SocketPath }
        );
}

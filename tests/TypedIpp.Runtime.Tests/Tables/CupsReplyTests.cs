using System.Collections;

namespace TypedIpp.Runtime.Tests.Tables;

/// <summary>The tables against what cupsd sends: each attribute has a property that reads it, and none is an error.</summary>
public sealed class CupsReplyTests : IDisposable
{
    private const string User = "ann";

    private readonly StockCups _cups = new();

    public void Dispose() => _cups.Dispose();

    [SkippableTheory]
    [InlineData("printers/press", PrinterType.Color | PrinterType.Duplex | PrinterType.Staple)]
    [InlineData("printers/raw", PrinterType.Bw)]
    [InlineData("classes/pool", PrinterType.Class)]
    public async Task A_printer_or_class_is_typed_and_clean(string path, PrinterType expected)
    {
        await _cups.StartAsync();
        var request = new GetPrinterAttributesRequest
        {
            Operation = { RequestedAttributes = ["all", "media-col-database"] },
        };

        var printer = (await SendAsync(path, request)).Get<PrinterAttributes>();

        Assert.Equal(expected, printer.PrinterType & expected);
        Assert.Equal(["none", "none"], printer.JobSheetsDefaultAsList.Select(banner => banner.ToString()));
    }

    [SkippableFact]
    public async Task The_lists_of_printers_and_classes_are_typed_and_clean()
    {
        await _cups.StartAsync();

        var printers = await SendAsync("", new CupsGetPrintersRequest());
        var classes = await SendAsync("", new CupsGetClassesRequest());
        var preferred = await SendAsync("", new CupsGetDefaultRequest());

        Assert.Equal(3, printers.GetAll<PrinterAttributes>().Count);
        Assert.Equal(["raw"], classes.Get<PrinterAttributes>().MemberNames);
        Assert.Equal("press", preferred.Get<PrinterAttributes>().PrinterName);
    }

    [SkippableTheory]
    [InlineData("printers/press", JobState.Pending)]
    [InlineData("printers/raw", JobState.Completed)]
    [InlineData("classes/pool", JobState.Completed)]
    public async Task A_job_is_typed_and_clean(string path, JobState state)
    {
        await _cups.StartAsync();
        var query = new GetJobAttributesRequest { Operation = { JobId = await PrintAsync(path) } };
        JobAttributes job = null;

        await Processes.WaitUntilAsync(
            async () =>
            {
                job = (await SendAsync(path, query)).Get<JobAttributes>();
                return job.JobState == state;
            },
            () => $"The job is {job.JobState}."
        );
        var list = new GetJobsRequest { Operation = { WhichJobs = "all", RequestedAttributes = ["all"] } };

        Assert.Equal("application/pdf", job.DocumentFormat);
        Assert.Equal("application/pdf", job.DocumentFormatDetected);
        Assert.Single((await SendAsync(path, list)).GetAll<JobAttributes>());
    }

    [SkippableFact]
    public async Task A_job_takes_and_returns_a_banner_for_each_end()
    {
        await _cups.StartAsync();
        JobSheets[] banners = [JobSheets.FromName("none"), JobSheets.FromName("standard")];

        var id = await PrintAsync("printers/press", new JobTemplate { JobSheetsAsList = banners });
        var reply = await SendAsync("printers/press", new GetJobAttributesRequest { Operation = { JobId = id } });

        Assert.Equal(banners, reply.Get<JobAttributes>().JobSheetsAsList);
    }

    [SkippableFact]
    public async Task Subscriptions_and_their_events_are_typed_and_clean()
    {
        await _cups.StartAsync();
        var subscribe = new CreatePrinterSubscriptionsRequest
        {
            Subscriptions = [new() { NotifyPullMethod = "ippget", NotifyEvents = [NotifyEvents.All] }],
        };
        var id = (await SendAsync("", subscribe)).Get<SubscriptionAttributes>().NotifySubscriptionId.Value;
        var jobId = await PrintAsync("printers/press");
        await SendAsync("printers/press", new CancelJobRequest { Operation = { JobId = 0 } });
        await PrintAsync("printers/raw");

        var one = await SendAsync(
            "",
            new GetSubscriptionAttributesRequest { Operation = { NotifySubscriptionId = id } }
        );
        var all = await SendAsync("", new GetSubscriptionsRequest());
        var reply = await SendAsync("", new GetNotificationsRequest { Operation = { NotifySubscriptionIds = [id] } });

        var events = reply.GetAll<EventNotificationAttributes>();
        var canceled = events.Last(notification => notification.NotifyJobId == jobId);
        Assert.Equal(User, one.Get<SubscriptionAttributes>().NotifySubscriberUserName);
        Assert.NotEmpty(all.GetAll<SubscriptionAttributes>());
        Assert.Equal(JobState.Canceled, canceled.JobState);
        Assert.Equal("report", canceled.JobName);
        Assert.Equal("press", canceled.PrinterName);
        Assert.Contains(events, notification => notification.NotifySubscribedEvent == NotifyEvents.PrinterStateChanged);
    }

    private static void AssertTyped(IppView view) => Assert.All(view.Attributes, attribute =>
        {
            var plainName = attribute.Name.Replace("-", "");
            var properties = TypedReads
                .PropertiesOf(view.GetType())
                .Where(property => IsFormOf(plainName, property.Name))
                .ToArray();
            Assert.True(properties.Length > 0, $"{view.GetType().Name} has no property for {attribute.Name}.");
            if (attribute.Values.Any(value => value.Tag < IppTag.Integer))
                return;

            var fullest = properties.Select(property => ItemsOf(property.GetValue(view))).MaxBy(items => items.Length);
            Assert.True(fullest.Length == attribute.Values.Count, $"No property reads all of {attribute}.");
            Assert.All(fullest.OfType<IppView>(), AssertTyped);
        });

    private static bool IsFormOf(string plainName, string property) =>
        property.Equals(plainName, StringComparison.OrdinalIgnoreCase)
        || property.StartsWith($"{plainName}As", StringComparison.OrdinalIgnoreCase);

    private static object[] ItemsOf(object value) =>
        value switch
        {
            null => [],
            string or byte[] or IppView => [value],
            IEnumerable items => [.. items.Cast<object>()],
            _ => [value],
        };

    private async Task<int> PrintAsync(string path, JobTemplate ticket = null)
    {
        var request = new PrintJobRequest
        {
            Operation =
            {
                JobName = "report",
                DocumentName = "report.pdf",
                Compression = Compression.None,
                DocumentNaturalLanguage = "de",
                RequestingUserUri = new Uri("mailto:ann@p.example"),
            },
            Job = ticket ?? new(),
            Subscriptions = [new() { NotifyPullMethod = "ippget", NotifyEvents = [NotifyEvents.JobCompleted] }],
            Document = new MemoryStream("%PDF page"u8.ToArray()),
        };
        return (await SendAsync(path, request)).Get<JobAttributes>().JobId.Value;
    }

    private async Task<IppMessage> SendAsync(string path, IppRequest<OperationAttributes> request)
    {
        using var client = _cups.ClientFor(path);
        request.Operation.RequestingUserName = User;

        var reply = await client.SendAsync(request);

        var views = TypedReads.Views(reply).ToArray();
        var violations = IppModel.Schema.Validate(reply).Concat(views.SelectMany(view => view.Validate()));
        var errors = violations.Where(violation => violation.Severity == IppSeverity.Error);
        Assert.True(!errors.Any(), string.Join("\n", errors.Select(error => error.Message).Distinct()));
        Assert.All(views, AssertTyped);
        return reply;
    }
}

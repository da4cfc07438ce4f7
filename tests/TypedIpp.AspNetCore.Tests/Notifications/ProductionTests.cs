using static TypedIpp.AspNetCore.Tests.TestPrinter;

namespace TypedIpp.AspNetCore.Tests.Notifications;

public class ProductionTests
{
    private const string A3 = "iso_a3_297x420mm";
    private const string A4 = "iso_a4_210x297mm";
    private const string A5 = "iso_a5_148x210mm";
    private const string Letter = "na_letter_8.5x11in";

    private static readonly string[] Counters =
    [
        "impressions-completed-current-copy",
        "sheet-completed-copy-number",
        "sheet-completed-document-number",
    ];

    // RFC 3381 §4: the current copy's impressions, the copy and the document, after each of 18 impressions.
    [Theory]
    [InlineData(
        "uncollated",
        "single-document",
        3,
        "111 121 131 211 221 231 311 321 331 112 122 132 212 222 232 312 322 332"
    )]
    [InlineData(
        "collated",
        "separate-documents-collated-copies",
        4,
        "111 211 311 112 212 312 121 221 321 122 222 322 131 231 331 132 232 332"
    )]
    [InlineData(
        "collated",
        "separate-documents-uncollated-copies",
        5,
        "111 211 311 121 221 321 131 231 331 112 212 312 122 222 322 132 232 332"
    )]
    public async Task The_client_sees_the_counters_of_each_collation(
        string collate,
        string handling,
        int type,
        string table
    )
    {
        var ticket = new JobTemplate
        {
            Copies = 3,
            SheetCollate = collate,
            MultipleDocumentHandling = handling,
        };
        var expected = table
            .Split(' ')
            .Select((row, index) => $"{type} {index + 1} {row[0]} {row[1]} {row[2]}")
            .ToArray();
        foreach (var reportsSteps in new[] { true, false })
        {
            await using var printer = await StartAsync(Planning(reportsSteps, 3, 3));
            var job = await PrintHeldAsync(printer, ticket, new IppDocument(Text()));

            var progress = await ReleaseAndWatchAsync(printer, job);

            Assert.Equal(
                expected,
                progress.Select(step => step.Row(["job-collation-type", "job-impressions-completed", .. Counters]))
            );
            Assert.Equal("6 18 18", Sizes(await printer.JobAsync(job.Id)));
        }
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_production_ticket_shows_its_progress_and_keeps_its_actual_values(bool reportsSteps)
    {
        using var scratch = new Scratch();
        var options = new IppPrinterOptions { SpoolFolder = scratch.PathOf("spool") };
        var ticket = new JobTemplate
        {
            Copies = 2,
            Media = A4,
            MultipleDocumentHandling = "separate-documents-collated-copies",
            CoverFront = new() { CoverType = CoverType.PrintNone, Media = A3 },
            InsertSheet = [new() { InsertAfterPageNumber = 1, Media = A5 }],
            Overrides =
            [
                new()
                {
                    Pages = [new IppRange(2, 2)],
                    DocumentNumbers = [new IppRange(1, 1)],
                    Media = Letter,
                },
            ],
        };
        var second = new IppDocument(Text()) { Template = { NumberUp = 2 } };
        await using (var printer = await StartAsync(Planning(reportsSteps, 3, 2), options))
        {
            var job = await PrintHeldAsync(printer, ticket, second);
            Assert.Equal(IppOutOfBand.Unknown, (await ActualAsync(printer)).Attributes["copies-actual"].OutOfBand);

            var progress = await ReleaseAndWatchAsync(printer, job);

            Assert.Empty(job.UnsupportedAttributes);
            Assert.Equal(
                Enumerable.Range(1, progress.Count).Select(count => $"{count}"),
                progress.Select(step => step.Row("job-impressions-completed"))
            );
            Assert.Equal(
                ["1 1", "1 2", "2 1", "2 2"],
                progress.Select(step => step.Row(Counters[1], Counters[2])).Distinct()
            );
            CheckActual(await ActualAsync(printer));
        }

        await using var restarted = await StartAsync(options: options);
        CheckActual(await ActualAsync(restarted));

        static void CheckActual(JobAttributes actual)
        {
            Assert.Equal([2], actual.CopiesActual);
            Assert.Equal(["1", "2"], actual.Texts("number-up-actual"));
            Assert.Contains(A4, actual.Texts("media-actual"));
            Assert.Contains(Letter, actual.Texts("media-actual"));
            Assert.Contains(A3, actual.Attributes["cover-front-actual"].ToString());
            Assert.Contains(A5, actual.Attributes["insert-sheet-actual"].ToString());
            Assert.Contains(Letter, actual.Attributes["overrides-actual"].ToString());
            Assert.All(actual.Attributes, attribute => Assert.EndsWith("-actual", attribute.Name));
        }
    }

    [Fact]
    public async Task A_handler_that_gives_no_counts_completes_its_job()
    {
        await using var printer = await StartAsync();
        var job = await PrintHeldAsync(printer, new() { Copies = 2 }, new IppDocument(Text()));

        Assert.Empty(await ReleaseAndWatchAsync(printer, job));
        Assert.Equal(IppOutOfBand.Unknown, (await ActualAsync(printer)).Attributes["copies-actual"].OutOfBand);
    }

    // RFC 8011 §5.3.17: the impressions do not count the copies, and the sheets do.
    [Fact]
    public async Task The_final_counters_are_the_last_step_of_the_plan()
    {
        var random = new Random(3381);
        string[] handlings =
        [
            "single-document",
            "single-document-new-sheet",
            "separate-documents-collated-copies",
            "separate-documents-uncollated-copies",
        ];
        int[] pages = [];
        JobPlan plan = null;
        await using var printer = await StartAsync((job, _) => Task.FromResult(plan = job.Plan(pages)));
        for (var round = 0; round < 40; round++)
        {
            pages = [random.Next(1, 6), random.Next(1, 6)];
            var copies = random.Next(1, 6);
            var handling = random.Next(handlings.Length);
            var ticket = new JobTemplate
            {
                Copies = copies,
                Sides = random.Next(2) == 0 ? Sides.OneSided : Sides.TwoSidedLongEdge,
                MultipleDocumentHandling = handlings[handling],
                SheetCollate = handling < 2 && random.Next(2) == 0 ? "uncollated" : "collated",
            };
            if (random.Next(2) == 0)
                ticket.CoverBack = new() { CoverType = CoverType.PrintNone, Media = A3 };

            var job = await printer.Client.PrintAsync([new IppDocument(Text()), new IppDocument(Text())], ticket);
            var done = await printer.UntilAsync(job.Id, JobState.Completed);

            Assert.Equal($"{plan.Progress.Last()}", done.Attributes.Row(["job-impressions-completed", .. Counters]));
            Assert.Equal($"{pages.Sum()} {pages.Sum() * copies} {plan.Sheets.Count()}", Sizes(done));
        }
    }

    private static string Sizes(JobAttributes job) =>
        job.Attributes.Row("job-impressions", "job-impressions-completed", "job-media-sheets");

    private static Func<IppPrinterJob, CancellationToken, Task> Planning(bool reportsSteps, params int[] pageCounts) =>
        (job, _) =>
        {
            var plan = job.Plan(pageCounts);
            foreach (var step in plan.Progress.Where(step => reportsSteps))
                job.Report(step);

            return Task.CompletedTask;
        };

    private static async Task<IppJob> PrintHeldAsync(TestPrinter printer, JobTemplate ticket, IppDocument second)
    {
        ticket.JobHoldUntil = JobHoldUntil.Indefinite;
        return await printer.Client.PrintAsync([new IppDocument(Text()), second], ticket);
    }

    /// <summary>Returns the job's progress events. It is released only once the client has subscribed.</summary>
    private static async Task<List<IppAttributeCollection>> ReleaseAndWatchAsync(TestPrinter printer, IppJob job)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        var watching = job.WatchAsync().ToListAsync(patience.Token);
        await UntilAsync(async () =>
        {
            var reply = await printer.AskAsync(Asking.GetSubscriptions, $"integer notify-job-id {job.Id}");
            return reply.Find(IppGroupTag.Subscription) is not null;
        });
        await printer.Client.GetJob(job.Id).ReleaseAsync();

        var events = await watching;
        Assert.Equal(JobState.Completed, events[^1].JobState);
        Assert.Equal("", string.Join("\n", events.SelectMany(one => one.Validate()).Take(8)));
        return
        [
            .. events.Select(one => one.Attributes).Where(one => one.Row("notify-subscribed-event") == "job-progress"),
        ];
    }

    private static async Task<JobAttributes> ActualAsync(TestPrinter printer)
    {
        var request = new GetJobAttributesRequest
        {
            Operation = { JobId = 1, RequestedAttributes = [RequestedAttributes.JobActual] },
        };
        return (await printer.Client.GetJobAttributesAsync(request)).Job;
    }
}

using System.IO.Pipelines;
using System.Net;
using System.Text;
using TypedIpp.Runtime.Tests.Client;
using static TypedIpp.Runtime.Tests.Jobs.FakePrinter;

namespace TypedIpp.Runtime.Tests.Jobs;

/// <summary>What the everyday calls put in their requests, and how they meet odd clients, replies and streams.</summary>
public class SubmissionTests
{
    private static readonly byte[] Page = "page"u8.ToArray();
    private static readonly byte[] Long = Encoding.ASCII.GetBytes(string.Join(" ", Enumerable.Range(0, 5000)));
    private static readonly TimeSpan Limit = TimeSpan.FromSeconds(30);

    [Theory]
    [InlineData(true, typeof(IppStatusException))]
    [InlineData(false, typeof(InvalidOperationException))]
    public async Task A_refusal_or_null_that_a_fake_returns_is_a_failure(bool answers, Type failure)
    {
        var client = new Fake((_, _) => Task.FromResult(answers ? Reply(StatusCode.ServerErrorBusy) : null));

        await Assert.ThrowsAsync(failure, () => client.PrintAsync(Page, null, new() { BusyLimit = TimeSpan.Zero }));
        await Assert.ThrowsAsync(failure, () => client.GetJob(7).CancelAsync());
        await Assert.ThrowsAsync(failure, () => client.ListJobsAsync().ToListAsync());
        await Assert.ThrowsAsync(failure, () => client.DescribeAsync());
    }

    [Theory]
    [InlineData(4, 7)]
    [InlineData(3, null)]
    public async Task A_cancelled_upload_awaits_its_ID_only_after_the_last_byte(int bytesRead, int? cancelledJob)
    {
        using var stop = new CancellationTokenSource();
        int? cancelled = null;
        var client = new Fake(
            async (request, token) =>
            {
                cancelled = (request as CancelJobRequest)?.Operation.JobId;
                (request as PrintJobRequest)?.Document.ReadExactly(new byte[bytesRead]);
                await stop.CancelAsync();
                token.ThrowIfCancellationRequested();
                return Job(JobState.Pending);
            }
        );

        var failure = await Assert.ThrowsAnyAsync<OperationCanceledException>(() =>
            client.PrintAsync(Page, stop.Token)
        );

        Assert.Equal(cancelledJob, cancelled);
        Assert.Equal(stop.Token, failure.CancellationToken);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_later_reply_does_not_change_the_ID(bool isZero)
    {
        var odd = Job(JobState.Pending);
        odd.Groups[^1].Attributes.Set("job-id", isZero ? (IppValue)0 : (IppValue)IppOutOfBand.NoValue);
        var printer = new FakePrinter(request => request is SendDocumentRequest ? odd : null);

        var job = await printer.PrintAsync([Page, Page]);

        Assert.Equal([7, 7], printer.All<SendDocumentRequest>().Select(sent => sent.Operation.JobId));
        Assert.Equal((7, 7), (job.Id, job.Attributes.JobId));
    }

    [Theory]
    [InlineData("pdf", 1, true, 1)]
    [InlineData(null, 0, true, 1)]
    [InlineData(null, 0, false, 4)]
    [InlineData(null, 1, true, 4)]
    public async Task A_later_documents_fault_is_found_before_the_job_is_made(
        string format,
        int numberUp,
        bool validates,
        int requests
    )
    {
        var sent = 0;
        using var handler = new FakeHandler(_ =>
        {
            sent++;
            return new(HttpStatusCode.OK) { Content = new ByteArrayContent(Job(JobState.Pending).Encode()) };
        });
        using var client = new IppClient(
            "ipp://printer.invalid/",
            new() { Handler = handler, ValidatesRequests = validates }
        );
        var last = new IppDocument(Page) { Format = format, Template = { NumberUp = numberUp } };

        var failure = await Record.ExceptionAsync(() => client.PrintAsync([Page, last]));

        Assert.Equal(requests, sent);
        Assert.Equal(requests == 1 ? typeof(IppValidationException) : null, failure?.GetType());
    }

    [Fact]
    public async Task One_producer_can_fill_bounded_pipes_in_turn()
    {
        var bounded = new PipeOptions(pauseWriterThreshold: 100, resumeWriterThreshold: 50);
        Pipe[] pipes = [new(bounded), new(bounded)];
        var printer = new FakePrinter();

        var printing = printer.PrintAsync(pipes.Select(pipe => pipe.Reader.AsStream()));
        foreach (var pipe in pipes)
        {
            await pipe.Writer.WriteAsync(Long).AsTask().WaitAsync(Limit);
            await pipe.Writer.CompleteAsync();
        }

        await printing;
        Assert.Equal([Long, Long], printer.Taken);
    }

    [Fact]
    public async Task A_later_pipe_that_is_empty_cancels_the_job()
    {
        var printer = new FakePrinter();

        await Assert.ThrowsAsync<ArgumentException>(() => printer.PrintAsync([Page, Source.Of("")]));

        Assert.IsType<CancelJobRequest>(printer.Seen[^1]);
    }

    [Fact]
    public async Task A_read_that_outlives_a_refused_attempt_takes_nothing_from_the_next()
    {
        var document = new SlowStream(Long);
        var taken = new MemoryStream();
        Stream refused = null;
        Task abandoned = null;
        var client = new Fake(
            async (request, token) =>
            {
                var data = ((PrintJobRequest)request).Document;
                if (refused is null)
                {
                    refused = data;
                    document.Delay = TimeSpan.FromMilliseconds(300);
                    abandoned = data.ReadAsync(new byte[100], 0, 100, token);
                    return Reply(StatusCode.ServerErrorBusy);
                }

                await abandoned;
                Assert.Throws<IOException>(() => refused.ReadByte());
                data.CopyTo(taken);
                return Job(JobState.Pending);
            }
        );

        await client.PrintAsync(document);

        Assert.Equal(Long, taken.ToArray());
    }

    [Fact]
    public async Task Every_page_has_the_lists_version()
    {
        var printer = new FakePrinter();

        await printer.ListJobsAsync(new() { Version = IppVersion.V1p1 }).ToListAsync();

        Assert.Equal([IppVersion.V1p1, IppVersion.V1p1], printer.Seen.Select(sent => sent.Version));
    }

    [Fact]
    public async Task What_any_request_takes_is_in_every_request()
    {
        var printer = new FakePrinter();
        var options = new IppPrintOptions { Operation = { OriginalRequestingUserName = "ann", JobName = "a" } };

        var job = await printer.PrintAsync([Page, Page], null, options);
        await job.RefreshAsync();

        var groups = printer.Seen.Select(sent => sent.ToMessage().Get<OperationAttributes>()).ToArray();
        Assert.Equal(Enumerable.Repeat("ann", 5), groups.Select(group => group.OriginalRequestingUserName));
        Assert.Single(groups, group => group.JobName is not null);
    }

    [Fact]
    public async Task Bytes_and_files_are_documents()
    {
        using var files = new Scratch();
        var printer = new FakePrinter();

        await printer.PrintAsync(Page, new() { Copies = 2 });
        await printer.PrintAsync(new FileInfo(files.Write("file.txt", "page")), new() { Copies = 2 });
        await printer.PrintAsync(new IppDocument(Page) { Name = "bytes" });

        Assert.Equal([Page, Page, Page], printer.Taken);
        Assert.Equal(
            [null, "file.txt", "bytes"],
            printer.All<PrintJobRequest>().Select(sent => sent.Operation.JobName)
        );
    }

    [Fact]
    public async Task A_job_shows_its_state_and_is_held_until_a_period()
    {
        var printer = new FakePrinter();
        var job = await printer.PrintAsync(Page);

        await job.HoldAsync(JobHoldUntil.Night);
        await job.HoldAsync(CancellationToken.None);

        Assert.Equal(JobState.Pending, job.State);
        Assert.Equal(
            ["7 night", "7 "],
            printer.All<HoldJobRequest>().Select(sent => $"{sent.Operation.JobId} {sent.Operation.JobHoldUntil}")
        );
    }

    [Fact]
    public async Task A_job_names_the_client_that_was_disposed()
    {
        using var handler = new FakeHandler(_ => new(HttpStatusCode.NotFound));
        var client = new IppClient(new Uri("ipp://printer.invalid/"), handler);
        var job = client.GetJob(7);
        client.Dispose();

        var failure = await Assert.ThrowsAsync<ObjectDisposedException>(() => job.WaitAsync());

        Assert.Equal(nameof(IppClient), failure.ObjectName);
    }

    private sealed class Fake(Func<IppRequest, CancellationToken, Task<IppMessage>> answer) : IIppClient
    {
        public Task<IppMessage> SendAsync(IppRequest request, CancellationToken cancellationToken = default) =>
            answer(request, cancellationToken);
    }
}

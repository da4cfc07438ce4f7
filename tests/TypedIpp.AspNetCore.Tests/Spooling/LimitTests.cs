using System.IO.Compression;
using System.Net.Sockets;
using static TypedIpp.AspNetCore.Tests.Spooling.Steps;
using static TypedIpp.AspNetCore.Tests.TestPrinter;

namespace TypedIpp.AspNetCore.Tests.Spooling;

public class LimitTests
{
    private static readonly TimeSpan Minute = TimeSpan.FromMinutes(1);

    private readonly Tray _tray = new();
    private readonly SetClock _clock = new();

    [Fact]
    public async Task Too_many_attribute_bytes_make_no_job()
    {
        await using var printer = await StartAsync(options: new() { MaxAttributeBytes = 1024 });
        var request = printer.Raw(Codes.PrintJob);
        request.Groups[0].Attributes.Set("vendor-note", IppValue.FromText(new string('x', 1000)));
        request.Document = Text();

        await RefusedAsync(StatusCode.ClientErrorRequestEntityTooLarge, () => printer.Client.SendAsync(request));

        Assert.Equal(1, await printer.PrintAsync());
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_document_may_have_the_most_bytes_and_no_more(bool isCompressed)
    {
        await using var printer = await StartAsync(_tray.TakeAsync, new() { MaxDocumentBytes = 1000 });
        Task<PrintJobResponse> SendAsync(int length)
        {
            var text = Text(new string('x', length));
            var compression = isCompressed ? Compression.Gzip : Compression.None;
            return printer.Client.PrintJobAsync(
                new() { Operation = { Compression = compression }, Document = isCompressed ? Gzip(text) : text }
            );
        }

        await RefusedAsync(StatusCode.ClientErrorRequestEntityTooLarge, () => SendAsync(1001));
        Assert.Empty(printer.Files("document-*"));
        var accepted = await SendAsync(1000);

        await printer.UntilAsync(accepted.Job.JobId.Value, JobState.Completed);
        Assert.Equal(1000, Assert.Single(_tray.Jobs).Documents[0].Length);
    }

    [Fact]
    public async Task A_full_queue_is_busy_until_a_job_ends()
    {
        await using var printer = await StartAsync(Stuck, new() { MaxQueuedJobs = 3 });
        var client = printer.Client;
        Task<IppMessage> SendAsync(int _)
        {
            var request = printer.Raw(Codes.PrintJob);
            request.Document = Text();
            return client.ReplyToAsync(request);
        }

        var replies = await Task.WhenAll(Enumerable.Range(0, 12).Select(SendAsync));

        Assert.Equal(9, replies.Count(reply => (StatusCode)reply.Code == StatusCode.ServerErrorBusy));
        await RefusedAsync(StatusCode.ServerErrorBusy, () => printer.CreateAsync());
        await printer.CancelAsync(2);
        Assert.Equal(4, await printer.PrintAsync());
    }

    [Fact]
    public async Task A_document_too_many_is_refused()
    {
        await using var printer = await StartAsync(_tray.TakeAsync, new() { MaxDocumentsPerJob = 2 });
        foreach (var id in new[] { await printer.CreateAsync(), await printer.CreateAsync() })
        {
            await printer.AddAsync(id, "a");
            await printer.AddAsync(id, "b");
        }

        await RefusedAsync(StatusCode.ServerErrorTooManyDocuments, () => printer.AddAsync(1, "c", isLast: true));
        await printer.AddAsync(2, "", isLast: true);

        await printer.UntilAsync(2, JobState.Completed);
        Assert.Equal([JobStateReasons.JobIncoming], (await printer.JobAsync(1)).JobStateReasons);
        Assert.Equal(["2 a b"], _tray.Lines);
    }

    [Fact]
    public async Task The_jobs_that_ended_first_are_forgotten_first()
    {
        await using var printer = await StartAsync(Stuck, new() { MaxFinishedJobs = 2 }, _clock.Install);
        for (var count = 0; count < 4; count++)
            await printer.PrintAsync(Held);

        foreach (var id in new[] { 3, 2, 4 })
        {
            _clock.Advance(Minute);
            await printer.CancelAsync(id);
        }

        await printer.UntilListedAsync(1, 2, 4);
        Assert.Equal(3, printer.Files("record").Length);
    }

    [Fact]
    public async Task A_finished_job_expires_and_a_held_one_does_not()
    {
        await using var printer = await StartAsync(null, new() { FinishedJobLifetime = 60 * Minute }, _clock.Install);
        await printer.PrintAsync(Held);
        await printer.UntilAsync(await printer.PrintAsync(), JobState.Completed);
        _clock.Advance(Minute);
        await printer.UntilAsync(await printer.PrintAsync(), JobState.Completed);

        _clock.Advance(59 * Minute);

        await printer.UntilListedAsync(1, 3);
        await RefusedAsync(StatusCode.ClientErrorNotFound, () => printer.JobAsync(2));
    }

    [Fact]
    public async Task A_job_whose_next_document_never_comes_is_aborted()
    {
        await using var printer = await StartAsync(null, new() { DocumentTimeout = 2 * Minute }, _clock.Install);
        var busy = await printer.CreateAsync();
        var forgotten = await printer.CreateAsync();
        _clock.Advance(Minute);
        await printer.AddAsync(busy, "a");

        _clock.Advance(Minute);

        var job = await printer.UntilAsync(forgotten, JobState.Aborted);
        Assert.Equal([JobStateReasons.SubmissionInterrupted], job.JobStateReasons);
        Assert.Equal(JobState.Pending, (await printer.JobAsync(busy)).JobState);
        _clock.Advance(Minute);
        await printer.UntilAsync(busy, JobState.Aborted);
        Assert.Empty(printer.Files("document-*"));
    }

    [Fact]
    public async Task A_slow_upload_outlasts_the_wait_for_a_document()
    {
        await using var printer = await StartPatientAsync();
        using var upload = await HalfUpload.StartAsync(printer);
        await Until(() => printer.Files("document-*").Length == 1);
        var forgotten = await printer.CreateAsync();

        _clock.Advance(60 * Minute);
        await printer.UntilAsync(forgotten, JobState.Aborted);
        await upload.SendAsync("Rest"u8.ToArray());

        await printer.UntilAsync(1, JobState.Completed);
        Assert.Equal(["1 HalfRest"], _tray.Lines);
    }

    [Fact]
    public async Task A_silent_client_loses_its_job()
    {
        await using var printer = await StartAsync(_tray.TakeAsync, new() { SilenceTimeout = TimeSpan.FromSeconds(3) });

        using var upload = await HalfUpload.StartAsync(printer);

        Assert.Equal(StatusCode.ClientErrorTimeout, await HalfUpload.StatusAsync(upload));
        await CheckEndsUnprintedAsync(printer, JobState.Aborted);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_connection_cut_in_an_upload_aborts_the_job(bool isReset)
    {
        await using var printer = await StartPatientAsync();
        using var upload = await HalfUpload.StartAsync(printer);

        if (isReset)
            upload.Close(timeout: 0);
        else
            upload.Shutdown(SocketShutdown.Both);

        await CheckEndsUnprintedAsync(printer, JobState.Aborted);
    }

    [Fact]
    public async Task Cancel_job_ends_an_upload()
    {
        await using var printer = await StartPatientAsync();
        using var upload = await HalfUpload.StartAsync(printer);
        await Until(() => printer.Files("document-*").Length == 1);

        await printer.CancelAsync(1);

        Assert.Equal(StatusCode.ServerErrorJobCanceled, await HalfUpload.StatusAsync(upload));
        await CheckEndsUnprintedAsync(printer, JobState.Canceled);
    }

    private static MemoryStream Gzip(Stream plain)
    {
        var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Optimal, leaveOpen: true))
            plain.CopyTo(gzip);

        packed.Position = 0;
        return packed;
    }

    private Task<TestPrinter> StartPatientAsync() =>
        StartAsync(_tray.TakeAsync, new() { SilenceTimeout = Timeout.InfiniteTimeSpan }, _clock.Install);

    private async Task CheckEndsUnprintedAsync(TestPrinter printer, JobState state)
    {
        await printer.UntilAsync(1, state);
        await Until(() => printer.Files("document-*").Length == 0);
        await printer.UntilAsync(await printer.PrintAsync(), JobState.Completed);
        Assert.Equal(["2 Hello"], _tray.Lines);
    }
}

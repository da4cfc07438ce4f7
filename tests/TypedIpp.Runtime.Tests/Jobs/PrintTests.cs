using System.Text;
using static TypedIpp.Runtime.Tests.Jobs.FakePrinter;

namespace TypedIpp.Runtime.Tests.Jobs;

public class PrintTests
{
    private static readonly string LongPdf = "%PDF-1.7\n" + new string('x', 10_000);

    [Theory]
    [InlineData("%PDF-1.7\n", "application/pdf")]
    [InlineData("\r\n\0junk%PDF-2.0\n", "application/pdf")]
    [InlineData("\u00EF\u00BB\u00BF\r\n%PDF-1.4\n", "application/pdf")]
    [InlineData("A PDF starts with %PDF-1.7 or so.", "text/plain")]
    [InlineData("Its first line is:\n%PDF-2.0\n", "text/plain")]
    [InlineData("%PDF-1.7\n%PCLm 1.0\n", "application/PCLm")]
    [InlineData("%!PS-Adobe-3.0\n", "application/postscript")]
    [InlineData("\u001B%-12345X@PJL ENTER LANGUAGE=POSTSCRIPT\r\n%!PS", "application/postscript")]
    [InlineData("\u001B%-12345X@PJL ENTER LANGUAGE=PCL\r\n\u001BE", "application/vnd.hp-PCL")]
    [InlineData("\u001BE\u001B&l0O", "application/vnd.hp-PCL")]
    [InlineData("\u00FF\u00D8\u00FF\u00E0", "image/jpeg")]
    [InlineData("\u0089PNG\r\n\u001A\n", "image/png")]
    [InlineData("II*\0", "image/tiff")]
    [InlineData("MM\0*", "image/tiff")]
    [InlineData("GIF89a", "image/gif")]
    [InlineData("RaS2PwgRaster\0", "image/pwg-raster")]
    [InlineData("UNIRAST\0", "image/urf")]
    [InlineData("Gr\u00C3\u00BC\u00C3\u009Fe\r\n\f", "text/plain")]
    [InlineData("PK\u0003\u0004%PDF-1.7", "application/octet-stream")]
    [InlineData("\0\u0001\u0002", "application/octet-stream")]
    public async Task The_format_is_told_from_the_content(string start, string format)
    {
        var content = start + new string(' ', 5000);
        var printer = new FakePrinter();

        await printer.PrintAsync(Bytes(content));
        await printer.PrintAsync(Source.Of(content));

        Assert.Equal([format, format], printer.All<PrintJobRequest>().Select(sent => sent.Operation.DocumentFormat));
        Assert.Equal([content, content], printer.Taken.Select(Encoding.Latin1.GetString));
    }

    [Fact]
    public async Task A_file_is_one_request_that_bears_its_name_and_leaves_the_ticket_alone()
    {
        using var files = new Scratch();
        var printer = new FakePrinter();
        var ticket = new JobTemplate { Copies = 2 };

        var job = await printer.PrintAsync(files.Write("report.pdf", LongPdf), ticket);

        var sent = Assert.IsType<PrintJobRequest>(Assert.Single(printer.Seen));
        Assert.Equal(("report.pdf", 2), (sent.Operation.JobName, sent.Job.Copies));
        Assert.Equal((7, "ipp://printer/7", JobState.Pending), (job.Id, $"{job.Uri}", job.Attributes.JobState));
        Assert.Single(ticket.Attributes);
    }

    [Fact]
    public async Task A_name_that_is_too_long_is_cut_between_characters()
    {
        var printer = new FakePrinter();

        await printer.PrintAsync(new IppDocument(Bytes("a")) { Name = string.Concat(Enumerable.Repeat("😀", 200)) });

        Assert.Equal(string.Concat(Enumerable.Repeat("😀", 63)), printer.All<PrintJobRequest>()[0].Operation.JobName);
    }

    [Fact]
    public async Task A_stream_is_sent_from_its_position_and_put_back()
    {
        var printer = new FakePrinter();
        var stream = Bytes("skip%!PS");
        stream.Position = 4;

        await printer.PrintAsync([stream, stream], CancellationToken.None);

        Assert.Equal(["%!PS", "%!PS"], printer.Taken.Select(Encoding.Latin1.GetString));
        Assert.Equal(4, stream.Position);
    }

    [Fact]
    public async Task Several_documents_share_out_the_operation_attributes()
    {
        var printer = new FakePrinter();
        var progress = new Reports<long>();
        var options = new IppPrintOptions
        {
            JobName = "Both",
            Progress = progress,
            Operation =
            {
                RequestingUserName = "ann",
                JobPassword = [1],
                JobPasswordEncryption = "none",
                DocumentPassword = [2],
            },
        };

        var job = await printer.PrintAsync(
            [Bytes("abc"), new IppDocument(Bytes("de")) { Format = "text/html", Template = { NumberUp = 2 } }],
            new() { Copies = 3 },
            options
        );
        await job.CancelAsync();

        var created = Assert.Single(printer.All<CreateJobRequest>());
        var sent = printer.All<SendDocumentRequest>();
        Assert.Equal(("Both", 3), (created.Operation.JobName, created.Job.Copies));
        Assert.Equal([1], created.Operation.JobPassword);
        Assert.Null(created.Operation.DocumentPassword);
        Assert.All(sent, one => Assert.Equal((7, 2), (one.Operation.JobId, (int)one.Operation.DocumentPassword[0])));
        Assert.Equal([false, true], sent.Select(one => one.Operation.LastDocument));
        Assert.Equal(["text/plain", "text/html"], sent.Select(one => one.Operation.DocumentFormat));
        Assert.Equal([null, 2], sent.Select(one => one.DocumentTemplate.NumberUp));
        Assert.Equal("ann", printer.All<CancelJobRequest>()[0].Operation.RequestingUserName);
        Assert.Equal([3, 5], progress);
    }

    [Fact]
    public async Task A_printer_for_single_documents_gets_no_job_of_two()
    {
        var printer = new FakePrinter(_ =>
            Reply().Add(new PrinterAttributes { MultipleDocumentJobsSupported = false })
        );

        await Assert.ThrowsAsync<NotSupportedException>(() => printer.PrintAsync(new[] { Bytes("a"), Bytes("b") }));

        Assert.IsType<GetPrinterAttributesRequest>(Assert.Single(printer.Seen));
    }

    [Fact]
    public async Task A_missing_or_empty_document_sends_nothing()
    {
        using var files = new Scratch();
        var printer = new FakePrinter();
        List<string> paths = [files.Write("a", "a"), files.PathOf("b")];

        await Assert.ThrowsAsync<FileNotFoundException>(() => printer.PrintAsync(paths));
        await Assert.ThrowsAsync<ArgumentException>(() => printer.PrintAsync([paths[0], Bytes("")]));
        await Assert.ThrowsAsync<ArgumentException>(() => printer.PrintAsync(Array.Empty<string>()));

        Assert.Empty(printer.Seen);
        File.Open(paths[0], FileMode.Open, FileAccess.Write, FileShare.None).Dispose();
    }

    [Fact]
    public async Task An_unfinished_job_is_cancelled_and_the_first_failure_wins()
    {
        var printer = new FakePrinter(request =>
            request switch
            {
                SendDocumentRequest { Operation.LastDocument: true } => throw new TimeoutException(),
                CancelJobRequest => Reply(StatusCode.ClientErrorNotPossible),
                _ => null,
            }
        );

        await Assert.ThrowsAsync<TimeoutException>(() => printer.PrintAsync([Bytes("a"), Bytes("b")]));

        Assert.Equal(2, printer.All<SendDocumentRequest>().Length);
        Assert.Equal(7, Assert.Single(printer.All<CancelJobRequest>()).Operation.JobId);
    }

    [Fact]
    public async Task A_job_that_is_created_while_the_caller_gives_up_is_cancelled()
    {
        using var stop = new CancellationTokenSource();
        var printer = new FakePrinter(request =>
        {
            if (request is CreateJobRequest)
                stop.Cancel();
            return null;
        });

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() =>
            printer.PrintAsync([Bytes("a"), Bytes("b")], stop.Token)
        );

        Assert.IsType<CancelJobRequest>(printer.Seen[^1]);
        Assert.Empty(printer.Taken);
    }

    [Theory]
    [InlineData(StatusCode.ServerErrorBusy)]
    [InlineData(StatusCode.ServerErrorTemporaryError)]
    [InlineData(StatusCode.ServerErrorServiceUnavailable)]
    [InlineData(StatusCode.ServerErrorNotAcceptingJobs)]
    [InlineData(StatusCode.ServerErrorTooManyJobs)]
    public async Task A_busy_printer_is_waited_out(StatusCode status)
    {
        var attempts = 0;
        var printer = new FakePrinter(request => ++attempts == 1 ? Refuse(request, 6000, status) : null);

        await printer.PrintAsync(Bytes(LongPdf));

        Assert.Equal(LongPdf, Encoding.Latin1.GetString(Assert.Single(printer.Taken)));
    }

    [Fact]
    public async Task The_wait_for_a_busy_printer_has_a_limit()
    {
        var printer = new FakePrinter(_ => Reply(StatusCode.ServerErrorBusy));

        await Assert.ThrowsAsync<IppStatusException>(() =>
            printer.PrintAsync(Bytes("a"), null, new() { BusyLimit = TimeSpan.FromMilliseconds(20) })
        );

        Assert.InRange(printer.Seen.Count, 2, 1000);
    }

    [Theory]
    [InlineData(100, 1)]
    [InlineData(6000, 0)]
    public async Task A_stream_that_cannot_rewind_is_resent_only_whole(int readByPrinter, int printed)
    {
        var attempts = 0;
        var printer = new FakePrinter(request =>
            request is PrintJobRequest && ++attempts == 1
                ? Refuse(request, readByPrinter, StatusCode.ServerErrorBusy)
                : null
        );

        var failure = await Record.ExceptionAsync(() => printer.PrintAsync(Source.Of(LongPdf)));

        Assert.Equal(Enumerable.Repeat(LongPdf, printed), printer.Taken.Select(Encoding.Latin1.GetString));
        Assert.Equal(printed == 0, failure is IppStatusException);
    }

    [Fact]
    public async Task A_request_that_may_have_made_a_job_is_never_repeated()
    {
        var silent = new FakePrinter(_ => throw new HttpRequestException());
        var halfBusy = new FakePrinter(request =>
            request is PrintJobRequest ? Job(JobState.Pending, StatusCode.ServerErrorBusy) : null
        );

        await Assert.ThrowsAsync<HttpRequestException>(() => silent.PrintAsync(Bytes("a")));
        await Assert.ThrowsAsync<IppStatusException>(() => halfBusy.PrintAsync(Bytes("a")));

        Assert.Single(silent.Seen);
        Assert.Equal([typeof(PrintJobRequest), typeof(CancelJobRequest)], halfBusy.Seen.Select(sent => sent.GetType()));
    }

    [Fact]
    public async Task A_printer_that_lacks_the_format_is_left_to_tell_it_unless_the_caller_named_it()
    {
        const string Automatic = "application/octet-stream";
        var printer = new FakePrinter(request =>
            request switch
            {
                GetPrinterAttributesRequest => Reply()
                    .Add(new PrinterAttributes { DocumentFormatSupported = [Automatic] }),
                PrintJobRequest { Operation.DocumentFormat: Automatic } => null,
                _ => Refuse(request, 6000, StatusCode.ClientErrorDocumentFormatNotSupported),
            }
        );

        await printer.PrintAsync(Bytes(LongPdf));
        await printer.PrintAsync(Source.Of(LongPdf));
        var named = new IppDocument(Bytes(LongPdf)) { Format = "application/pdf" };
        await Assert.ThrowsAsync<IppStatusException>(() => printer.PrintAsync(named));

        Assert.Equal([LongPdf, LongPdf], printer.Taken.Select(Encoding.Latin1.GetString));
    }

    [Fact]
    public async Task What_the_printer_ignored_stays_on_the_job()
    {
        var reply = Job(JobState.Pending, StatusCode.SuccessfulOkIgnoredOrSubstitutedAttributes);
        reply.Groups.Add(new(IppGroupTag.Unsupported, new() { { "copies", 2 } }));
        var printer = new FakePrinter(request => request is CreateJobRequest ? reply : null);

        var job = await printer.PrintAsync([Bytes("a"), Bytes("b")], new() { Copies = 2 }, CancellationToken.None);

        Assert.Equal("copies", Assert.Single(job.UnsupportedAttributes).Name);
    }

    private static MemoryStream Bytes(string text) => new(Encoding.Latin1.GetBytes(text));

    private static IppMessage Refuse(IppRequest request, int bytesRead, StatusCode status)
    {
        ((PrintJobRequest)request).Document.ReadExactly(new byte[bytesRead]);
        return Reply(status);
    }
}

namespace TypedIpp.Runtime.Tests.Client;

public class ReferencePrinterTests
{
    [SkippableFact]
    public async Task A_job_is_spooled_whole_and_reads_back_typed()
    {
        using var printer = await ReferencePrinter.StartAsync();
        using var client = new IppClient(printer.Uri);
        var document = new byte[3_000_000];
        new Random(1).NextBytes(document);

        var reply = await client.SendAsync(new PrintJobRequest
        {
            Operation = { JobName = "Bericht 测试", RequestingUserName = "tester", DocumentFormat = "application/pdf" },
            Job = { Copies = 3, Sides = Sides.TwoSidedLongEdge, PrintQuality = PrintQuality.High, MediaCol = new() { MediaSize = new() { XDimension = 21000, YDimension = 29700 } } },
            Document = new MemoryStream(document),
        });
        var job = (await client.SendAsync(new GetJobAttributesRequest { Operation = { JobId = reply.Get<JobAttributes>().JobId } })).Get<JobAttributes>();

        Assert.Equal(document, await File.ReadAllBytesAsync(Assert.Single(Directory.GetFiles(printer.Spool, "*.pdf"))));
        Assert.Equal(("Bericht 测试", "tester"), (job.JobName, job.JobOriginatingUserName));
        Assert.Equal((3, Sides.TwoSidedLongEdge, PrintQuality.High), (job.Copies, job.Sides, job.PrintQuality));
        Assert.Equal((21000, 29700), (job.MediaCol.MediaSize.XDimension, job.MediaCol.MediaSize.YDimension));
        Assert.NotNull(job.DateTimeAtCreation);
    }
}

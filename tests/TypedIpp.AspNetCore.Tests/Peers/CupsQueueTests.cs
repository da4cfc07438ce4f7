using System.Text;

namespace TypedIpp.AspNetCore.Tests.Peers;

/// <summary>The printer behind a driverless queue of a private cupsd.</summary>
public sealed class CupsQueueTests : IDisposable
{
    private readonly Scratch _files = new();
    private readonly PrivateCups _cups = new() { Prints = true };

    [SkippableFact]
    public async Task A_photo_from_lp_arrives_byte_for_byte()
    {
        var noise = new byte[3_000_000];
        new Random(1).NextBytes(noise);
        byte[] photo = [.. SmallDocuments.Jpeg(), .. noise];
        await using var printer = await TestPrinter.StartAsync(Archive.In(_files));

        var job = await PrintAsync(printer, _files.Write("photo.jpg", photo), "-t", "Holiday", "-n", "2");

        Assert.Contains("Holiday", job.JobName);
        Assert.Equal(2, job.Copies);
        Assert.Equal(photo, await File.ReadAllBytesAsync(_files.PathOf($"job-{job.JobId}-1")));
    }

    [SkippableFact]
    public async Task A_pdf_from_lp_arrives_through_the_filter_with_its_options()
    {
        Prerequisites.InstalledFile("/usr/lib/cups/filter/pdftopdf", "cups-filters-core-drivers");
        var report = _files.Write("report.pdf", SmallDocuments.Pdf());
        await using var printer = await TestPrinter.StartAsync(Archive.In(_files));

        var job = await PrintAsync(printer, report, "-o", "sides=two-sided-long-edge", "-o", "media=Letter");

        Assert.Equal(Sides.TwoSidedLongEdge, job.Sides);
        Assert.Contains("x-dimension=21590", job.MediaCol.ToString());
        var pdf = await File.ReadAllTextAsync(_files.PathOf($"job-{job.JobId}-1"), Encoding.Latin1);
        Assert.StartsWith("%PDF-", pdf);
        Assert.Contains(SmallDocuments.PdfTitle, pdf);
        Assert.EndsWith("%%EOF", pdf.TrimEnd());
    }

    public void Dispose()
    {
        _cups.Dispose();
        _files.Dispose();
    }

    /// <summary>Returns the printer's job, once CUPS has seen it complete.</summary>
    private async Task<JobAttributes> PrintAsync(TestPrinter printer, string path, params string[] options)
    {
        await _cups.StartAsync();
        await RunAsync("lpadmin", ["-p", "archive", "-E", "-v", $"{printer.Uri}?snmp=false", "-m", "everywhere"]);

        // The scheduler makes the queue's driver after it has answered lpadmin.
        using var queue = new IppClient(new Uri(_cups.Uri, "archive"));
        await Processes.WaitUntilAsync(
            async () => (await queue.DescribeAsync()).SidesSupported is [_, _, ..],
            () => _cups.Log
        );
        await RunAsync("lp", ["-d", "archive", .. options, path]);
        await Processes.WaitUntilAsync(
            async () => (await printer.JobAsync(1, queue)).JobState is not (JobState.Pending or JobState.Processing),
            () => $"{_cups.Log}\n{printer.Host.Log}"
        );

        var sent = await printer.JobAsync(1, queue);
        Assert.True(sent.JobState == JobState.Completed, $"{sent}\n{_cups.Log}");
        var job = await printer.JobAsync(1, printer.ClientFor(Environment.UserName));
        Assert.Equal(JobState.Completed, job.JobState);
        return job;
    }

    private async Task RunAsync(string name, string[] arguments)
    {
        var program = Prerequisites.Program(name, "cups-client");
        var server = $"127.0.0.1:{_cups.Uri.Port}";
        var environment = new Dictionary<string, string> { ["CUPS_SERVER"] = server };
        (await Processes.RunAsync(program, ["-h", server, .. arguments], _files.Root, environment)).Succeeded();
    }
}

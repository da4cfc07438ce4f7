namespace TypedIpp.Package.Tests;

[Collection(nameof(Feed))]
public class SampleTests(Feed feed)
{
    [Fact]
    public async Task The_sample_prints_to_its_own_printer()
    {
        var output = (await RunSampleAsync()).Succeeded();

        Assert.Contains("The ticket has 0 violations.", output);
        Assert.Contains("cover-front={cover-type=print-front ", output);
        Assert.Contains("overrides={pages=2-2 sides=one-sided ", output);
        Assert.Contains("The printer accepted job 1, and ignored 0 attributes.", output);
        Assert.Contains("Completed, impressions: 12, copy: 2", output);
        Assert.Contains("Sides used: two-sided-long-edge, one-sided.", output);
    }

    [SkippableFact]
    public async Task The_sample_prints_a_file_to_another_printer()
    {
        using var printer = await ReferencePrinter.StartAsync();
        using var files = new Scratch();

        (await RunSampleAsync(printer.Uri.ToString(), files.Write("report.pdf", "%PDF-1.7 report"))).Succeeded();

        Assert.Equal(
            "%PDF-1.7 report",
            await File.ReadAllTextAsync(Assert.Single(Directory.GetFiles(printer.Spool, "*.pdf")))
        );
    }

    [SkippableFact]
    public async Task Ipptool_gets_correct_answers_from_the_samples_printer()
    {
        var (ipptool, port) = (Prerequisites.Program("ipptool", "cups-ipp-utils"), Processes.FreePort());
        using var daemons = new Daemons();
        daemons.Start(
            "dotnet",
            ["run", "--project", Path.Combine(feed.Checkout, "samples/PrintJob"), "--", "--serve", $"{port}"]
        );
        await daemons.WaitForPortAsync(port);

        // Long enough to be still printing when ipptool asks, or it skips its tests of unfinished jobs.
        var document = daemons.Files.Write("letter.txt", string.Join('\f', Enumerable.Repeat("Page", 200)));

        // CUPS's own conformance tests. Debian leaves out the documents of the later ones, so the run stops there.
        var run = await Processes.RunAsync(
            ipptool,
            ["-t", "-f", document, $"ipp://127.0.0.1:{port}/ipp/print", "get-printer-attributes.test", "ipp-1.1.test"]
        );

        Assert.DoesNotContain("[FAIL]", run.Output);
        Assert.InRange(run.Output.Split("[PASS]").Length - 1, 30, 100);
    }

    private Task<Outcome> RunSampleAsync(params string[] arguments) =>
        Processes.RunAsync("dotnet", ["run", "--project", "samples/PrintJob", "--", .. arguments], feed.Checkout);
}

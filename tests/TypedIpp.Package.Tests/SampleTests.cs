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
        Assert.Contains("The printer answered SuccessfulOk: job 1", output);
    }

    [SkippableFact]
    public async Task The_sample_prints_a_file_to_another_printer()
    {
        using var printer = await ReferencePrinter.StartAsync();
        using var files = new Scratch();

        (await RunSampleAsync(printer.Uri.ToString(), files.Write("report.pdf", "%PDF-1.7 report"))).Succeeded();

        Assert.Equal("%PDF-1.7 report", await File.ReadAllTextAsync(Assert.Single(Directory.GetFiles(printer.Spool, "*.pdf"))));
    }

    private Task<Outcome> RunSampleAsync(params string[] arguments) => Processes.RunAsync("dotnet", ["run", "--project", "samples/PrintJob", "--", .. arguments], feed.Checkout);
}

using System.Text.RegularExpressions;
using Xunit.Abstractions;

namespace TypedIpp.AspNetCore.Tests.Peers;

/// <summary>CUPS's conformance tests, against a printer with the default description.</summary>
public sealed class IpptoolTests(ITestOutputHelper output) : IDisposable
{
    private const string Installed = "/usr/share/cups/ipptool";

    private readonly Scratch _files = new();

    [SkippableTheory]
    [InlineData("ipp-1.1.test", "-V 1.1", 30)]
    [InlineData("ipp-2.0.test", "-V 2.0", 30)]
    [InlineData("ipp-everywhere.test", "-V 2.0", 100)]
    [InlineData("ipp-2.0.test", "-V 2.0 -L", 30)]
    public async Task A_printer_that_copies_its_documents_passes(string suite, string options, int leastPasses)
    {
        await using var printer = await TestPrinter.StartAsync(Archive.In(_files));

        var passes = await RunAsync(printer, options, suite);

        Assert.InRange(passes, leastPasses, int.MaxValue);
        await printer.UntilAsync(1, JobState.Completed);
        Assert.Equal(SmallDocuments.Pdf(), await File.ReadAllBytesAsync(_files.PathOf("job-1-1")));
    }

    [SkippableFact]
    public async Task A_printer_whose_handler_returns_at_once_passes()
    {
        await using var printer = await TestPrinter.StartAsync();

        Assert.InRange(await RunAsync(printer, "-V 2.0 -C", "ipp-everywhere.test"), 100, int.MaxValue);
    }

    // The suite skips its cases about unfinished jobs if the first job has ended by the time that it asks.
    [SkippableFact]
    public async Task A_printer_that_takes_a_while_over_its_first_job_passes()
    {
        await using var printer = await TestPrinter.StartAsync(
            (job, cancellation) => Task.Delay(TimeSpan.FromSeconds(job.Id == 1 ? 3 : 0), cancellation)
        );

        Assert.InRange(await RunAsync(printer, "-V 2.0", "ipp-everywhere.test"), 100, int.MaxValue);
    }

    // Not get-printer-attributes-suite.test, of which one case asks for 'all' and expects "media-col-database" alone.
    [SkippableTheory]
    [InlineData("create-job.test")]
    [InlineData("create-job-sheets.test")]
    [InlineData("get-completed-jobs.test")]
    [InlineData("get-job-template-attributes.test")]
    [InlineData("get-jobs.test")]
    [InlineData("get-printer-attributes.test")]
    [InlineData("get-printer-description-attributes.test")]
    [InlineData("identify-printer.test")]
    [InlineData("identify-printer-display.test")]
    [InlineData("identify-printer-multiple.test")]
    [InlineData("ipp-backend.test")]
    [InlineData("print-job.test")]
    [InlineData("print-job-and-wait.test")]
    [InlineData("print-job-hold.test")]
    [InlineData("print-job-letter.test")]
    [InlineData("print-job-manual.test")]
    [InlineData("print-job-media-col.test")]
    [InlineData("print-job-password.test")]
    [InlineData("validate-job.test")]
    public async Task A_smaller_file_passes_with_either_framing_and_in_version_1_1(string file)
    {
        await using var printer = await TestPrinter.StartAsync();

        foreach (var options in new[] { "-C", "-L", "-V 1.1" })
            Assert.InRange(await RunAsync(printer, options, file), 1, int.MaxValue);
    }

    // With -L, ipptool announces the length that the document had before it was compressed, and never sends that much.
    [SkippableTheory]
    [InlineData("print-job-deflate.test")]
    [InlineData("print-job-gzip.test")]
    public async Task A_compressed_document_arrives_as_it_was(string file)
    {
        await using var printer = await TestPrinter.StartAsync(Archive.In(_files));

        await RunAsync(printer, "-C", file);

        await printer.UntilAsync(1, JobState.Completed);
        Assert.Equal(SmallDocuments.Pdf(), await File.ReadAllBytesAsync(_files.PathOf("job-1-1")));
    }

    public void Dispose() => _files.Dispose();

    /// <summary>Returns the number of cases that passed. None may fail.</summary>
    private async Task<int> RunAsync(TestPrinter printer, string options, string file)
    {
        var ipptool = Prerequisites.Program("ipptool", "cups-ipp-utils");
        CopyWithDocuments(file);
        var document = _files.Write("document.pdf", SmallDocuments.Pdf());

        string[] arguments = [.. options.Split(' '), "-tI", "-T", "60", "-f", document, $"{printer.Uri}", file];
        var run = await Processes.RunAsync(ipptool, arguments, _files.Root);

        output.WriteLine(run.Output);
        Assert.DoesNotContain("[FAIL]", run.Succeeded());
        Assert.DoesNotContain("ipptool:", run.Output);
        return Regex.Count(run.Output, @"\[PASS\]");
    }

    /// <summary>Debian leaves out the documents, which ipptool looks for beside the file that names them.</summary>
    private void CopyWithDocuments(string file)
    {
        var text = File.ReadAllText(Prerequisites.InstalledFile(Path.Combine(Installed, file), "cups-ipp-utils"));
        _files.Write(file, text);
        foreach (var document in Arguments(text, @"^\s*FILE ([^$\s]+)"))
            _files.Write(document, SmallDocuments.For(document));
        foreach (var included in Arguments(text, "^INCLUDE \"(.+)\""))
            CopyWithDocuments(included);
    }

    private static IEnumerable<string> Arguments(string text, string pattern) =>
        Regex.Matches(text, pattern, RegexOptions.Multiline).Select(match => match.Groups[1].Value).Distinct();
}

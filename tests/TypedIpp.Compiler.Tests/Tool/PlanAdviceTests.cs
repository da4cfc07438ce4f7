using System.Text;
using System.Text.Json.Nodes;
using TypedIpp.Compiler.Tests.Harness;

namespace TypedIpp.Compiler.Tests.Tool;

/// <summary>What <c>plan</c> says about settings, media and files, beyond the order of the pages.</summary>
public sealed class PlanAdviceTests : IDisposable
{
    private const string A4 = "keyword media iso_a4_210x297mm;";
    private const string A3 = "keyword media iso_a3_297x420mm;";
    private const string Cover = "collection cover-front { MEMBER keyword cover-type print-front MEMBER ";
    private const string Booklet = A3 + "keyword imposition-template signature;" + Cover;

    private readonly ProofFiles _proof = new();

    private static byte[] OnePage => new TestPdf().Page().ToBytes();

    public void Dispose() => _proof.Dispose();

    [SkippableTheory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task Junk_before_the_header_is_skipped(bool offsetsCountJunk)
    {
        var text = Encoding.Latin1.GetString(OnePage);

        // Without its line break the header is a byte shorter, which makes room for one of junk.
        var withJunk = offsetsCountJunk ? "j" + text.Remove(8, 1) : "junk\n" + text;
        var run = await _proof.RunAsync(A4, Encoding.Latin1.GetBytes(withJunk));

        Assert.Equal("", run.Error);
        Assert.Equal("a1", Assert.Single(await Poppler.ReadAsync(_proof.Proof)).Text);
    }

    [Fact]
    public async Task Carried_attributes_are_shown_once_and_where_they_differ()
    {
        const string Ticket =
            "enum print-quality 5;"
            + "collection overrides { MEMBER rangeOfInteger pages 2-2 MEMBER enum print-quality 3 }";
        var svg = _proof.Files.PathOf("plan.svg");

        var listing = (await PlanAsync(Ticket, "3", "--svg", svg)).Output;
        var json = JsonNode.Parse((await PlanAsync(Ticket, "3", "--json")).Output);

        Assert.Contains("2 / -  print-quality = draft\n", listing);
        Assert.Contains("Settings:\n  print-quality = high\n", listing);
        Assert.Equal(2, listing.Split("high").Length);
        Assert.Contains("print-quality = high", await File.ReadAllTextAsync(svg));
        Assert.Equal("high", (string)json["carried"]["print-quality"]);
        Assert.Equal("draft", (string)json["sheets"][1]["carried"]["print-quality"]);
    }

    [SkippableFact]
    public async Task A_job_sheet_has_its_message()
    {
        const string Ticket = A4 + "keyword job-sheets job-start-sheet; text job-sheet-message \"RUSH)é\"";

        var sides = await _proof.ProveAsync(Ticket, new TestPdf().Page());

        Assert.Contains(sides[0].Words, word => word.Text == "RUSH)é");
    }

    [Fact]
    public async Task A_medium_without_a_size_takes_that_of_the_job_and_the_JSON_describes_media_and_proof()
    {
        var run = await _proof.RunAsync(A3 + Cover + "name media Blue }", new TestPdf().Pages(2).ToBytes(), "--json");

        Assert.Contains("Blue has no known size, so the proof takes 297 x 420 mm.", run.Error);
        var json = JsonNode.Parse(run.Output);
        Assert.Equal("blue", (string)json["totals"]["media"][0]["mediaColor"]);
        Assert.Equal(42000, (int)json["sheets"][1]["mediaSize"]["length"]);
        var proof = json["proof"];
        Assert.Equal(
            (_proof.Proof, 2, "one-sided"),
            ((string)proof["file"], (int)proof["pages"], (string)proof["sides"])
        );
    }

    [Theory]
    [InlineData(Booklet + "keyword media iso_a4_210x297mm }", "wrap cover (210 x 297 mm) is smaller", true)]
    [InlineData(Booklet + "keyword media iso_a3_297x420mm }", "wrap cover", false)]
    [InlineData(A4 + "integer x-image-shift 30000", "moves 8 pages wholly off", true)]
    [InlineData(A4 + "integer x-image-shift 20000", "wholly off", false)]
    public async Task What_would_spoil_the_job_is_a_warning(string ticket, string words, bool warns)
    {
        var run = await PlanAsync(ticket, "8");

        Assert.Equal((0, warns), (run.ExitCode, run.Error.Contains(words, StringComparison.Ordinal)));
    }

    [Fact]
    public async Task A_document_without_pages_is_named_beside_another()
    {
        var empty = _proof.Files.Write("zero.pdf", new TestPdf().ToBytes());

        var run = await _proof.RunAsync(A4, OnePage, "--document", empty);

        Assert.Equal(new ToolRun(1, "", $"typed-ipp: {empty} has no pages.\n"), run);
    }

    [Theory]
    [InlineData("--pdf")]
    [InlineData("--svg")]
    public async Task An_output_that_cannot_be_written_is_named(string option)
    {
        var document = _proof.Files.Write("a.pdf", OnePage);
        var output = _proof.Files.PathOf(new string('x', 300));

        var run = await ToolRun.OfAsync("plan", _proof.Ticket(A4), "--document", document, option, output);

        Assert.Equal(new ToolRun(2, "", $"typed-ipp: Cannot write {output}: its name is too long.\n"), run);
    }

    [Fact]
    public async Task Joined_documents_and_the_default_medium_are_named_plainly()
    {
        var run = await PlanAsync("keyword multiple-document-handling single-document", "1,1");

        Assert.Contains("Set: 2 sheets of documents 1, 2\n", run.Output);
        Assert.Contains("A: 2 of the printer's default medium\n", run.Output);
    }

    [Fact]
    public async Task Document_groups_of_a_captured_ticket_are_used_in_order_or_named()
    {
        var message = new IppMessage(code: 2);
        message.Groups.Add(new IppGroup(IppGroupTag.Operation));
        foreach (var numberUp in new[] { 1, 2, 4 })
            message.Groups.Add(new IppGroup(IppGroupTag.Document, new() { { "number-up", numberUp } }));

        var run = await ToolRun.OfAsync("plan", _proof.Files.Write("job.ipp", message.Encode()), "--pages", "2,2");

        Assert.Contains("1.2 / -", run.Output);
        Assert.Contains("2.1 2.2 / -", run.Output);
        Assert.Contains("Document group 3 of the ticket is not used", run.Error);
    }

    private Task<ToolRun> PlanAsync(string ticket, string pages, params string[] more) =>
        ToolRun.OfAsync(["plan", _proof.Ticket(ticket), "--pages", pages, .. more]);
}

using System.Globalization;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using TypedIpp.Compiler.Tests.Harness;

namespace TypedIpp.Compiler.Tests.Tool;

public sealed class PlanCommandTests : IDisposable
{
    private readonly Scratch _files = new();

    public void Dispose() => _files.Dispose();

    [Fact]
    public async Task Output_does_not_depend_on_the_culture()
    {
        var swedish = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        swedish.NumberFormat.NegativeSign = "\u2212";
        CultureInfo.CurrentCulture = swedish;

        var run = await ToolRun.OfAsync(
            "plan",
            _files.Write("ticket.txt", "ATTR integer x-image-shift -500"),
            "--pages",
            "1"
        );

        Assert.Contains("front: shift -5, 0 mm", run.Output);
        Assert.Same(swedish, CultureInfo.CurrentCulture);
    }

    [Fact]
    public async Task An_empty_name_for_the_picture_is_misuse()
    {
        var ticket = _files.Write("ticket.txt", "ATTR integer copies 1");

        var run = await ToolRun.OfAsync("plan", ticket, "--pages", "1", "--svg", "");

        Assert.Equal(new ToolRun(2, "", "typed-ipp: --svg takes the name of a file.\n"), run);
    }

    [Fact]
    public async Task A_million_copies_are_folded()
    {
        var ticket = _files.Write(
            "ticket.txt",
            """
            ATTR integer copies 1000000
            ATTR keyword sides two-sided-long-edge
            ATTR name media Plain
            ATTR collection separator-sheets { MEMBER keyword separator-sheets-type end-sheet MEMBER name media Pink }
            """
        );

        Assert.Equal(
            new ToolRun(
                0,
                """
                Copies 1 to 1000000:
                  Set 1 of 2: 2 sheets of document 1
                    body     A  1.1 / 1.2  long-edge flip
                    body     A  1.3 / -    long-edge flip
                  separator  B
                  Set 2 of 2: 1 sheet of document 2
                    body     A  2.1 / -    long-edge flip
                  separator  B
                Total sheets: 5000000, impressions: 4000000, sets: 2000000
                  A: 3000000 of Plain
                  B: 2000000 of Pink

                """,
                ""
            ),
            await ToolRun.OfAsync("plan", ticket, "--pages", "3,1")
        );
    }

    [Fact]
    public async Task A_captured_request_gives_JSON_and_a_picture_in_which_text_stays_text()
    {
        var ticket = _files.Write(
            "request.bin",
            WireBuilder
                .Request(2)
                .Group(2)
                .Add(0x21, "copies", 3)
                .Add(0x42, "media", "</text><script>\u001B")
                .End("page")
        );

        var run = await ToolRun.OfAsync("plan", ticket, "--pages", "2", "--json", "--svg", _files.PathOf("plan.svg"));

        Assert.Equal(6, (int)JsonNode.Parse(run.Output)["totals"]["sheets"]);
        Assert.Contains(XDocument.Load(_files.PathOf("plan.svg")).Descendants(), element =>
            element.Value == @"A: 6 of </text><script>\u001B (size unknown)"
        );
    }

    [Theory]
    [InlineData("ATTR integer copies 0", "1", 1, "error IPP1005 copies")]
    [InlineData("ATTR integer copies", "1", 1, "Line 1, column 20")]
    [InlineData("ATTR integer copeis 2", "1", 0, "\"copeis\" is no job attribute")]
    [InlineData("ATTR integer copies 2", "3;3", 2, "--pages is \"3;3\"")]
    public async Task A_fault_is_named(string ticket, string pages, int exitCode, string words)
    {
        var run = await ToolRun.OfAsync("plan", _files.Write("ticket.txt", ticket), "--pages", pages);

        Assert.Equal(exitCode, run.ExitCode);
        Assert.Contains(words, run.Output + run.Error);
    }

    [Fact]
    public async Task A_file_in_the_wrong_place_is_misuse()
    {
        var (ticket, reply) = (
            _files.Write("ticket.txt", "ATTR integer copies 2"),
            _files.Write("reply.bin", WireBuilder.PrinterReply().End())
        );

        Assert.Contains("has no job attributes", (await ToolRun.OfAsync("plan", reply, "--pages", "1")).Error);
        Assert.Contains(
            "has no printer attributes",
            (await ToolRun.OfAsync("plan", ticket, "--pages", "1", "--printer", ticket)).Error
        );
        Assert.Contains(
            "would overwrite",
            (await ToolRun.OfAsync("plan", ticket, "--pages", "1", "--svg", ticket)).Error
        );
    }

    [Fact]
    public async Task The_picture_in_the_manual_is_current()
    {
        await ToolRun.OfAsync(
            "plan",
            Repository.PathOf("docs/plan-ticket.txt"),
            "--pages",
            "11",
            "--svg",
            _files.PathOf("plan.svg")
        );

        Repository.AssertCurrent("docs/plan.svg", File.ReadAllText(_files.PathOf("plan.svg")).ReplaceLineEndings("\n"));
    }
}

using System.Text.Json.Nodes;
using System.Xml.Linq;
using TypedIpp.Compiler.Tests.Harness;

namespace TypedIpp.Compiler.Tests.Tool;

/// <summary>What the listing, the JSON and the picture of a plan show.</summary>
public sealed class PlanViewTests : IDisposable
{
    private const string A4 = "keyword media iso_a4_210x297mm;";
    private const string StapleTopLeft = "enum finishings 20;";
    private const string StapledSubset =
        "collection overrides { MEMBER rangeOfInteger pages 2-3 MEMBER enum finishings 20 };";

    private readonly ProofFiles _files = new();

    public void Dispose() => _files.Dispose();

    [Theory]
    [InlineData("integer number-up 4", "1 2, 3 _ / -")]
    [InlineData("integer number-up 4; keyword presentation-direction-number-up toleft-tobottom", "2 1, _ 3 / -")]
    [InlineData("integer number-up 100", "1 2 3 (100 cells, 97 blank)")]
    [InlineData("keyword imposition-template signature", "_ | 1 / 2 | 3  short-edge flip")]
    [InlineData("integer y-image-shift 5025; keyword x-image-position left", "front: x left, shift 0, 50.25 mm")]
    [InlineData(StapledSubset, "Set: 3 sheets; staple top left on sheets 2 to 3\n")]
    [InlineData("keyword output-bin top; keyword page-delivery same-order-face-up", "3 sheets; bin top; face up\n")]
    [InlineData("integer force-front-side 9", "Notices:\n  force-front-side: ")]
    [InlineData("integer copies 5; integer proof-copies 2", "Copies 1 to 2 (proof):")]
    [InlineData("integer copies 5; keyword sheet-collate uncollated", "in turn:\n  Set 1 of 3: 5 sheets\n    body x5")]
    public async Task The_listing_says_what_the_ticket_does(string ticket, string words) =>
        Assert.Contains(words, (await PlanAsync(ticket, "3")).Output);

    [Fact]
    public async Task The_JSON_has_sets_finishing_and_notices()
    {
        var run = await PlanAsync(StapledSubset + "integer copies 4; integer force-front-side 9", "3", "--json");

        var json = JsonNode.Parse(run.Output);
        var set = Assert.Single(json["sets"].AsArray());
        Assert.Equal((4, 3), ((int)set["repeats"], (int)set["sheets"]));
        Assert.Equal(2, (int)set["subsets"][0]["firstSheet"]);
        Assert.Equal("TopLeft", (string)json["sheets"][1]["finishings"][0]["place"]);
        Assert.Equal("force-front-side", (string)json["notices"][0]["attribute"]);
    }

    [Theory]
    [InlineData("ATTR integer number-up 2")]
    [InlineData("""{"number-up": 2}""")]
    public async Task A_document_has_its_own_ticket(string text)
    {
        var run = await PlanAsync(A4, "2,2", "--document-ticket", "2=" + _files.Files.Write("own", text));

        Assert.Contains("1.2 / -", run.Output);
        Assert.Contains("2.1 2.2 / -", run.Output);
    }

    [Theory]
    [InlineData("own.txt", "it takes a number and a file")]
    [InlineData("3=own.txt", "names document 3, and the job has 2")]
    public async Task A_document_ticket_needs_its_document(string value, string words)
    {
        var run = await PlanAsync(A4, "2,2", "--document-ticket", value);

        Assert.Equal(2, run.ExitCode);
        Assert.Contains(words, run.Error);
    }

    [Fact]
    public async Task Sheets_are_drawn_to_scale_and_in_their_mediums_colour()
    {
        const string Insert = """
            collection insert-sheet { MEMBER integer insert-after-page-number 1 MEMBER collection media-col { MEMBER keyword media-color blue MEMBER keyword media-size-name iso_a3_297x420mm } }
            """;

        var sheets = Drawn(await DrawAsync(A4 + Insert, "1"), "sheet");

        Assert.Equal(297.0 / 210, Number(sheets[1], "width") / Number(sheets[0], "width"), tolerance: 0.01);
        Assert.Equal("#ffffff", (string)sheets[0].Attribute("fill"));
        Assert.True(Convert.FromHexString(((string)sheets[1].Attribute("fill"))[1..]) is [< 200, < 230, 255]);
    }

    [Fact]
    public async Task Three_stapled_documents_are_three_frames()
    {
        var picture = await DrawAsync(A4 + StapleTopLeft, "1,2,3");

        Assert.Equal([1, 2, 3], Drawn(picture, "set").Select(frame => Drawn(frame.Parent, "staple").Length));
    }

    [Fact]
    public async Task Only_a_subsets_sheets_have_its_staple()
    {
        var sheets = Drawn(await DrawAsync(A4 + StapledSubset, "4"), "sheet");

        Assert.Equal([0, 1, 1, 0], sheets.Select(sheet => Drawn(sheet.Parent, "staple").Length));
    }

    [Fact]
    public async Task A_shift_moves_the_page_by_its_share_of_the_sheet()
    {
        var plain = await DrawAsync(A4, "1");
        var shifted = await DrawAsync(A4 + "integer x-image-shift 5000", "1");

        var moved = Number(Drawn(shifted, "page")[0], "x") - Number(Drawn(plain, "page")[0], "x");
        Assert.Equal(50.0 / 210, moved / Number(Drawn(plain, "sheet")[0], "width"), tolerance: 0.005);
    }

    [Fact]
    public async Task Holes_are_where_the_ticket_says_and_on_the_other_edge_from_behind()
    {
        const string Ticket = """
            keyword sides two-sided-long-edge;
            collection finishings-col { MEMBER keyword finishing-template punch MEMBER collection punching { MEMBER integer punching-locations 9900 MEMBER integer punching-offset 2100 MEMBER keyword punching-reference-edge left } }
            """;

        var picture = await DrawAsync(A4 + Ticket, "2");

        var sheet = Drawn(picture, "sheet")[0];
        var holes = Drawn(picture, "hole");
        Assert.Equal(0.1, Number(holes[0], "cx") / Number(sheet, "width"), tolerance: 0.005);
        Assert.Equal(0.9, Number(holes[1], "cx") / Number(sheet, "width"), tolerance: 0.005);
        Assert.Equal(2.0 / 3, Number(holes[1], "cy") / Number(sheet, "height"), tolerance: 0.005);
    }

    [Theory]
    [InlineData("integer force-front-side 9", "1", "Notice: force-front-side: ")]
    [InlineData("integer copies 1", "250", "the last 50 are not drawn")]
    [InlineData("integer job-pages-per-set 1", "2001", "only its start is drawn")]
    [InlineData("integer copies 1", "0", "Total sheets: 0")]
    public async Task The_picture_says_what_it_does_not_show(string ticket, string pages, string words) =>
        Assert.Contains(words, (await DrawAsync(ticket, pages)).Value);

    [Fact]
    public async Task The_listing_in_the_manual_is_current()
    {
        var run = await ToolRun.OfAsync("plan", Repository.PathOf("docs/plan-ticket.txt"), "--pages", "11");

        Assert.Contains($"```text\n{run.Output}```", Repository.Read("docs/tool.md"));
    }

    private static XElement[] Drawn(XElement within, string name) =>
        [.. within.Descendants().Where(element => (string)element.Attribute("class") == name)];

    private static double Number(XElement element, string name) => (double)element.Attribute(name);

    private Task<ToolRun> PlanAsync(string ticket, string pages, params string[] more) =>
        ToolRun.OfAsync(["plan", _files.Ticket(ticket), "--pages", pages, .. more]);

    private async Task<XElement> DrawAsync(string ticket, string pages)
    {
        var path = _files.Files.PathOf("plan.svg");
        var run = await PlanAsync(ticket, pages, "--svg", path);
        Assert.True(run.ExitCode == 0, run.Output + run.Error);
        return XElement.Load(path);
    }
}

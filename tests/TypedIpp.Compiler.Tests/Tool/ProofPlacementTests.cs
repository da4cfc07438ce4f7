using System.Numerics;

namespace TypedIpp.Compiler.Tests.Tool;

/// <summary>Where pages land. A4 is 595 by 842 points, A5 is 420 by 595, and A3 is 842 by 1191.</summary>
public sealed class ProofPlacementTests : IDisposable
{
    private const string A4 = "keyword media iso_a4_210x297mm;";
    private const string Booklet = A4 + "keyword imposition-template signature;";
    private const string Margins =
        "collection media-col { MEMBER keyword media-size-name iso_a4_210x297mm "
        + "MEMBER integer media-left-margin {0} MEMBER integer media-right-margin {0} "
        + "MEMBER integer media-top-margin {0} MEMBER integer media-bottom-margin {0} };";

    private readonly ProofFiles _proof = new();

    public void Dispose() => _proof.Dispose();

    [SkippableFact]
    public async Task Four_pages_take_a_quarter_each_at_half_their_size()
    {
        var side = Assert.Single(await _proof.ProveAsync(A4 + "integer number-up 4", new TestPdf().Pages(4)));

        AssertNear(595, 842, side.Size);
        AssertPage(side, "a1", 149, 631, 0, 0.5);
        AssertPage(side, "a2", 446, 631, 0, 0.5);
        AssertPage(side, "a3", 149, 210, 0, 0.5);
        AssertPage(side, "a4", 446, 210, 0, 0.5);
    }

    [SkippableFact]
    public async Task A_booklet_has_its_spreads_upright_and_flips_on_the_short_edge()
    {
        var sides = await _proof.ProveAsync(Booklet, new TestPdf().Pages(7));

        Assert.Equal(["a1", "a2,a7", "a6,a3", "a4,a5"], sides.Select(side => side.Text));
        AssertPage(sides[0], "a1", 631, 298, 0, 0.707);
        AssertPage(sides[1], "a2", 210, 298, 0, 0.707);
        Assert.Contains("/DuplexFlipShortEdge", await File.ReadAllTextAsync(_proof.Proof));
    }

    [SkippableFact]
    public async Task A_wrap_cover_is_a_spread_of_the_booklets_size()
    {
        const string Ticket = """
            keyword media iso_a3_297x420mm; keyword imposition-template signature;
            collection cover-front { MEMBER keyword cover-type print-both MEMBER name media Card };
            collection cover-back { MEMBER keyword cover-type print-both MEMBER name media Card }
            """;

        var sides = await _proof.ProveAsync(Ticket, new TestPdf().Pages(8));

        Assert.Equal(["a8,a1", "a2,a7", "a6,a3", "a4,a5"], sides.Select(side => side.Text));
        AssertNear(1191, 842, sides[0].Size);
        AssertPage(sides[0], "a1", 893, 421, 0, 1);
        AssertPage(sides[1], "a2", 298, 421, 0, 1);
    }

    [SkippableFact]
    public async Task Repeats_have_the_size_that_their_template_gives()
    {
        var card = new TestPdf().Page("/MediaBox[0 0 144 252]", 72, 126);

        var side = Assert.Single(await _proof.ProveAsync(A4 + "keyword imposition-template same-up_3_2_2x3.5in", card));

        var centres = side.Words.Where(word => word.Text == "a1").Select(word => word.Centre).ToArray();
        Assert.Equal(6, centres.Length);
        AssertNear(298 - 144, 421 - 126, centres.Aggregate(Vector2.Min));
        AssertNear(298 + 144, 421 + 126, centres.Aggregate(Vector2.Max));
    }

    [SkippableFact]
    public async Task A_wide_document_beside_an_upright_one_has_its_own_orientation()
    {
        var slides = new TestPdf("b") { Inherited = "/MediaBox[0 0 842 595]" };
        var second = _proof.Files.Write("b.pdf", slides.Page(x: 421, y: 297.5).Page(x: 421, y: 297.5).ToBytes());

        var sides = await _proof.ProveAsync(A4 + "integer number-up 2", new TestPdf().Pages(2), "--document", second);

        AssertPage(sides[0], "a1", 210, 298, 0, 0.707);
        AssertPage(sides[1], "b1", 298, 631, 0, 0.707);
        AssertPage(sides[1], "b2", 298, 210, 0, 0.707);
    }

    [SkippableFact]
    public async Task A_booklet_of_landscape_pages_has_one_above_the_other()
    {
        var document = new TestPdf { Inherited = "/MediaBox[0 0 842 595]" }.Page(x: 421, y: 297.5);

        var sides = await _proof.ProveAsync(Booklet + "enum orientation-requested 4", document);

        AssertPage(sides[0], "a1", 298, 210, 0, 0.707);
    }

    [SkippableFact]
    public async Task A_shift_in_a_booklet_is_along_the_finished_pages_own_axes()
    {
        var sides = await _proof.ProveAsync(Booklet + "integer x-image-shift 2540", new TestPdf().Pages(4));

        AssertPage(sides[0], "a1", 631 + 72, 298, 0, 0.707);
    }

    [SkippableFact]
    public async Task Wide_pages_read_in_order_without_an_orientation()
    {
        var slides = new TestPdf { Inherited = "/MediaBox[0 0 842 595]" }
            .Page(x: 421, y: 297.5)
            .Page(x: 421, y: 297.5);

        var side = Assert.Single(await _proof.ProveAsync(A4 + "integer number-up 2", slides));

        AssertPage(side, "a1", 298, 631, 0, 0.707);
        AssertPage(side, "a2", 298, 210, 0, 0.707);
    }

    [SkippableFact]
    public async Task One_wide_page_does_not_turn_its_spread()
    {
        var document = new TestPdf().Page().Page().Page().Page("/MediaBox[0 0 842 595]", 421, 297.5);

        var sides = await _proof.ProveAsync(Booklet, document);

        AssertPage(sides[0], "a1", 631, 298, 0, 0.707);
        AssertPage(sides[0], "a4", 210, 298, -0.707, 0);
    }

    // PWG 5100.13, table 8.
    [SkippableTheory]
    [InlineData("auto", 420, 595, 1)]
    [InlineData("auto", 842, 1191, 0.707)]
    [InlineData("auto-fit", 420, 595, 1)]
    [InlineData("auto-fit", 842, 1191, 0.707)]
    [InlineData("fit", 200, 421, 2)]
    [InlineData("fill", 200, 421, 2.976)]
    [InlineData("none", 842, 1191, 1)]
    public async Task Scaling_is_as_the_ticket_says(string scaling, int width, int height, double scale)
    {
        var document = new TestPdf().Page($"/MediaBox[0 0 {width} {height}]", width / 2.0, height / 2.0);

        var sides = await _proof.ProveAsync($"{A4} keyword print-scaling {scaling}", document);

        AssertPage(sides[0], "a1", 298, 421, 0, scale);
    }

    [SkippableTheory]
    [InlineData("0", "auto", 0.992)]
    [InlineData("0", "auto-fit", 0.702)]
    [InlineData("2540", "auto", 0.582)]
    public async Task Margins_decide_how_a_large_page_is_scaled(string margin, string scaling, double scale)
    {
        var document = new TestPdf().Page("/MediaBox[0 0 600 1200]", 300, 600);
        var ticket = Margins.Replace("{0}", margin) + $"keyword print-scaling {scaling}";

        AssertPage((await _proof.ProveAsync(ticket, document))[0], "a1", 298, 421, 0, scale);
    }

    [SkippableFact]
    public async Task The_image_is_positioned_and_then_shifted_for_its_side()
    {
        const string Ticket = """
            keyword sides two-sided-long-edge; keyword x-image-position left; keyword y-image-position top;
            integer y-image-shift -2540; integer x-side1-image-shift 2540; integer x-side2-image-shift -1270
            """;
        var document = new TestPdf { Inherited = "/MediaBox[0 0 200 400]" }
            .Page(x: 100, y: 200)
            .Page(x: 100, y: 200);

        var sides = await _proof.ProveAsync(A4 + Ticket, document);

        AssertPage(sides[0], "a1", 100 + 72, 642 - 72, 0, 1);
        AssertPage(sides[1], "a2", 100 - 36, 642 - 72, 0, 1);
    }

    [SkippableFact]
    public async Task A_shift_of_a_landscape_page_is_on_the_sheet_held_as_portrait()
    {
        var document = new TestPdf().Page("/MediaBox[0 0 842 595]", 421, 297.5);

        var sides = await _proof.ProveAsync(A4 + "enum orientation-requested 4; integer x-image-shift 2540", document);

        // The portrait sheet's right edge is at the reader's bottom.
        AssertPage(sides[0], "a1", 421, 298 - 72, 0, 1);
    }

    [SkippableTheory]
    [InlineData("enum orientation-requested 6")]
    [InlineData("enum image-orientation 6")]
    public async Task Reverse_portrait_is_upside_down(string ticket)
    {
        var sides = await _proof.ProveAsync(A4 + ticket, new TestPdf().Page());

        AssertPage(sides[0], "a1", 298, 421, 0, -1);
    }

    [SkippableTheory]
    [InlineData(90, 1, 0)]
    [InlineData(180, 0, -1)]
    [InlineData(270, -1, 0)]
    [InlineData(-90, -1, 0)]
    public async Task A_rotated_and_cropped_page_looks_as_in_a_viewer(int degrees, int upX, int upY)
    {
        var document = new TestPdf { Inherited = $"/MediaBox[-100 -100 2000 2000]/Rotate {degrees}" };
        document.Page("/CropBox[300 500 895 1342]", 597.5, 921);

        var side = Assert.Single(await _proof.ProveAsync(A4, document));

        AssertPage(side, "a1", side.Size.X / 2, side.Size.Y / 2, upX, upY);
        Assert.Equal(upX != 0, side.Size.X > side.Size.Y);
    }

    [SkippableFact]
    public async Task Pages_of_mixed_sizes_each_fit_their_cell()
    {
        var document = new TestPdf()
            .Page("/MediaBox[0 0 420 595]", 210, 297.5)
            .Page("/MediaBox[0 0 842 595]", 421, 297.5)
            .Page("/MediaBox[0 0 842 1191]", 421, 595.5);

        var side = Assert.Single(await _proof.ProveAsync(A4 + "integer number-up 4", document));

        AssertPage(side, "a1", 149, 631, 0, 0.707);
        AssertPage(side, "a2", 446, 631, -0.5, 0);
        AssertPage(side, "a3", 149, 210, 0, 0.354);
    }

    [SkippableFact]
    public async Task Without_a_medium_each_sheet_has_the_size_of_its_page_and_the_tool_says_so()
    {
        var document = new TestPdf().Page().Page("/MediaBox[0 0 100 200]/UserUnit 2", 50, 100);

        var run = await _proof.RunAsync("integer copies 1", document.ToBytes());

        var sides = await Poppler.ReadAsync(_proof.Proof);
        Assert.Equal([new Vector2(595, 842), new Vector2(200, 400)], sides.Select(side => side.Size));
        AssertPage(sides[1], "a2", 100, 200, 0, 2);
        Assert.Equal(
            "typed-ipp: The printer's default medium has no known size, "
                + "so the proof takes 210 x 297 mm and 71 x 141 mm.\n",
            run.Error
        );
    }

    [SkippableFact]
    public async Task A_back_that_flips_on_the_other_edge_is_turned_upside_down()
    {
        const string Ticket = """
            keyword sides two-sided-long-edge;
            collection overrides { MEMBER rangeOfInteger pages 5-6 MEMBER keyword sides two-sided-short-edge }
            """;

        var sides = await _proof.ProveAsync(A4 + Ticket, new TestPdf().Pages(6));

        AssertPage(sides[3], "a4", 298, 421, 0, 1);
        AssertPage(sides[4], "a5", 298, 421, 0, 1);
        AssertPage(sides[5], "a6", 298, 421, 0, -1);
    }

    [SkippableFact]
    public async Task Annotations_and_layers_show_only_if_they_print()
    {
        var document = new TestPdf();
        var look = document.Stream(TestPdf.Word("filled", 50, 10), "/BBox[0 0 100 20]/Resources<</Font<</F 3 0 R>>>>");
        var layer = document.Object("<</Type/OCG/Name(Draft)>>");
        document.Resources = $"/Properties<</L {layer} 0 R>>";
        document.Catalog = $"/OCProperties<</OCGs[{layer} 0 R]/D<</OFF[{layer} 0 R]>>>>";
        document.Page(
            $"/Annots[<</Subtype/Stamp/F 4/Rect[100 100 200 120]/AP<</N {look} 0 R>>>>"
                + $"<</Subtype/Stamp/Rect[300 100 400 120]/AP<</N {look} 0 R>>>>]",
            content: "/OC /L BDC 0 0 595 842 re f EMC"
        );

        var side = Assert.Single(await _proof.ProveAsync(A4, document));

        AssertNear(150, 110, side.CentreOf("filled"));
        Assert.Equal([255, 255, 255], await Poppler.ColourAsync(_proof.Proof, 1));
    }

    private static void AssertPage(ShownPage side, string word, double x, double y, double upX, double upY)
    {
        AssertNear(x, y, side.CentreOf(word));
        AssertNear(upX, upY, side.UpOf(word), tolerance: 0.01);
    }

    private static void AssertNear(double x, double y, Vector2 actual, double tolerance = 1.5)
    {
        var distance = Vector2.Distance(new Vector2((float)x, (float)y), actual);
        Assert.True(distance < tolerance, $"Expected <{x}, {y}>, but found {actual}.");
    }
}

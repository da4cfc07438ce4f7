using static TypedIpp.Runtime.Tests.Production.Plans;

namespace TypedIpp.Runtime.Tests.Production;

/// <summary>Delivery, page sets, repeats, sets within a document, and proofs.</summary>
public class ArrangementTests
{
    [Fact]
    public void Reverse_delivery_turns_the_stack_of_finished_sheets()
    {
        var job = new JobTemplate { Sides = Sides.TwoSidedLongEdge, PageDelivery = "reverse-order-face-up" };
        Assert.Equal("5 3/4 1/2", Of(job, 5));

        job.CoverFront = new() { CoverType = CoverType.PrintBoth };
        job.CoverBack = new() { CoverType = CoverType.PrintBoth };
        Assert.Equal("B6/7 5 3/4 F1/2", Of(job, 7));

        job.ImpositionTemplate = "booklet";
        Assert.Equal("6,3/4,5 F8,1/2,7", Of(job, 8));
    }

    // The draft of 2000, §3.1.2
    [Fact]
    public void The_page_after_a_cover_is_on_side_one_even_if_the_last_page_arrives_first()
    {
        var job = new JobTemplate
        {
            Sides = Sides.TwoSidedLongEdge,
            PageOrderReceived = "n-to-1-order",
            CoverFront = new() { CoverType = CoverType.PrintFront },
        };

        Assert.Equal("4/5 2/3 F1", Of(job, 5));
    }

    // PWG 5100.6, table 2
    [Fact]
    public void Another_presentation_direction_starts_a_new_side()
    {
        var job = new JobTemplate
        {
            NumberUp = 4,
            Overrides = [new() { Pages = [new(3, 6)], PresentationDirectionNumberUp = "toleft-tobottom" }],
        };

        var sides = JobPlan.For(job, 8).Sheets.Select(sheet => AsSeen(sheet.Front));

        Assert.Equal(["12", "4365", "78"], sides);
    }

    [Theory]
    [InlineData("one-sided", SheetFlipEdge.None)]
    [InlineData("two-sided-long-edge", SheetFlipEdge.LongEdge)]
    [InlineData("two-sided-short-edge", SheetFlipEdge.ShortEdge)]
    public void A_flat_sheet_turns_as_sides_says(string sides, SheetFlipEdge expected)
    {
        var sheet = JobPlan.For(new JobTemplate { Sides = sides }, 1).Sheets.Single();

        Assert.Equal((expected, false, SheetFold.None), (sheet.FlipEdge, sheet.HasFold, sheet.Front.Fold));
    }

    // PWG 5100.1 §5.3
    [Theory]
    [InlineData(7, 14, "one-sided", "1 2 3 4 5 6 7 S 8 9 10 11 12 13 14", 2)]
    [InlineData(3, 7, "two-sided-long-edge", "1/2 3 S 4/5 6 S 7", 3)]
    [InlineData(Max, 2, "one-sided", "1 2", 1)]
    public void Pages_per_set_cuts_a_document_into_sets(int perSet, int pages, string sides, string expected, long sets)
    {
        var job = new JobTemplate
        {
            JobPagesPerSet = perSet,
            Sides = sides,
            SeparatorSheets = new() { SeparatorSheetsType = SeparatorSheetsType.SlipSheets },
        };

        var plan = JobPlan.For(job, pages);

        Assert.Equal((expected, sets), (plan.Show(), plan.Totals.Sets));
    }

    // PWG 5100.11 §6.2.3.1
    [Fact]
    public void Proof_prints_come_on_top_of_the_copies_and_on_their_own_medium()
    {
        var job = new JobTemplate
        {
            Copies = 10,
            Media = "glossy",
            ProofPrint = new() { ProofPrintCopies = 4, Media = "plain" },
        };

        var plan = JobPlan.For(job, 1);

        Assert.Equal(
            Enumerable.Range(1, 14).Select(copy => (copy, copy <= 4, copy <= 4 ? "plain" : "glossy")),
            plan.Sheets.Select(sheet => (sheet.Copy, sheet.IsProof, sheet.Media.Name))
        );
        Assert.Equal(14, plan.Totals.Sets);
    }

    // PWG 5100.11 §6.2.2
    [Fact]
    public void Proof_copies_are_the_first_of_the_copies()
    {
        var plan = JobPlan.For(new JobTemplate { Copies = 14, ProofCopies = 2 }, 1);

        Assert.Equal([(true, 2L), (false, 12L)], plan.FoldedSheets.Select(sheet => (sheet.IsProof, sheet.Repeats)));
    }

    [Fact]
    public void Every_document_is_proofed_before_any_final_copy()
    {
        var job = new JobTemplate
        {
            Copies = 3,
            ProofCopies = 1,
            MultipleDocumentHandling = MultipleDocumentHandling.SeparateDocumentsUncollatedCopies,
        };

        Assert.Equal("1 b1 1 1 b1 b1", Of(job, 1, 1));
    }

    [Theory]
    [InlineData("odd", 1, "1 3 5 b1")]
    [InlineData("even", 1, "2 4 b2")]
    [InlineData("all", 4, "4 5 b1 b2")]
    [InlineData("odd", 2, "3 5 b1")]
    [InlineData("even", 3, "4 b2")]
    public void A_page_set_selects_among_each_documents_pages(string pageSet, int firstPage, string expected)
    {
        var job = new JobTemplate
        {
            MultipleDocumentHandling = MultipleDocumentHandling.SingleDocument,
            PageRanges = [new(firstPage, Max)],
            Attributes = { { "page-set", IppValue.FromKeyword(pageSet) } },
        };

        Assert.Equal(expected, Of(job, 5, 2));
    }

    // PWG 5100.3 §5.2.4
    [Theory]
    [InlineData("same-up_4_3_2x3.5in", 4, 3, 5080, 8890)]
    [InlineData("same-up_2_2_104x148mm", 2, 2, 10400, 14800)]
    [InlineData("same-up_1_5_90x50mm", 1, 5, 9000, 5000)]
    public void Same_up_repeats_each_impression(string template, int columns, int rows, int width, int length)
    {
        var job = new JobTemplate { ImpositionTemplate = template, Sides = Sides.TwoSidedLongEdge };

        var sheet = JobPlan.For(job, 2).Sheets.Single();

        Assert.Equal(Enumerable.Repeat(1, columns * rows), sheet.Front.Pages);
        Assert.Equal(Enumerable.Repeat(2, columns * rows), sheet.Back.Pages);
        Assert.Equal((columns, rows), (sheet.Front.Columns, sheet.Front.Rows));
        Assert.Equal(new IppMediaSize(width, length), sheet.Front.RepeatSize);
        Assert.Distinct(sheet.Front.Cells.Select(cell => (cell.Column, cell.Row)));
    }

    [Fact]
    public void Same_up_repeats_what_number_up_has_made()
    {
        var job = new JobTemplate { ImpositionTemplate = "same-up_2_2_3.5x5in", NumberUp = 2 };

        Assert.Equal("12121212", AsSeen(JobPlan.For(job, 2).Sheets.Single().Front));
    }

    private static string AsSeen(SheetSide side) =>
        string.Concat(side.Cells.OrderBy(cell => (cell.Row, cell.Column)).Select(cell => cell.Page));
}

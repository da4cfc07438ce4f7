using static TypedIpp.Runtime.Tests.Production.Plans;

namespace TypedIpp.Runtime.Tests.Production;

public class BookletTests
{
    [Theory]
    [InlineData("print-both", "print-both", 8, "F8,1/2,7 6,3/4,5")]
    [InlineData("print-front", "print-back", 6, "F6,1 5,2/3,4")]
    [InlineData("print-none", "print-none", 4, "F 4,1/2,3")]
    [InlineData("print-both", "no-cover", 6, "F1/2 6,3/4,5")]
    [InlineData("no-cover", "print-both", 6, "B6/5 4,1/2,3")]
    [InlineData("print-both", "print-both", 6, "F6,1/2,5 3/4")]
    public void The_covers_are_one_sheet_around_the_booklet(string front, string back, int pages, string expected)
    {
        var job = Booklet();
        job.CoverFront = new() { CoverType = front };
        job.CoverBack = new() { CoverType = back };

        var plan = JobPlan.For(job, pages);

        Assert.Equal(expected, plan.Show());
        Assert.All(plan.Sheets, sheet => Assert.True(sheet.HasFold));
    }

    [Fact]
    public void A_wrap_cover_has_the_front_covers_medium()
    {
        var job = Booklet();
        job.CoverFront = new() { CoverType = CoverType.PrintBoth, Media = "card" };
        job.CoverBack = new() { CoverType = CoverType.PrintBoth, Media = "board" };

        var plan = JobPlan.For(job, 8);

        Assert.Equal("card plain", MediaOf(plan));
        Assert.Null(plan.Actual<JobAttributes>().Attributes["cover-back-actual"].Values[0].AsCollection()["media"]);
        Assert.Equal(["cover-back"], plan.Omitted());
    }

    [Theory]
    [InlineData(new[] { 1, 2, 7, 8 }, "8,1/2,7 6,3/4,5", "card plain")]
    [InlineData(new[] { 3, 4, 5, 6 }, "8,1/2,7 6,3/4,5", "plain card")]
    [InlineData(new[] { 1, 2 }, "1/2 3/4 8,5/6,7", "card plain plain")]
    [InlineData(new[] { 7, 8 }, "8/7 1/2 6,3/4,5", "card plain plain")]
    public void Pages_on_other_paper_stay_in_the_one_booklet(int[] onCard, string expected, string media)
    {
        var job = Booklet();
        job.Overrides = [new() { Pages = [.. onCard.Select(page => (IppRange)page)], Media = "card" }];

        var plan = JobPlan.For(job, 8);

        Assert.Equal((expected, media), (plan.Show(), MediaOf(plan)));
    }

    // PWG 5100.3-2001 §3.19.1.1
    [Theory]
    [InlineData(null, new long[] { 500, -500, 500, -500 })]
    [InlineData("one-sided", new long[] { 500, 500, 500, 500 })]
    public void Odd_pages_are_side_1(string sides, long[] expected)
    {
        var job = Booklet();
        job.Sides = sides;
        job.XSide1ImageShift = 500;
        job.XSide2ImageShift = -500;

        var cells = JobPlan.For(job, 4).Sheets.SelectMany(SidesOf).SelectMany(side => side.Cells);

        Assert.Equal(expected, cells.OrderBy(cell => cell.Page).Select(cell => cell.XShift));
    }

    [Fact]
    public void A_booklet_reports_two_sides_whatever_the_printers_default()
    {
        var plan = JobPlan.For(Booklet(), new PrinterAttributes { SidesDefault = Sides.OneSided }, 4);

        Assert.Equal("4,1/2,3", plan.Show());
        Assert.Equal([Sides.TwoSidedShortEdge], plan.Actual<JobAttributes>().SidesActual);
    }

    [Theory]
    [InlineData(OrientationRequested.Portrait, SheetFold.Vertical)]
    [InlineData(OrientationRequested.Landscape, SheetFold.Horizontal)]
    public void The_fold_runs_between_the_halves(OrientationRequested pages, SheetFold expected)
    {
        var job = Booklet();
        job.OrientationRequested = pages;

        var sheet = JobPlan.For(job, 4).Sheets.Single();

        Assert.Equal(
            (expected, expected, SheetFlipEdge.ShortEdge),
            (sheet.Front.Fold, sheet.Back.Fold, sheet.FlipEdge)
        );
    }

    private static JobTemplate Booklet() => new() { ImpositionTemplate = "booklet", Media = "plain" };
}

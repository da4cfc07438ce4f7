namespace TypedIpp.Runtime.Tests.Production;

public class NoticeTests
{
    [Fact]
    public void A_ticket_that_is_followed_has_no_notices()
    {
        var job = new JobTemplate
        {
            Copies = Plans.Max,
            Sides = Sides.TwoSidedLongEdge,
            PageRanges = [new(1, 99)],
            ForceFrontSide = [3],
            Finishings = [Finishings.StapleTopLeft],
            PrintQuality = PrintQuality.High,
            CoverFront = new() { CoverType = CoverType.PrintFront },
            InsertSheet = [new() { InsertAfterPageNumber = 0 }, new() { InsertAfterPageNumber = Plans.Max }],
            Overrides =
            [
                new()
                {
                    Pages = [Plans.Max],
                    DocumentCopies = [Plans.Max],
                    NumberUp = 2,
                },
            ],
        };

        Assert.Empty(JobPlan.For(job, 6).Notices);
    }

    [Fact]
    public void An_unregistered_attribute_or_member_is_a_notice()
    {
        var job = new JobTemplate
        {
            CoverFront = new() { CoverType = CoverType.PrintNone, Attributes = { { "acme-gloss", true } } },
            FinishingsCol = [new() { Attributes = { { "acme-emboss", true } } }],
            Overrides = [new() { Pages = [1], Attributes = { { "acme-foil", true } } }],
            Attributes = { { "acme-varnish", true } },
        };

        Assert.Equal(
            ["acme-varnish", "cover-front/acme-gloss", "finishings-col/acme-emboss", "overrides/acme-foil"],
            Noticed(job).Order()
        );
    }

    [Fact]
    public void An_unknown_value_is_a_notice_that_names_it()
    {
        var job = new JobTemplate
        {
            ImpositionTemplate = "acme-wrap",
            SeparatorSheets = new() { SeparatorSheetsType = "acme-tabs" },
            Finishings = [(Finishings)9999],
        };
        var notices = JobPlan.For(job, 4).Notices.ToDictionary(notice => notice.Attribute, notice => notice.Message);

        Assert.Contains("acme-wrap", notices["imposition-template"]);
        Assert.Contains("acme-tabs", notices["separator-sheets/separator-sheets-type"]);
        Assert.Contains("9999", notices["finishings"]);
    }

    [Fact]
    public void An_insert_past_the_last_page_is_a_notice()
    {
        var job = new JobTemplate
        {
            InsertSheet = [new() { InsertAfterPageNumber = 4 }, new() { InsertAfterPageNumber = 5 }],
        };

        var notice = Assert.Single(JobPlan.For(job, 4).Notices);
        Assert.StartsWith("insert-sheet: No page 5 ", notice.ToString());
    }

    [Fact]
    public void A_forced_front_side_past_the_last_page_is_a_notice() =>
        Assert.Equal(["force-front-side"], Noticed(new() { ForceFrontSide = [4, 5] }));

    [Fact]
    public void A_page_range_without_pages_is_a_notice() =>
        Assert.Equal(["page-ranges"], Noticed(new() { PageRanges = [new(1, 2), new(5, 9)] }));

    [Theory]
    [InlineData(5, 1, 1)]
    [InlineData(1, 2, 1)]
    [InlineData(1, 1, 2)]
    public void An_override_that_matches_nothing_is_a_notice(int page, int document, int copy)
    {
        var job = new JobTemplate
        {
            Overrides =
            [
                new()
                {
                    Pages = [page],
                    DocumentNumbers = [document],
                    DocumentCopies = [copy],
                    NumberUp = 2,
                },
            ],
        };

        Assert.Equal(["overrides"], Noticed(job));
    }

    [Fact]
    public void An_attribute_of_a_whole_document_in_an_override_is_a_notice() =>
        Assert.Equal(["overrides/copies"], Noticed(new() { Overrides = [new() { Pages = [1], Copies = 2 }] }));

    [Fact]
    public void A_printers_default_is_no_notice()
    {
        var printer = new PrinterAttributes { JobCancelAfterDefault = 50 };

        Assert.Empty(JobPlan.For(new JobTemplate(), printer, 4).Notices);
    }

    [Fact]
    public void Notices_do_not_change_with_the_ticket()
    {
        var job = new JobTemplate { JobCancelAfter = 50 };
        var plan = JobPlan.For(job, 4);
        job.JobCancelAfter = null;

        Assert.Equal("job-cancel-after", Assert.Single(plan.Notices).Attribute);
    }

    private static string[] Noticed(JobTemplate job) =>
        [.. JobPlan.For(job, 4).Notices.Select(notice => notice.Attribute)];
}

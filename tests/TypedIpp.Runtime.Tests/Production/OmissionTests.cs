using static TypedIpp.Runtime.Tests.Production.Plans;

namespace TypedIpp.Runtime.Tests.Production;

/// <summary>What a plan leaves out, because its printer would or because there is nothing to apply it to.</summary>
public class OmissionTests
{
    // PWG 5100.6 §7.1, items 5 to 7
    [Theory]
    [InlineData("pages document-numbers document-copies media", "a a x a", 0)]
    [InlineData("pages document-numbers media", "x a x a", 1)]
    [InlineData("media document-copies", "a a x a", 0)]
    [InlineData("pages document-numbers document-copies", "a a a a", 1)]
    public void Unsupported_members_of_an_override_are_ignored(string supported, string expected, int omissions)
    {
        var printer = new PrinterAttributes();
        printer.Attributes.Set("overrides-supported", [.. supported.Split(' ').Select(IppValue.FromKeyword)]);
        var job = new JobTemplate
        {
            Copies = 2,
            Media = "a",
            Overrides =
            [
                new()
                {
                    Pages = [1],
                    DocumentCopies = [2],
                    Media = "x",
                },
            ],
        };

        var plan = JobPlan.For(job, printer, 2);

        Assert.Equal(expected, MediaOf(plan));
        Assert.Equal(Enumerable.Repeat("overrides", omissions), plan.Omitted());
        var reported = plan.Actual<JobAttributes>().OverridesActual?.Single();
        Assert.Equal(expected == "a a x a", reported?.DocumentCopies is not null);
        Assert.NotNull(job.Overrides[0].DocumentCopies);
    }

    [Fact]
    public void An_unsupported_value_gives_way_to_the_default()
    {
        var printer = new PrinterAttributes
        {
            SidesSupported = [Sides.OneSided],
            SidesDefault = Sides.OneSided,
            PageRangesSupported = false,
            FinishingsSupported = [Finishings.None, Finishings.Staple],
        };
        var job = new JobTemplate { PageRanges = [1], Finishings = [Finishings.Punch, Finishings.Staple] };
        var document = new PlanDocument(2, new DocumentTemplate { Sides = Sides.TwoSidedLongEdge });

        var plan = JobPlan.For(job, printer, [document]);
        var actual = plan.Actual<JobAttributes>();

        Assert.Equal("1 2", plan.Show());
        Assert.Equal([Sides.OneSided], actual.SidesActual);
        Assert.Equal([Finishings.Staple], actual.FinishingsActual);
        Assert.Null(actual.PageRangesActual);
        Assert.Equal(["finishings", "page-ranges", "sides"], plan.Omitted());
    }

    [Fact]
    public void A_cover_of_an_unsupported_type_is_no_cover()
    {
        var printer = new PrinterAttributes();
        printer.Attributes.Set("cover-type-supported", IppValue.FromKeyword("no-cover"));
        var job = new JobTemplate
        {
            CoverFront = new() { CoverType = CoverType.PrintBoth, Media = "card" },
        };

        Assert.Equal("1 2", JobPlan.For(job, printer, 2).Show());
    }

    [Fact]
    public void An_insert_of_an_unsupported_medium_is_made_of_the_jobs()
    {
        var printer = new PrinterAttributes { MediaSupported = ["plain"], MediaDefault = "plain" };
        var job = new JobTemplate { InsertSheet = [new() { InsertAfterPageNumber = 1, Media = "gold" }] };

        var plan = JobPlan.For(job, printer, 2);

        Assert.Equal(("1 I 2", "plain plain plain"), (plan.Show(), MediaOf(plan)));
        Assert.Equal(["insert-sheet"], plan.Omitted());
    }

    [Fact]
    public void What_selects_nothing_is_recorded_and_not_reported_as_used()
    {
        var job = new JobTemplate
        {
            ImpositionTemplate = "tile",
            ForceFrontSide = [2, 9],
            PageRanges = [new(1, 3), new(7, 8)],
            InsertSheet = [new() { InsertAfterPageNumber = 9 }],
            Overrides = [new() { Pages = [9], Media = "blue" }],
        };

        var plan = JobPlan.For(job, 3);
        var actual = plan.Actual<JobAttributes>();

        Assert.Equal(
            ["force-front-side", "imposition-template", "insert-sheet", "overrides", "page-ranges"],
            plan.Omitted()
        );
        Assert.Equal([2], actual.ForceFrontSideActual);
        Assert.Equal([new IppRange(1, 3)], actual.PageRangesActual);
        Assert.Equal("none", actual.Attributes["imposition-template-actual"].Values.Single().AsString());
        Assert.Null(actual.OverridesActual);
    }

    [Fact]
    public void An_override_is_reported_without_the_members_that_no_page_can_have()
    {
        var change = new Overrides
        {
            Pages = [1],
            Media = "blue",
            Attributes = { { "copies", 9 } },
        };

        var plan = JobPlan.For(new JobTemplate { Overrides = [change] }, 1);

        var reported = plan.Actual<JobAttributes>().OverridesActual.Single();
        Assert.Equal(["pages", "media"], reported.Attributes.Select(member => member.Name));
        Assert.Equal(["overrides"], plan.Omitted());
    }

    [Fact]
    public void A_ticket_that_is_carried_out_omits_nothing()
    {
        var job = new JobTemplate
        {
            ForceFrontSide = [2],
            PageRanges = [new(1, 9)],
            InsertSheet = [new() { InsertAfterPageNumber = 3 }],
            Overrides = [new() { Pages = [3], Media = "blue" }],
        };

        Assert.Empty(JobPlan.For(job, 1, 3).Omitted());
    }
}

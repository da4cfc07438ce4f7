using static TypedIpp.Runtime.Tests.Production.Plans;

namespace TypedIpp.Runtime.Tests.Production;

/// <summary>Documents with templates and overrides of their own.</summary>
public class DocumentTests
{
    [Theory]
    [InlineData("separate-documents-collated-copies", "1 2 Fb1 b2/b3 1 2 Fb1 b2/b3 Fb1 b2/b3")]
    [InlineData("separate-documents-uncollated-copies", "1 2 1 2 Fb1 b2/b3 Fb1 b2/b3 Fb1 b2/b3")]
    public void A_documents_template_takes_the_place_of_the_jobs(string handling, string expected)
    {
        var job = new JobTemplate { Copies = 2, MultipleDocumentHandling = handling };
        var second = new DocumentTemplate
        {
            Copies = 3,
            Sides = Sides.TwoSidedLongEdge,
            CoverFront = new() { CoverType = CoverType.PrintFront },
        };

        var plan = JobPlan.For(job, null, [new PlanDocument(2), new PlanDocument(3, second)]);

        Assert.Equal((expected, 5), (plan.Show(), plan.Totals.Sets));
        Assert.Equal([2, 3], plan.Actual<JobAttributes>().CopiesActual);
        Assert.Equal([Sides.OneSided, Sides.TwoSidedLongEdge], plan.Actual<JobAttributes>().SidesActual);
    }

    [Fact]
    public void A_document_and_a_set_describe_themselves()
    {
        var document = new PlanDocument(8, new DocumentTemplate { NumberUp = 2 });
        var plan = JobPlan.For(new JobTemplate { Copies = 2 }, null, [new PlanDocument(1), document]);

        Assert.Equal("pages: 8 number-up=2", document.ToString());
        Assert.Equal("set: 4, copy: 2, sheets: 4", plan.Sets.Last().ToString());
    }

    [Fact]
    public void Joined_documents_keep_their_media_and_ranges_but_share_their_copies()
    {
        var job = new JobTemplate
        {
            Media = "plain",
            Sides = Sides.TwoSidedLongEdge,
            MultipleDocumentHandling = MultipleDocumentHandling.SingleDocument,
        };
        var second = new DocumentTemplate
        {
            Copies = 3,
            Media = "blue",
            PageRanges = [new(2, 3)],
        };

        var plan = JobPlan.For(job, null, [new PlanDocument(1), new PlanDocument(4, second)]);

        Assert.Equal(("1 b2/b3", "plain blue"), (plan.Show(), MediaOf(plan)));
        Assert.Equal(["copies"], plan.Omitted());
        Assert.Null(plan.Actual<JobAttributes>().CopiesActual);
    }

    [Fact]
    public void A_documents_overrides_hold_for_it_alone_and_win_over_the_jobs()
    {
        var job = new JobTemplate { Media = "plain", Overrides = [new() { Pages = [new(1, 2)], Media = "red" }] };
        var second = new DocumentTemplate { Media = "grey" };
        second.Attributes.Set("overrides", Collection(new Overrides { Pages = [2], Media = "blue" }));

        var plan = JobPlan.For(job, null, [new PlanDocument(3), new PlanDocument(3, second)]);

        Assert.Equal("red red plain red blue grey", MediaOf(plan));
    }

    // PWG 5100.3-2001, table 15
    [Theory]
    [InlineData("page-overrides", "input-documents", "single-document", ". . x .")]
    [InlineData("page-overrides", "output-documents", "separate-documents-collated-copies", ". . x .")]
    [InlineData("page-overrides", "output-documents", "single-document", ". . . .")]
    [InlineData("document-overrides", "input-documents", "single-document", ". . x x")]
    [InlineData("document-overrides", "output-documents", "separate-documents-collated-copies", ". . x x")]
    public void The_older_overrides_choose_input_or_output_documents(
        string name,
        string selector,
        string handling,
        string expected
    )
    {
        var members = new IppAttributeCollection { { selector, new IppRange(2, 2) } };
        if (name == "page-overrides")
            members.Add("pages", new IppRange(1, 1));
        members.Add("media", IppValue.FromKeyword("x"));
        var job = new JobTemplate { Media = ".", MultipleDocumentHandling = handling };
        job.Attributes.Set(name, IppValue.FromCollection(members));

        Assert.Equal(expected, MediaOf(JobPlan.For(job, 2, 2)));
    }

    [Fact]
    public void Pages_of_an_output_document_count_through_its_input_documents()
    {
        var members = new IppAttributeCollection
        {
            { "output-documents", new IppRange(1, 1) },
            { "pages", new IppRange(3, 3) },
            { "media", IppValue.FromKeyword("x") },
        };
        var job = new JobTemplate { Media = "a", MultipleDocumentHandling = MultipleDocumentHandling.SingleDocument };
        job.Attributes.Set("page-overrides", IppValue.FromCollection(members));

        Assert.Equal("a a x a", MediaOf(JobPlan.For(job, 2, 2)));
    }

    [Fact]
    public void A_document_override_can_change_the_copies()
    {
        var members = new IppAttributeCollection { { "input-documents", new IppRange(2, 2) }, { "copies", 2 } };
        var job = new JobTemplate { Attributes = { { "document-overrides", IppValue.FromCollection(members) } } };

        Assert.Equal("1 b1 b1", Of(job, 1, 1));
    }

    [Fact]
    public void A_plan_does_not_follow_later_changes_to_a_template()
    {
        var template = new DocumentTemplate { Copies = 2 };
        var plan = JobPlan.For(new JobTemplate(), null, [new PlanDocument(1, template)]);

        template.Copies = 5;

        Assert.Equal("1 1", plan.Show());
    }

    [Fact]
    public void Bad_documents_are_refused()
    {
        static JobPlan Plan(params PlanDocument[] documents) => JobPlan.For(new JobTemplate(), null, documents);

        Assert.Throws<ArgumentOutOfRangeException>(() => new PlanDocument(-1));
        Assert.Throws<ArgumentException>(() => new PlanDocument(1, new PrinterAttributes()));
        Assert.Throws<ArgumentOutOfRangeException>(() => Plan());
        Assert.Throws<ArgumentException>(() => Plan([null]));
        Assert.Throws<IppValidationException>(() => Plan(new PlanDocument(1, new DocumentTemplate { Copies = 0 })));
    }

    [Fact]
    public void A_list_that_fits_both_overloads_is_one_of_page_counts()
    {
        var refusal = Assert.Throws<ArgumentOutOfRangeException>(() =>
            JobPlan.For(new JobTemplate(), new PrinterAttributes(), [])
        );

        Assert.Equal("pageCounts", refusal.ParamName);
    }

    private static IppValue Collection(IppView view) => IppValue.FromCollection(view.Attributes);
}

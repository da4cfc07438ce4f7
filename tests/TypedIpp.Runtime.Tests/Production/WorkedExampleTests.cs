using static TypedIpp.Runtime.Tests.Production.Plans;

namespace TypedIpp.Runtime.Tests.Production;

/// <summary>The examples of the production printing, overrides, "-actual" and job progress specifications.</summary>
public class WorkedExampleTests
{
    [Theory]
    [InlineData("slip-sheets", "X 1 S 1 S 1 X")]
    [InlineData("start-sheet", "X S 1 S 1 S 1 X")]
    [InlineData("end-sheet", "X 1 S 1 S 1 S X")]
    [InlineData("both-sheets", "X S 1 S S 1 S S 1 S X")]
    [InlineData("none", "X 1 1 1 X")]
    public void Separators_stand_between_the_job_sheets(string type, string expected) =>
        Assert.Equal(
            expected,
            Of(
                new()
                {
                    Copies = 3,
                    JobSheets = JobSheets.JobBothSheets,
                    SeparatorSheets = new() { SeparatorSheetsType = type },
                },
                1
            )
        );

    [Fact]
    public void Ten_sets_have_nine_slip_sheets() =>
        Assert.Equal(
            "1 S 1 S 1 S 1 S 1 S 1 S 1 S 1 S 1 S 1",
            Of(
                new()
                {
                    Copies = 10,
                    Attributes =
                    {
                        {
                            "separator-sheets",
                            IppValue.FromCollection(
                                new() { { "separator-sheets", IppValue.FromKeyword("slip-sheets") } }
                            )
                        },
                    },
                },
                1
            )
        );

    [Theory]
    [InlineData("no-cover", "1/2 3/4 5/6")]
    [InlineData("print-none", "F 1/2 3/4 5/6 B")]
    [InlineData("print-front", "F1 2/3 4/5 B6")]
    [InlineData("print-back", "F/1 2/3 4/5 B/6")]
    [InlineData("print-both", "F1/2 3/4 B5/6")]
    public void Covers_take_the_first_and_last_pages(string type, string expected) =>
        Assert.Equal(
            expected,
            Of(
                new()
                {
                    Sides = Sides.TwoSidedLongEdge,
                    CoverFront = new() { CoverType = type },
                    CoverBack = new() { CoverType = type },
                },
                6
            )
        );

    [Fact]
    public void Ten_copies_have_card_covers_yellow_inserts_and_pink_separators()
    {
        var job = new JobTemplate
        {
            Copies = 10,
            Media = "white",
            CoverFront = new() { CoverType = CoverType.PrintFront, Media = "card" },
            CoverBack = new() { CoverType = CoverType.PrintBack, Media = "card" },
            InsertSheet = [new() { InsertAfterPageNumber = 2, Media = "yellow" }],
            SeparatorSheets = new() { SeparatorSheetsType = SeparatorSheetsType.SlipSheets, Media = "pink" },
        };

        Assert.Equal(
            string.Join(" pink ", Enumerable.Repeat("card white yellow white card", 10)),
            MediaOf(JobPlan.For(job, 4))
        );
    }

    [Fact]
    public void Inserts_do_not_affect_page_numbers() =>
        Assert.Equal(
            "1 2 I 3 I 4",
            Of(new() { InsertSheet = [new() { InsertAfterPageNumber = 2 }, new() { InsertAfterPageNumber = 3 }] }, 4)
        );

    [Fact]
    public void A_number_up_override_at_page_4_moves_to_the_next_side_only() =>
        Assert.Equal(
            "1,2,3/4 5,6,7,8/9",
            Of(
                new()
                {
                    NumberUp = 4,
                    Sides = Sides.TwoSidedLongEdge,
                    Overrides = [new() { Pages = [4], NumberUp = 1 }],
                },
                9
            )
        );

    [Fact]
    public void The_first_page_is_letterhead() =>
        Assert.Equal(
            "letterhead letter letter",
            MediaOf(
                JobPlan.For(
                    new JobTemplate { Media = "letter", Overrides = [new() { Pages = [1], Media = "letterhead" }] },
                    3
                )
            )
        );

    [Fact]
    public void The_first_page_of_each_document_is_blue_and_one_sided()
    {
        var plan = JobPlan.For(
            new JobTemplate
            {
                MultipleDocumentHandling = MultipleDocumentHandling.SeparateDocumentsCollatedCopies,
                Sides = Sides.TwoSidedLongEdge,
                Media = "letter",
                Copies = 3,
                Finishings = [Finishings.Staple],
                Overrides =
                [
                    new()
                    {
                        Pages = [1],
                        DocumentNumbers = [new(1, Max)],
                        Sides = Sides.OneSided,
                        Media = "blue-letter",
                    },
                ],
            },
            3,
            4
        );

        Assert.Equal(string.Join(" ", Enumerable.Repeat("1 2/3 b1 b2/b3 b4", 3)), plan.Show());
        Assert.Equal(
            string.Join(" ", Enumerable.Repeat("blue-letter letter blue-letter letter letter", 3)),
            MediaOf(plan)
        );
        Assert.Equal([Sides.OneSided, Sides.TwoSidedLongEdge], plan.Actual<JobAttributes>().SidesActual);
    }

    [Fact]
    public void Overrides_count_pages_as_if_there_were_no_page_ranges() =>
        Assert.Equal(
            "blue blue plain plain plain plain",
            MediaOf(
                JobPlan.For(
                    new JobTemplate
                    {
                        Media = "plain",
                        PageRanges = [new(5, 10)],
                        Overrides = [new() { Pages = [new(3, 6)], Media = "blue" }],
                    },
                    12
                )
            )
        );

    [Fact]
    public void One_copy_is_one_sided_on_transparencies()
    {
        var job = new JobTemplate
        {
            Copies = 11,
            Sides = Sides.TwoSidedLongEdge,
            Media = "letter",
            Overrides =
            [
                new()
                {
                    Pages = [new(1, Max)],
                    DocumentCopies = [Max],
                    Sides = Sides.OneSided,
                    Media = "transparency",
                },
            ],
        };

        Assert.Equal(
            ["letter 10", "transparency 2"],
            JobPlan.For(job, 2).Totals.SheetsByMedium.Select(entry => $"{entry.Key} {entry.Value}")
        );
    }

    [Theory]
    [InlineData("collated", "1 2 1 2 1 2 1 2 1 2 1 2", 6)]
    [InlineData("uncollated", "1 1 1 1 1 1 2 2 2 2 2 2", 2)]
    public void Six_copies_of_two_sheets(string collate, string expected, long sets)
    {
        var plan = JobPlan.For(new JobTemplate { Copies = 6, SheetCollate = collate }, 2);

        Assert.Equal((expected, sets), (plan.Show(), plan.Totals.Sets));
    }

    [Fact]
    public void Page_ranges_count_through_joined_documents_and_anew_in_separate_ones()
    {
        var documents = Enumerable.Repeat(10, 8).ToArray();
        var joined = JobPlan.For(
            new JobTemplate
            {
                MultipleDocumentHandling = MultipleDocumentHandling.SingleDocument,
                PageRanges = [new(41, 60)],
            },
            documents
        );
        var separate = JobPlan.For(new JobTemplate { PageRanges = [new(1, 3), 10] }, documents);

        Assert.Equal(
            [.. Enumerable.Repeat(5, 10), .. Enumerable.Repeat(6, 10)],
            joined.Sheets.Select(sheet => sheet.Document)
        );
        Assert.Equal((1, 8), (joined.Totals.Sets, separate.Totals.Sets));
        Assert.All(separate.Sheets.GroupBy(sheet => sheet.Set), set =>
            Assert.Equal([1, 2, 3, 10], set.SelectMany(sheet => sheet.Front.Pages))
        );
    }

    // RFC 3381 §4. Each row has the current copy's impressions, the copy and the document; the job's impressions are its position.
    [Theory]
    [InlineData(
        "uncollated",
        "single-document",
        3,
        "000 111 121 131 211 221 231 311 321 331 112 122 132 212 222 232 312 322 332"
    )]
    [InlineData(
        "collated",
        "separate-documents-collated-copies",
        4,
        "000 111 211 311 112 212 312 121 221 321 122 222 322 131 231 331 132 232 332"
    )]
    [InlineData(
        "collated",
        "separate-documents-uncollated-copies",
        5,
        "000 111 211 311 121 221 321 131 231 331 112 212 312 122 222 322 132 232 332"
    )]
    public void Progress_follows_the_three_tables(string collate, string handling, int collationType, string table)
    {
        var plan = JobPlan.For(
            new JobTemplate
            {
                Copies = 3,
                SheetCollate = collate,
                MultipleDocumentHandling = handling,
            },
            3,
            3
        );

        Assert.Equal(
            table.Split(' '),
            plan.Progress.Select(state =>
                $"{state.ImpressionsCompletedCurrentCopy}{state.SheetCompletedCopyNumber}{state.SheetCompletedDocumentNumber}"
            )
        );
        Assert.Equal(Enumerable.Range(0, 19), plan.Progress.Select(state => state.JobImpressionsCompleted));
        Assert.Equal(collationType, (int)plan.JobCollationType);
    }
}

using static TypedIpp.Runtime.Tests.Production.Plans;

namespace TypedIpp.Runtime.Tests.Production;

public class SheetTests
{
    private static readonly Sides Duplex = Sides.TwoSidedLongEdge;

    [Theory]
    [InlineData("single-document", "1/2 3/b1 b2 1/2 3/b1 b2", "111222")]
    [InlineData("single-document-new-sheet", "1/2 3 b1/b2 1/2 3 b1/b2", "111222")]
    [InlineData("separate-documents-collated-copies", "1/2 3 b1/b2 1/2 3 b1/b2", "112334")]
    [InlineData("separate-documents-uncollated-copies", "1/2 3 1/2 3 b1/b2 b1/b2", "112234")]
    public void Documents_make_sets(string handling, string expected, string sets)
    {
        var plan = JobPlan.For(
            new JobTemplate
            {
                Copies = 2,
                Sides = Duplex,
                MultipleDocumentHandling = handling,
            },
            3,
            2
        );

        Assert.Equal((expected, sets), (plan.Show(), string.Concat(plan.Sheets.Select(sheet => sheet.Set))));
    }

    [Theory]
    [InlineData(0, 1, "I 1/2 3/4")]
    [InlineData(Max, 2, "1/2 3/4 I I")]
    [InlineData(1, 1, "1 I 2/3 4")]
    [InlineData(1, 0, "1/2 3/4")]
    [InlineData(5, 1, "1/2 3/4")]
    [InlineData(9, 1, "1/2 3/4")]
    public void An_insert_follows_its_page_if_that_is_printed(int after, int count, string expected) =>
        Assert.Equal(
            expected,
            Of(
                new()
                {
                    Sides = Duplex,
                    PageRanges = [new(1, 4)],
                    InsertSheet = [new() { InsertAfterPageNumber = after, InsertCount = count }],
                },
                6
            )
        );

    [Fact]
    public void Inserts_at_one_page_keep_their_order_and_stay_inside_the_covers()
    {
        InsertSheet After(int page, string media) => new() { InsertAfterPageNumber = page, Media = media };
        var job = new JobTemplate
        {
            Media = "plain",
            CoverFront = new() { CoverType = CoverType.PrintFront, Media = "card" },
            CoverBack = new() { CoverType = CoverType.PrintNone },
            InsertSheet = [After(Max, "last"), After(2, "red"), After(2, "blue"), After(0, "first")],
        };

        Assert.Equal("card first plain red blue last plain", MediaOf(JobPlan.For(job, 2)));
    }

    [Theory]
    [InlineData("single-document", "F 1 I 2 b1 b2")]
    [InlineData("separate-documents-collated-copies", "F 1 I 2 F b1 I b2")]
    public void Covers_and_inserts_belong_to_each_set(string handling, string expected) =>
        Assert.Equal(
            expected,
            Of(
                new()
                {
                    MultipleDocumentHandling = handling,
                    CoverFront = new() { CoverType = CoverType.PrintNone },
                    InsertSheet = [new() { InsertAfterPageNumber = 1 }],
                },
                2,
                2
            )
        );

    [Theory]
    [InlineData(1, "F1 B")]
    [InlineData(3, "F1/2 B/3")]
    public void With_too_few_pages_each_is_still_printed_once(int pages, string expected) =>
        Assert.Equal(
            expected,
            Of(
                new()
                {
                    CoverFront = new() { CoverType = CoverType.PrintBoth },
                    CoverBack = new() { CoverType = CoverType.PrintBoth },
                },
                pages
            )
        );

    [Theory]
    [InlineData("standard", "always", "X 1 2 A E")]
    [InlineData("job-end-sheet", "on-error", "1 2 A X")]
    [InlineData("first-print-stream-page", "on-error", "X1 2 A")]
    public void The_jobs_own_sheets_stand_around_it(string jobSheets, string when, string expected) =>
        Assert.Equal(
            expected,
            Of(
                new()
                {
                    JobSheetsCol = new() { JobSheets = jobSheets },
                    JobAccountingSheets = new() { JobAccountingSheetsType = "standard" },
                    JobErrorSheet = new() { JobErrorSheetType = "standard", JobErrorSheetWhen = when },
                },
                2
            )
        );

    [Theory]
    [InlineData(1, 2, "1 2/3 4/5")]
    [InlineData(1, 3, "1/2 3/4 5")]
    [InlineData(2, 2, "1 2,3/4,5")]
    [InlineData(2, 3, "1,2 3,4/5")]
    public void A_forced_page_is_first_on_a_front(int numberUp, int page, string expected) =>
        Assert.Equal(
            expected,
            Of(
                new()
                {
                    Sides = Duplex,
                    NumberUp = numberUp,
                    ForceFrontSide = [page],
                },
                5
            )
        );

    [Theory]
    [InlineData("toright-tobottom", "12 34")]
    [InlineData("tobottom-toright", "13 24")]
    [InlineData("toleft-tobottom", "21 43")]
    [InlineData("tobottom-toleft", "31 42")]
    [InlineData("toright-totop", "34 12")]
    [InlineData("totop-toright", "24 13")]
    [InlineData("toleft-totop", "43 21")]
    [InlineData("totop-toleft", "42 31")]
    public void Four_pages_follow_the_presentation_direction(string direction, string rows)
    {
        var side = JobPlan
            .For(new JobTemplate { NumberUp = 4, PresentationDirectionNumberUp = direction }, 4)
            .Sheets.Single()
            .Front;

        Assert.Equal([1, 2, 3, 4], side.Pages);
        Assert.Equal(
            rows.Split(' '),
            side.Cells.OrderBy(cell => (cell.Row, cell.Column))
                .Chunk(2)
                .Select(row => string.Concat(row.Select(cell => cell.Page)))
        );
    }

    [Theory]
    [InlineData(16, OrientationRequested.Landscape, SheetOrientation.Landscape, 4, 4)]
    [InlineData(2, OrientationRequested.Portrait, SheetOrientation.Landscape, 2, 1)]
    [InlineData(2, OrientationRequested.Landscape, SheetOrientation.Portrait, 1, 2)]
    [InlineData(8, OrientationRequested.ReversePortrait, SheetOrientation.ReverseLandscape, 4, 2)]
    [InlineData(8, OrientationRequested.ReverseLandscape, SheetOrientation.ReversePortrait, 2, 4)]
    [InlineData(6, OrientationRequested.Portrait, SheetOrientation.Landscape, 3, 2)]
    public void Twice_a_power_of_four_turns_the_side(
        int numberUp,
        OrientationRequested pages,
        SheetOrientation expected,
        int columns,
        int rows
    )
    {
        var side = JobPlan
            .For(new JobTemplate { NumberUp = numberUp, OrientationRequested = pages }, 1)
            .Sheets.Single()
            .Front;

        Assert.Equal((expected, columns, rows), (side.Orientation, side.Columns, side.Rows));
    }

    [Theory]
    [InlineData(8, 1, "8,1/2,7 6,3/4,5")]
    [InlineData(5, 1, "1/2 3/4,5")]
    [InlineData(8, 2, "7,8,1,2/3,4,5,6")]
    public void A_signature_folds_impressions_into_a_booklet(int pages, int numberUp, string expected) =>
        Assert.Equal(
            expected,
            Of(
                new()
                {
                    ImpositionTemplate = ImpositionTemplate.Signature,
                    Sides = Sides.TwoSidedShortEdge,
                    NumberUp = numberUp,
                },
                pages
            )
        );

    [Fact]
    public void A_one_sided_page_parts_a_booklet() =>
        Assert.Equal(
            "1/2 3 4/5",
            Of(
                new()
                {
                    ImpositionTemplate = ImpositionTemplate.Signature,
                    Overrides = [new() { Pages = [3], Sides = Sides.OneSided }],
                },
                5
            )
        );

    [Fact]
    public void In_a_booklet_a_forced_page_is_a_right_hand_page()
    {
        var sheet = JobPlan
            .For(new JobTemplate { ImpositionTemplate = ImpositionTemplate.Signature, ForceFrontSide = [2] }, 2)
            .Sheets.Single();

        Assert.Equal(("1/2", 1, 1), (Show(sheet), sheet.Front.Cells[0].Column, sheet.Back.Cells[0].Column));
    }

    [Theory]
    [InlineData("same-order-face-up", null, 1, "F 1 I 2 3 4")]
    [InlineData("reverse-order-face-up", null, 1, "4 3 2 I 1 F")]
    [InlineData("reverse-order-face-down", null, 2, "4 2,3 I 1 F")]
    [InlineData("same-order-face-down", "n-to-1-order", 1, "4 3 2 I 1 F")]
    [InlineData("reverse-order-face-down", "n-to-1-order", 1, "F 1 I 2 3 4")]
    public void Sheets_are_ordered_for_delivery_after_number_up(
        string delivery,
        string received,
        int numberUp,
        string expected
    ) =>
        Assert.Equal(
            expected,
            Of(
                new()
                {
                    PageDelivery = delivery,
                    PageOrderReceived = received,
                    NumberUp = numberUp,
                    CoverFront = new() { CoverType = "print-none" },
                    InsertSheet = [new() { InsertAfterPageNumber = 1 }],
                },
                4
            )
        );

    [Fact]
    public void Shifts_add_up_on_each_side()
    {
        var job = new JobTemplate
        {
            Sides = Duplex,
            XImagePosition = XImagePosition.Center,
            XImageShift = 100,
            XSide1ImageShift = 500,
            XSide2ImageShift = -500,
            YImageShift = Max,
            YSide1ImageShift = 1,
        };

        var sheet = JobPlan.For(job, 2).Sheets.Single();

        Assert.Equal(
            ("center", "none", 600, Max + 1L),
            (sheet.Front.XImagePosition, sheet.Front.YImagePosition, sheet.Front.XShift, sheet.Front.YShift)
        );
        Assert.Equal((-400, Max), (sheet.Back.XShift, sheet.Back.YShift));
    }

    [Theory]
    [InlineData("ATTR keyword media blue", "1 2 3,4")]
    [InlineData("ATTR enum finishings 4", "1 2 3,4")]
    [InlineData("ATTR enum print-quality 5", "1/2 3,4")]
    [InlineData("ATTR integer x-image-shift 5", "1,2/3,4")]
    [InlineData("ATTR enum orientation-requested 4", "1,2/3,4")]
    [InlineData("ATTR name media plain", "1,2/3,4")]
    [InlineData("ATTR integer copies 9", "1,2/3,4")]
    public void A_changed_value_moves_the_page_as_far_as_its_scope(string change, string expected) =>
        Assert.Equal(
            expected,
            Of(
                new()
                {
                    Media = "plain",
                    Sides = Duplex,
                    NumberUp = 2,
                    Overrides = [IppProfile.Fill(new Overrides { Pages = [2] }, change)],
                },
                4
            )
        );

    [Theory]
    [InlineData(Max, Max, "...x")]
    [InlineData(Max - 1, Max - 1, "..x.")]
    [InlineData(2, Max - 1, ".xx.")]
    [InlineData(4, 9, "...x")]
    [InlineData(Max - 2, Max - 2, "....")]
    [InlineData(5, Max, "....")]
    public void Pages_documents_and_copies_are_chosen_alike(int lower, int upper, string expected)
    {
        static string Marks(Overrides change, int copies, params int[] pages)
        {
            change.Media = "x";
            return string.Concat(
                JobPlan
                    .For(new JobTemplate { Copies = copies, Overrides = [change] }, pages)
                    .Sheets.Select(sheet => sheet.Media.Name ?? ".")
            );
        }

        Assert.Equal(expected, Marks(new() { Pages = [new(lower, upper)] }, 1, 4));
        Assert.Equal(expected, Marks(new() { Pages = [1], DocumentNumbers = [new(lower, upper)] }, 1, 1, 1, 1, 1));
        Assert.Equal(expected, Marks(new() { Pages = [1], DocumentCopies = [new(lower, upper)] }, 4, 1));
    }

    [Fact]
    public void Defaults_fill_in_only_what_the_ticket_leaves_open()
    {
        var printer = new PrinterAttributes
        {
            CopiesDefault = 2,
            SidesDefault = Duplex,
            MediaDefault = Media.NaLetter8p5x11in,
            MultipleDocumentHandlingDefault = MultipleDocumentHandling.SeparateDocumentsCollatedCopies,
            CoverFrontDefault = new() { CoverType = CoverType.PrintNone },
        };
        var job = new JobTemplate
        {
            MediaCol = MediaCol.FromMedia(Media.IsoA4_210x297mm),
            SheetCollate = SheetCollate.Uncollated,
            Attributes = { { "cover-front", IppOutOfBand.NoValue } },
        };

        var plan = JobPlan.For(job, printer, 3);

        Assert.Equal("F 1/2 3 F 1/2 3", JobPlan.For(new JobTemplate(), printer, 3).Show());
        Assert.Equal(
            ("1/2 1/2 3 3", null, new IppMediaSize(21000, 29700)),
            (plan.Show(), plan.Sheets.First().Media.Name, plan.Sheets.First().Media.Size)
        );
    }

    [Fact]
    public void A_plan_does_not_follow_later_changes_to_its_ticket()
    {
        var job = new JobTemplate { CoverFront = new() { CoverType = CoverType.PrintNone } };
        var plan = JobPlan.For(job, 1);

        (job.Copies, job.CoverFront.CoverType) = (2, CoverType.NoCover);

        Assert.Equal("F 1", plan.Show());
    }

    [Fact]
    public void Bad_input_is_refused()
    {
        Assert.Equal(
            "IPP1001",
            Assert
                .Throws<IppValidationException>(() => Of(new() { Media = "a", MediaCol = new() }, 1))
                .Violations.Single()
                .Id
        );
        Assert.Throws<ArgumentOutOfRangeException>(() => Of(new(), -1));
        Assert.Throws<ArgumentOutOfRangeException>(() => Of(new()));
        Assert.Throws<ArgumentException>(() => JobPlan.For(new PrinterAttributes(), 1));
    }
}

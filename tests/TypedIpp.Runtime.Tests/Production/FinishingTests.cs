namespace TypedIpp.Runtime.Tests.Production;

public class FinishingTests
{
    // PWG 5100.1 §5.1.
    [Theory]
    [InlineData(Finishings.None, "")]
    [InlineData(Finishings.Staple, "Staple")]
    [InlineData(Finishings.StapleBottomRight, "Staple BottomRight")]
    [InlineData(Finishings.StapleDualTop, "Staple Top x2")]
    [InlineData(Finishings.EdgeStitchLeft, "Staple Left")]
    [InlineData(Finishings.SaddleStitch, "Staple Middle")]
    [InlineData(Finishings.PunchTopLeft, "Punch TopLeft x1")]
    [InlineData(Finishings.PunchQuadRight, "Punch Right x4")]
    [InlineData(Finishings.PunchMultipleBottom, "Punch Bottom")]
    [InlineData(Finishings.BindTop, "Bind Top")]
    [InlineData(Finishings.FoldHalf, "Fold Middle")]
    [InlineData(Finishings.FoldLeftGate, "Fold")]
    [InlineData(Finishings.TrimAfterJob, "Trim")]
    [InlineData(Finishings.BookletMaker, "Fold Middle, Trim, Staple Middle")]
    public void A_name_gives_the_kind_and_place(Finishings finishing, string expected) =>
        Assert.Equal(expected, Show(FirstSheet(new() { Finishings = [finishing] }).Finishings));

    [Fact]
    public void Every_registered_finishing_is_known()
    {
        var plan = JobPlan.For(new JobTemplate { Finishings = Enum.GetValues<Finishings>()[1..] }, 1);

        Assert.Empty(plan.Notices);
        Assert.DoesNotContain(SheetFinishingKind.Other, plan.Sheets.Single().Finishings.Select(each => each.Kind));
    }

    [Fact]
    public void A_collection_gives_the_places_of_holes_and_each_fold()
    {
        var collection = new FinishingsCol
        {
            Punching = new()
            {
                PunchingReferenceEdge = "left",
                PunchingOffset = 1200,
                PunchingLocations = [10850, 18850],
            },
            Folding = [new() { FoldingReferenceEdge = "top", FoldingOffset = 7425 }, new() { FoldingOffset = 22275 }],
        };
        var finishings = FirstSheet(new() { FinishingsCol = [collection] }).Finishings;

        Assert.Equal("Punch Left x2, Fold Top, Fold", Show(finishings));
        Assert.Equal([1200, 7425, 22275], finishings.Select(each => each.Offset.Value));
        Assert.Equal([10850, 18850], finishings[0].Locations);
    }

    // PWG 5100.1 §5.2: the printer copies the template's members, and the client's replace them.
    [Fact]
    public void The_printer_fills_in_a_template_for_the_size_of_the_medium()
    {
        static IppValue Entry(string size, int location) =>
            IppValue.FromCollection(
                new FinishingsCol
                {
                    FinishingTemplate = "staple-top-left_wide",
                    MediaSizeName = size,
                    Stitching = new()
                    {
                        StitchingReferenceEdge = "left",
                        StitchingOffset = 600,
                        StitchingLocations = [location],
                    },
                }.Attributes
            );

        var printer = new PrinterAttributes();
        printer.Attributes.Set(
            "finishings-col-database",
            Entry("na_letter_8.5x11in", 27300),
            Entry("iso_a4_210x297mm", 29000)
        );
        var job = new JobTemplate
        {
            Media = "iso_a4_210x297mm",
            FinishingsCol =
            [
                new()
                {
                    FinishingTemplate = "staple-top-left_wide",
                    Stitching = new() { StitchingOffset = 900 },
                },
            ],
        };
        var staple = JobPlan.For(job, printer, 1).Sheets.Single().Finishings.Single();

        Assert.Equal(
            (SheetFinishingPlace.Left, 900, 29000),
            (staple.Place, staple.Offset.Value, staple.Locations.Single())
        );
    }

    [Fact]
    public void No_value_turns_off_the_printers_finishing()
    {
        var printer = new PrinterAttributes { FinishingsDefault = [Finishings.Staple] };
        var refusing = new JobTemplate { Attributes = { { "finishings-col", IppOutOfBand.NoValue } } };

        Assert.Single(JobPlan.For(new JobTemplate(), printer, 1).Sheets.Single().Finishings);
        Assert.Empty(JobPlan.For(refusing, printer, 1).Sheets.Single().Finishings);
    }

    [Fact]
    public void An_override_finishes_a_subset_with_the_inserts_in_it()
    {
        var job = new JobTemplate
        {
            Copies = 3,
            Finishings = [Finishings.Punch],
            InsertSheet = [new() { InsertAfterPageNumber = 2, InsertCount = 2 }],
            Overrides = [new() { Pages = [new(2, 3)], Finishings = [Finishings.Punch, Finishings.Staple] }],
        };
        var set = JobPlan.For(job, 4).FoldedSets.Single();

        Assert.Equal((6L, 3L, "Punch"), (set.SheetCount, set.Repeats, Show(set.Finishings)));
        Assert.Equal("Staple: 2-5", set.Subsets.Single().ToString());
    }

    [Fact]
    public void Blank_covers_are_finished_with_their_document()
    {
        var job = new JobTemplate
        {
            CoverFront = new() { CoverType = CoverType.PrintNone },
            CoverBack = new() { CoverType = CoverType.PrintNone },
            Overrides =
            [
                new()
                {
                    Pages = [new(1, Plans.Max)],
                    DocumentNumbers = [2],
                    Finishings = [Finishings.Staple],
                },
            ],
        };

        Assert.Equal(["", "Staple"], JobPlan.For(job, 2, 2).Sets.Select(set => Show(set.Finishings)));
    }

    [Fact]
    public void Only_the_jobs_finishing_reaches_separators_and_none_reaches_job_sheets()
    {
        var job = new JobTemplate
        {
            Finishings = [Finishings.Staple],
            JobSheetsCol = new() { JobSheets = JobSheets.Standard },
            SeparatorSheets = new() { SeparatorSheetsType = SeparatorSheetsType.SlipSheets },
            Attributes = { { "job-finishings", IppValue.FromEnum((int)Finishings.Bale) } },
        };
        var sheets = JobPlan.For(job, 1, 1).Sheets.ToArray();

        Assert.Equal(["", "Staple, Bale", "Bale", "Staple, Bale"], sheets.Select(sheet => Show(sheet.Finishings)));
        Assert.Equal([false, true], sheets[1].Finishings.Select(each => each.IsForJob));
    }

    [Fact]
    public void An_accounting_sheet_has_its_own_bin()
    {
        var job = new JobTemplate
        {
            OutputBin = "face-up",
            JobAccountingSheets = new() { JobAccountingSheetsType = "standard", JobAccountingOutputBin = "rear" },
        };
        var sheets = JobPlan.For(job, 1).Sheets;

        Assert.Equal(
            [("face-up", true), ("rear", (bool?)null)],
            sheets.Select(sheet => (sheet.OutputBin, sheet.IsFaceUp))
        );
    }

    [Theory]
    [InlineData("same-order-face-up", "face-down", true)]
    [InlineData("reverse-order-face-down", "top", false)]
    [InlineData("system-specified", "face-down", false)]
    [InlineData("system-specified", "top", null)]
    public void Delivery_or_else_the_bin_gives_the_face(string delivery, string bin, bool? isFaceUp)
    {
        var set = JobPlan.For(new JobTemplate { PageDelivery = delivery, OutputBin = bin }, 1).Sets.Single();

        Assert.Equal((bin, isFaceUp), (set.OutputBin, set.IsFaceUp));
    }

    [Fact]
    public void Folded_sets_do_not_grow_with_the_copies()
    {
        var sets = JobPlan.For(new JobTemplate { Copies = Plans.Max }, 2, 3).FoldedSets.Take(9);

        Assert.Equal(
            [(1, 2L, Plans.Max), (2, 3L, (long)Plans.Max)],
            sets.Select(set => (set.Documents.Single(), set.SheetCount, set.Repeats))
        );
    }

    [Theory]
    [InlineData("collated", 2, 3)]
    [InlineData("uncollated", 3, 2)]
    public void Sets_agree_folded_and_unfolded(string collation, int count, long sheetsInEach)
    {
        var plan = JobPlan.For(new JobTemplate { Copies = 2, SheetCollate = collation }, 3);
        var unfolded = plan.FoldedSets.SelectMany(set => Enumerable.Repeat(set.SheetCount, (int)set.Repeats));

        Assert.Equal(Enumerable.Repeat(sheetsInEach, count), plan.Sets.Select(set => set.SheetCount));
        Assert.Equal(Enumerable.Repeat(sheetsInEach, count), unfolded);
    }

    private static Sheet FirstSheet(JobTemplate job) => JobPlan.For(job, 1).Sheets.First();

    private static string Show(IEnumerable<SheetFinishing> finishings) => string.Join(", ", finishings);
}

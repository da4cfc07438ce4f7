using static TypedIpp.Runtime.Tests.Production.Plans;

namespace TypedIpp.Runtime.Tests.Production;

public class PlanPropertyTests
{
    [Fact]
    public void Each_selected_page_appears_once_in_each_copy() =>
        ForRandomJobs(
            (job, pages, _) =>
            {
                var isJoined = job.MultipleDocumentHandling.ToString().StartsWith("single", StringComparison.Ordinal);
                var selected =
                    from copy in Enumerable.Range(1, job.Copies.Value)
                    from document in Enumerable.Range(1, pages.Length)
                    from page in Enumerable.Range(1, pages[document - 1])
                    where
                        job.PageRanges?.Any(range =>
                            range.Contains(page + (isJoined ? pages.Take(document - 1).Sum() : 0))
                        ) != false
                    select (copy, document, page);

                Assert.Equal(
                    selected,
                    JobPlan
                        .For(job, pages)
                        .Sheets.SelectMany(
                            sheet => SidesOf(sheet).SelectMany(side => side.Cells),
                            (sheet, cell) => (sheet.Copy, cell.Document, cell.Page)
                        )
                        .Order()
                );
            }
        );

    [Fact]
    public void No_two_pages_share_a_cell() =>
        ForRandomJobs((job, pages, _) => Assert.All(JobPlan.For(job, pages).Sheets.SelectMany(SidesOf), side =>
                {
                    Assert.Distinct(side.Cells.Select(cell => (cell.Column, cell.Row)));
                    Assert.All(side.Cells, cell =>
                        Assert.True(
                            cell.Column >= 0 && cell.Column < side.Columns && cell.Row >= 0 && cell.Row < side.Rows
                        )
                    );
                }));

    [Fact]
    public void Totals_and_actual_media_equal_the_walk() =>
        ForRandomJobs(
            (job, pages, random) =>
            {
                var plan = WithProofsAndTemplates(job, pages, random);
                var sheets = plan.Sheets.ToArray();

                Assert.Equal(
                    (sheets.Length, sheets.SelectMany(SidesOf).Count()),
                    (plan.Totals.Sheets, plan.Totals.Impressions)
                );
                Assert.Equal(plan.Totals.Impressions, plan.Progress.Last().JobImpressionsCompleted);
                Assert.Equal(
                    Enumerable.Range(1, (int)plan.Totals.Sets),
                    sheets.Select(sheet => (int)sheet.Set).Where(set => set > 0).Distinct()
                );
                Assert.Equal(
                    sheets.GroupBy(sheet => sheet.Media).ToDictionary(same => same.Key, same => same.LongCount()),
                    plan.Totals.SheetsByMedium
                );
                Assert.Equal(
                    sheets.Select(sheet => sheet.Media.Name).Distinct(),
                    plan.Actual<JobAttributes>().MediaActual?.Select(medium => medium.ToString()) ?? []
                );
            }
        );

    [Fact]
    public void A_folded_sheet_is_like_every_sheet_that_it_stands_for() =>
        ForRandomJobs(
            (job, pages, random) =>
            {
                var plan = WithProofsAndTemplates(job, pages, random);
                var unfolded = plan.FoldedSheets.SelectMany(sheet =>
                    Enumerable.Repeat(Describe(sheet), (int)sheet.Repeats)
                );
                var claimed =
                    from sheet in plan.FoldedSheets
                    where sheet.Copy > 0 && sheet.Kind != SheetKind.Insert
                    from copy in Enumerable.Range(sheet.Copy, (int)sheet.Repeats)
                    select $"{copy} {Describe(sheet)}";
                var walked =
                    from sheet in plan.Sheets
                    where sheet.Copy > 0 && sheet.Kind != SheetKind.Insert
                    select $"{sheet.Copy} {Describe(sheet)}";

                Assert.Equal(plan.Sheets.Select(Describe).Order(), unfolded.Order());
                Assert.Equal(walked.Order(), claimed.Order());
            }
        );

    [Fact]
    public void Delivery_order_never_changes_what_is_on_a_leaf() =>
        ForRandomJobs(
            (job, pages, random) =>
            {
                string[] FirstCopy(string delivery, string received)
                {
                    job.PageDelivery = delivery;
                    job.PageOrderReceived = received;
                    return [.. JobPlan.For(job, pages).Sheets.Where(sheet => sheet.Copy == 1).Select(Describe)];
                }

                job.JobPagesPerSet = random.Next(2) == 0 ? null : 4;
                var forwards = FirstCopy("same-order-face-down", null);

                Assert.Equal(Enumerable.Reverse(forwards), FirstCopy("reverse-order-face-up", null));
                Assert.Equal(Enumerable.Reverse(forwards), FirstCopy("same-order-face-up", "n-to-1-order"));
                Assert.Equal(forwards, FirstCopy("reverse-order-face-down", "n-to-1-order"));
            }
        );

    [Fact]
    public void Actual_values_agree_with_the_sheets() =>
        ForRandomJobs(
            (job, pages, random) =>
            {
                var plan = WithProofsAndTemplates(job, pages, random);
                var actual = plan.Actual<JobAttributes>();
                var printed = plan.Sheets.Where(sheet => SidesOf(sheet).Any()).ToArray();
                var sides = actual.SidesActual?.Select(value => value.ToString()).ToArray() ?? ["one-sided"];
                var edges = printed.Select(sheet => sheet.FlipEdge).DefaultIfEmpty().Distinct();
                string[] keywords = ["one-sided", "two-sided-long-edge", "two-sided-short-edge"];
                var templates = actual.Attributes["imposition-template-actual"].Values;
                var flatSides = printed.Where(sheet => !sheet.HasFold).SelectMany(SidesOf);

                Assert.Equal(edges.Select(edge => keywords[(int)edge]), sides);
                Assert.All(printed, sheet => Assert.True(sheet.Back is null || sheet.FlipEdge != SheetFlipEdge.None));
                Assert.All(flatSides, side => Assert.Contains(side.Columns * side.Rows, actual.NumberUpActual ?? [1]));
                Assert.Equal(
                    printed.Any(sheet => sheet.HasFold),
                    templates.Any(template => template.AsString() is "signature" or "booklet")
                );
                Assert.Equal(
                    plan.Sheets.Any(sheet => sheet.Kind == SheetKind.Insert),
                    actual.InsertSheetActual is not null
                );
            }
        );

    [Fact]
    public void A_folded_booklet_reads_from_1_to_n_with_each_page_on_its_medium()
    {
        var random = new Random(5103);
        string[] covers = ["no-cover", "print-none", "print-front", "print-back", "print-both"];
        for (var round = 0; round < 500; round++)
        {
            var pages = Enumerable.Range(1, random.Next(1, 30)).ToArray();
            var blue = pages.Where(_ => random.Next(4) == 0).Append(99).ToArray();
            var job = new JobTemplate
            {
                ImpositionTemplate = "booklet",
                Media = "plain",
                ForceFrontSide = [random.Next(1, 30)],
                CoverFront = new() { CoverType = covers[random.Next(5)], Media = "card" },
                CoverBack = new() { CoverType = covers[random.Next(5)], Media = "card" },
                Overrides = [new() { Pages = [.. blue.Select(page => (IppRange)page)], Media = "blue" }],
            };

            var read = ReadFolded([.. JobPlan.For(job, pages.Length).Sheets]).ToArray();

            Assert.Equal(pages, read.Select(seen => seen.Page));
            Assert.All(read.Where(seen => seen.Medium != "card"), seen =>
                Assert.Equal(blue.Contains(seen.Page) ? "blue" : "plain", seen.Medium)
            );
        }
    }

    [Fact]
    public void An_override_that_changes_nothing_changes_no_sheet() =>
        ForRandomJobs(
            (job, pages, random) =>
            {
                string Describe() =>
                    string.Join(
                        " ",
                        JobPlan.For(job, pages).Sheets.Select(sheet => $"{Plans.Show(sheet)}:{sheet.Media}:{sheet.Set}")
                    );

                job.Overrides = null;
                var expected = Describe();
                job.Overrides =
                [
                    new()
                    {
                        Pages = [RangeOf(random)],
                        DocumentCopies = [RangeOf(random)],
                        Media = job.Media,
                        Sides = job.Sides,
                        NumberUp = job.NumberUp ?? 1,
                        XImageShift = 0,
                    },
                ];

                Assert.Equal(expected, Describe());
            }
        );

    [Theory]
    [InlineData("collated")]
    [InlineData("uncollated")]
    public void A_million_copies_cost_no_more_memory_than_a_thousand(string collate)
    {
        long Cost(int copies)
        {
            var job = new JobTemplate
            {
                Copies = copies,
                Sides = Sides.TwoSidedLongEdge,
                SheetCollate = collate,
                Overrides =
                [
                    new()
                    {
                        Pages = [1],
                        DocumentCopies = [Plans.Max],
                        Media = "blue",
                    },
                ],
            };
            var before = GC.GetAllocatedBytesForCurrentThread();
            var plan = JobPlan.For(job, 1000);
            Assert.Equal(((500L * copies) + 1, 1000L * copies), (plan.Totals.Sheets, plan.Totals.Impressions));
            Assert.Equal(
                ("1/2", 1),
                (Plans.Show(plan.Sheets.First()), plan.Progress.ElementAt(1).JobImpressionsCompleted)
            );
            Assert.Equal([copies], plan.Actual<JobAttributes>().CopiesActual);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Assert.InRange(Cost(1000) / (double)Cost(1_000_000), 0.9, double.MaxValue);
    }

    private static string Describe(Sheet sheet)
    {
        var cells = SidesOf(sheet).SelectMany(side => side.Cells).Select(cell => (cell.Column, cell.Row, cell.XShift));
        return $"{Show(sheet)} {sheet.Media} {sheet.FlipEdge} {sheet.IsProof} {string.Concat(cells)}";
    }

    /// <summary>The pages that a reader meets who nests the sheets, folds them, and turns every leaf.</summary>
    private static IEnumerable<(int Page, string Medium)> ReadFolded(Sheet[] sheets)
    {
        static IEnumerable<(int, string)> Half(Sheet sheet, SheetSide side, int column) =>
            (side?.Cells ?? []).Where(cell => cell.Column == column).Select(cell => (cell.Page, sheet.Media.Name));

        var toMiddle = sheets.SelectMany(sheet => Half(sheet, sheet.Front, 1).Concat(Half(sheet, sheet.Back, 0)));
        var fromMiddle = Enumerable
            .Reverse(sheets)
            .SelectMany(sheet => Half(sheet, sheet.Back, 1).Concat(Half(sheet, sheet.Front, 0)));
        return toMiddle.Concat(fromMiddle);
    }

    /// <summary>Adds what changes the number of copies and sets.</summary>
    private static JobPlan WithProofsAndTemplates(JobTemplate job, int[] pages, Random random)
    {
        if (random.Next(3) == 0)
            job.ProofPrint = new() { ProofPrintCopies = random.Next(3), Media = "draft" };
        if (random.Next(3) == 0 && job.Copies > 1)
            job.ProofCopies = random.Next(1, job.Copies.Value);
        if (random.Next(3) == 0)
            job.JobPagesPerSet = random.Next(1, 6);

        DocumentTemplate[] templates =
        [
            null,
            new() { Copies = random.Next(1, 6), Media = "grey" },
            new() { Sides = Sides.TwoSidedShortEdge, NumberUp = 2 },
        ];
        return JobPlan.For(job, null, pages.Select(count => new PlanDocument(count, templates[random.Next(3)])));
    }

    private static IppRange RangeOf(Random random) =>
        random.Next(1, 5) is var lower && random.Next(3) == 0
            ? new(lower, Plans.Max - random.Next(2))
            : new(lower, lower + random.Next(4));

    private static void ForRandomJobs(Action<JobTemplate, int[], Random> check)
    {
        var random = new Random(5100);
        T Any<T>(params T[] choices) => choices[random.Next(choices.Length)];
        string Cover() => Any("no-cover", "print-none", "print-front", "print-back", "print-both");

        for (var round = 0; round < 500; round++)
        {
            var handling = Any(
                "single-document",
                "single-document-new-sheet",
                "separate-documents-collated-copies",
                "separate-documents-uncollated-copies"
            );
            var job = new JobTemplate
            {
                Copies = random.Next(1, 6),
                Media = "plain",
                MultipleDocumentHandling = handling,
                SheetCollate = handling[1] == 'i' ? Any("collated", "uncollated") : null,
                Sides = Any(null, "one-sided", "two-sided-long-edge"),
                NumberUp = Any<int?>(null, 1, 2, 3, 4),
                PresentationDirectionNumberUp = Any(null, "totop-toleft"),
                ImpositionTemplate = Any(null, null, "signature"),
                PageDelivery = Any(null, "reverse-order-face-up"),
                PageRanges = Any<IppRange[]>(null, [new(2, 4), new(6, 12)]),
                ForceFrontSide = Any<int[]>(null, [2, 5]),
                JobSheets = Any(null, "job-both-sheets"),
                CoverFront = new() { CoverType = Cover(), Media = "card" },
                CoverBack = new() { CoverType = Cover() },
                SeparatorSheets = new()
                {
                    SeparatorSheetsType = Any("none", "slip-sheets", "both-sheets"),
                    Media = "pink",
                },
                InsertSheet =
                [
                    new()
                    {
                        InsertAfterPageNumber = Any(0, 1, 3, Plans.Max),
                        InsertCount = random.Next(3),
                        Media = "green",
                    },
                ],
                Overrides =
                [
                    new()
                    {
                        Pages = [RangeOf(random)],
                        DocumentCopies = [RangeOf(random)],
                        NumberUp = Any(1, 2, 6),
                        Media = Any(null, "blue"),
                        ImpositionTemplate = Any(null, null, "none"),
                        OrientationRequested = Any<OrientationRequested?>(null, OrientationRequested.Landscape),
                    },
                ],
            };
            check(job, [.. Enumerable.Range(0, random.Next(1, 4)).Select(_ => random.Next(10))], random);
        }
    }
}

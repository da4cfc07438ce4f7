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
            (job, pages, _) =>
            {
                var plan = JobPlan.For(job, pages);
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

    private static IEnumerable<SheetSide> SidesOf(Sheet sheet) => new[] { sheet.Front, sheet.Back }.OfType<SheetSide>();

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

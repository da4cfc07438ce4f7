using static TypedIpp.Runtime.Tests.Production.Plans;
using static TypedIpp.Runtime.Tests.Production.Shorthand;

namespace TypedIpp.Runtime.Tests.Production;

/// <summary>Tickets in which features meet, with results worked out from the specifications.</summary>
public class CombinationTests
{
    private const string TwoSided = "sides=two-sided-long-edge";
    private const string OneSided = "sides=one-sided";
    private const string Reverse = "page-delivery=reverse-order-face-up";
    private const string LastPageFirst = "page-order-received=n-to-1-order";
    private const string Booklet = "imposition-template=signature";
    private const string Joined = "multiple-document-handling=single-document";
    private const string JoinedOnNewSheets = "multiple-document-handling=single-document-new-sheet";
    private const string DocumentByDocument = "multiple-document-handling=separate-documents-uncollated-copies";
    private const string Uncollated = "sheet-collate=uncollated";
    private const string SlipSheets = "separator-sheets={separator-sheets-type=slip-sheets}";

    [Theory]
    [InlineData($"{Reverse} {TwoSided} number-up=2", "7", "5,6/7 1,2/3,4")]
    [InlineData(Reverse + " " + TwoSided + " insert-sheet={insert-after-page-number=3}", "5", "4/5 I 3 1/2")]
    [InlineData($"{Reverse} {TwoSided} {Joined}", "3 + 2", "b2 3/b1 1/2")]
    [InlineData($"{Reverse} {Uncollated} copies=2 {SlipSheets}", "2", "2 2 S 1 1")]
    [InlineData($"{Reverse} job-pages-per-set=2 {SlipSheets}", "5", "5 S 4 3 S 2 1")]
    [InlineData(
        Reverse + " copies=2 separator-sheets={separator-sheets-type=start-sheet} job-sheets=standard",
        "2",
        "X S 2 1 S 2 1"
    )]
    [InlineData(
        LastPageFirst + " " + Reverse + " " + TwoSided + " cover-front={cover-type=print-front}",
        "4",
        "F1 2/3 4"
    )]
    [InlineData("number-up=4 " + TwoSided + " overrides={pages=4-4 number-up=1}", "6", "1,2,3/4 5,6")]
    [InlineData(TwoSided + " overrides={pages=2-2 " + OneSided + "}", "4", "1 2 3/4")]
    [InlineData(
        Booklet + " cover-front={cover-type=print-both} cover-back={cover-type=print-both}",
        "12",
        "F12,1/2,11 10,3/4,9 8,5/6,7"
    )]
    [InlineData(
        Booklet + " cover-front={cover-type=print-both} cover-back={cover-type=print-both}",
        "6",
        "F6,1/2,5 3/4"
    )]
    [InlineData(
        Booklet + " cover-front={cover-type=print-front} cover-back={cover-type=print-back}",
        "6",
        "F6,1 5,2/3,4"
    )]
    [InlineData($"{Booklet} {Joined}", "3 + 1", "b1,1/2,3")]
    [InlineData($"{Booklet} number-up=2", "8", "7,8,1,2/3,4,5,6")]
    [InlineData($"{Booklet} {Uncollated} copies=2", "8", "8,1/2,7 8,1/2,7 6,3/4,5 6,3/4,5")]
    [InlineData("copies=1", $"1 + 4 {Booklet}", "1 b4,b1/b2,b3")]
    [InlineData("job-pages-per-set=3 number-up=2 cover-front={cover-type=print-front}", "6", "F1 2,3 F4 5,6")]
    [InlineData("job-pages-per-set=2 insert-sheet={insert-after-page-number=2}", "4", "1 2 I 3 4")]
    [InlineData("proof-print={media=draft proof-print-copies=1} copies=2 media=a " + Uncollated, "2", "1 2 1 1 2 2")]
    [InlineData(
        "proof-print={media=draft proof-print-copies=1} copies=2 media=a " + DocumentByDocument,
        "1 + 1",
        "1 b1 1 1 b1 b1"
    )]
    [InlineData($"page-set=odd {TwoSided}", "5 + 2", "1/3 5 b1")]
    [InlineData("page-set=even cover-front={cover-type=print-front} number-up=2", "6", "F2 4,6")]
    [InlineData(TwoSided + " cover-front={cover-type=print-front} force-front-side=3", "4", "F1 2 3/4")]
    [InlineData($"number-up=2 force-front-side=2 {TwoSided}", "4", "1 2,3/4")]
    [InlineData(
        Joined + " " + TwoSided + " force-front-side=4 insert-sheet={insert-after-page-number=4}",
        "2 + 3",
        "1/2 b1 b2 I b3"
    )]
    [InlineData(
        JoinedOnNewSheets + " " + TwoSided + " cover-front={cover-type=print-front} cover-back={cover-type=print-back}",
        "2 + 2",
        "F1 2 b1 B/b2"
    )]
    [InlineData("job-pages-per-set=2", "4", "1 2 3 4", "copies-default=2")]
    [InlineData($"{Booklet} {TwoSided}", "4", "4,1 2,3", "sides-supported=one-sided sides-default=one-sided")]
    public void The_sheets_follow_both_features(string job, string documents, string expected, string printer = null) =>
        Assert.Equal(expected, Plan(job, documents, printer).Show());

    [Theory]
    [InlineData(LastPageFirst + " media=a overrides={pages=1-1 media=b} page-ranges=1-2", "3", "a b")]
    [InlineData(TwoSided + " media=a overrides={pages=2147483646-MAX media=b} page-ranges=1-4", "5", "a a b")]
    [InlineData(Booklet + " media=a overrides={pages=3-6 media=c} copies=2", "8", "a c a c")]
    [InlineData(
        "proof-print={media=draft proof-print-copies=1} media=a " + TwoSided + " overrides={pages=2-2 media=b}",
        "2",
        "draft a b"
    )]
    [InlineData(
        "proof-print={media=draft proof-print-copies=1} media=a cover-front={cover-type=print-front}"
            + " insert-sheet={insert-after-page-number=1}",
        "2",
        "draft draft draft a a a"
    )]
    [InlineData(
        "proof-print={media=draft proof-print-copies=1} media=a copies=2"
            + " overrides={pages=1-1 document-copies=MAX-MAX media=b}",
        "1",
        "draft a b"
    )]
    [InlineData("media=a", "2 overrides={pages=1-1 media=b} + 2 overrides={pages=2-2 media=c}", "b a a c")]
    [InlineData("media=a", "1 + 1 copies=3 overrides={pages=1-1 document-copies=MAX-MAX media=c}", "a a a c")]
    [InlineData(
        "media=a copies=2",
        "1 overrides={pages=1-1 document-copies=2-2 media=b}",
        "b b",
        "overrides-supported=pages,document-numbers,media"
    )]
    public void Each_sheet_has_its_medium(string job, string documents, string expected, string printer = null) =>
        Assert.Equal(expected, MediaOf(Plan(job, documents, printer)));

    // For each set: its sheets, "f" and its finishings, and then the first sheet and the length of each subset.
    [Theory]
    [InlineData("finishings=4 overrides={pages=2-3 finishings=3}", "5", "5f0[1+1][4+2]")]
    [InlineData("overrides={pages=1-2 finishings=4},{pages=3-4 finishings=4}", "5", "5f0[1+4]")]
    [InlineData("overrides={pages=1-2 finishings=4} " + Reverse, "5", "5f0[4+2]")]
    [InlineData("overrides={pages=2-3 finishings=4} " + TwoSided, "5", "3f0[2+1]")]
    [InlineData("overrides={pages=1-MAX document-copies=2-2 finishings=4} copies=2", "2", "2f0 2f1")]
    [InlineData("finishings=5 overrides={pages=1-2 finishings=4,5}", "3", "3f1[1+2]")]
    [InlineData(Joined, "2 + 2 finishings=4", "4f0[3+2]")]
    [InlineData("finishings-col={finishing-template=staple}", "2 + 2 finishings=5", "2f1 2f1")]
    [InlineData("finishings=4 overrides={pages=1-1 finishings-col={finishing-template=punch}}", "2", "2f0[1+1][2+1]")]
    public void Finishings_gather_sets_and_subsets(string job, string documents, string expected)
    {
        static string Describe(SheetSet set)
        {
            var subsets = set.Subsets.Select(subset => $"[{subset.FirstSheet}+{subset.SheetCount}]");
            return $"{set.SheetCount}f{set.Finishings.Count}{string.Concat(subsets)}";
        }

        Assert.Equal(expected, string.Join(" ", Plan(job, documents).Sets.Select(Describe)));
    }

    // For each impression, three digits: the impressions in this copy, the copy, and the document (RFC 3381 §4).
    [Theory]
    [InlineData("job-pages-per-set=2 finishings=4", "4", "111 211 311 411")]
    [InlineData($"copies=2 {Uncollated} {TwoSided}", "3", "111 211 121 221 311 321")]
    [InlineData($"copies=2 {Uncollated} {Reverse}", "2 + 1", "112 122 111 121 211 221")]
    [InlineData($"{Joined} {TwoSided}", "1 + 2", "111 112 212")]
    [InlineData(
        "copies=2 cover-front={cover-type=print-front} cover-back={cover-type=print-none} " + SlipSheets,
        "2",
        "111 211 121 221"
    )]
    [InlineData($"job-pages-per-set=1 copies=2 {Uncollated}", "2", "111 121 211 221")]
    public void Progress_starts_again_only_with_a_copy_or_document(string job, string documents, string expected)
    {
        static string Describe(JobProgress state) =>
            $"{state.ImpressionsCompletedCurrentCopy}{state.SheetCompletedCopyNumber}"
            + $"{state.SheetCompletedDocumentNumber}";

        Assert.Equal(expected, string.Join(" ", Plan(job, documents).Progress.Skip(1).Select(Describe)));
    }

    [Theory]
    [InlineData(Booklet, "4", "sides", "one-sided", "sides-default=one-sided sides-supported=one-sided")]
    [InlineData(
        "output-bin=top job-accounting-sheets={job-accounting-sheets-type=standard job-accounting-output-bin=left}",
        "1",
        "output-bin",
        "top,left"
    )]
    [InlineData($"output-bin=top {Joined}", "1 + 1 output-bin=left", "output-bin", "top")]
    [InlineData("media=a overrides={pages=1-MAX media=b}", "2", "media", "b")]
    [InlineData(SlipSheets, "2", "separator-sheets", null)]
    [InlineData(SlipSheets, "1 + 1", "separator-sheets", "{separator-sheets-type=slip-sheets}")]
    [InlineData("cover-front={cover-type=print-front} page-ranges=5-6", "2", "cover-front", null)]
    [InlineData(
        "cover-front={cover-type=print-front media=c} overrides={pages=1-1 media=b x-image-shift=5}",
        "2",
        "overrides",
        "{pages=1-1 x-image-shift=5}"
    )]
    [InlineData("overrides={pages=1-1 media=b}", "2 overrides={pages=1-1 media=c}", "overrides", "{pages=1-1 media=c}")]
    [InlineData("job-sheets-col={job-sheets=job-end-sheet}", "1", "job-sheets", null, "job-sheets-default=standard")]
    [InlineData("job-sheets-col={job-sheets=job-end-sheet} job-sheets=standard", "1", "job-sheets", null)]
    public void Actual_values_are_those_of_the_sheets(
        string job,
        string documents,
        string name,
        string expected,
        string printer = null
    )
    {
        var actual = Plan(job, documents, printer).Actual<JobAttributes>().Attributes[$"{name}-actual"];

        Assert.Equal(expected, actual.OutOfBand is null ? string.Join(",", actual.Values) : null);
    }

    [Theory]
    [InlineData("page-set=even", "1", "page-set")]
    [InlineData("page-set=odd insert-sheet={insert-after-page-number=2}", "3", "insert-sheet")]
    [InlineData(SlipSheets, "2", "separator-sheets")]
    [InlineData("cover-front={cover-type=print-front} page-ranges=5-6", "2", "cover-front page-ranges")]
    [InlineData("insert-sheet={insert-after-page-number=3}", "2 + 4", "")]
    [InlineData("media=a", "1 overrides={pages=5-5 media=c} + 5 overrides={pages=5-5 media=c}", "overrides")]
    [InlineData(
        "media=a",
        "1 page-ranges=1-1,5-5 insert-sheet={insert-after-page-number=5} force-front-side=5"
            + " + 5 page-ranges=1-1,5-5 insert-sheet={insert-after-page-number=5} force-front-side=5",
        "force-front-side insert-sheet page-ranges"
    )]
    [InlineData(
        "cover-front={cover-type=print-front media=c} overrides={pages=1-1 media=b x-image-shift=5}",
        "2",
        "overrides"
    )]
    [InlineData("overrides={pages=1-1 media=b}", "2 overrides={pages=1-1 media=c}", "overrides")]
    [InlineData(TwoSided + " overrides={pages=1-4 " + Booklet + "}", "4", "sides")]
    [InlineData(TwoSided + " " + Booklet + " overrides={pages=1-4 imposition-template=none}", "4", "")]
    [InlineData("cover-front={cover-type=print-front}", "0 + 2", "")]
    [InlineData("copies=1", "0 cover-front={cover-type=print-front} + 2", "cover-front")]
    public void A_dropped_request_has_one_notice_and_a_met_one_has_none(
        string job,
        string documents,
        string expected
    ) => Assert.Equal(expected, string.Join(" ", Plan(job, documents).Omitted()));

    // PWG 5100.13 §6.5.5
    [Theory]
    [InlineData(TwoSided + " media=film", "2 + 2 copies=2", 1)]
    [InlineData(TwoSided, "2 media=film", 1)]
    [InlineData(TwoSided + " media=plain overrides={pages=1-1 media=film}", "2", 1)]
    [InlineData(OneSided + " media=film", "2", 0)]
    public void A_forbidden_combination_is_a_notice(string job, string documents, int expected)
    {
        const string printer = "job-constraints-supported={resolver-name=a " + TwoSided + " media=film}";

        var notices = Plan(job, documents, printer).Notices;

        Assert.Equal(expected, notices.Count);
        Assert.All(notices, notice => Assert.Contains("would change or refuse", notice.Message));
    }

    [Fact]
    public void A_finishing_that_the_client_turns_off_is_not_reported()
    {
        var job = new JobTemplate { Attributes = { { "finishings-col", IppOutOfBand.NoValue } } };
        var printer = new PrinterAttributes { FinishingsDefault = [Finishings.Staple] };

        Assert.Null(JobPlan.For(job, printer, 2).Actual<JobAttributes>().FinishingsActual);
    }

    [Theory(Timeout = 30_000)]
    [InlineData(
        "copies=MAX "
            + SlipSheets
            + " proof-print={media=draft proof-print-copies=2}"
            + " overrides={pages=1-1 document-copies=5-2147483646 finishings=4}",
        "1 + 1",
        8589934595L
    )]
    [InlineData($"copies=MAX {DocumentByDocument} {Booklet} job-pages-per-set=4", "8 + 4 copies=5", 4294967299L)]
    [InlineData("copies=MAX proof-copies=1000000000", "1 + 1 copies=2000000000", 4147483647L)]
    [InlineData("copies=MAX proof-print={media=draft proof-print-copies=MAX}", "1", 4294967294L)]
    [InlineData(
        "copies=MAX " + Uncollated + " " + Reverse + " insert-sheet={insert-after-page-number=1 insert-count=2}",
        "2",
        8589934588L
    )]
    public async Task The_greatest_number_of_copies_is_summed_up_at_once(string job, string documents, long sheets)
    {
        var plan = Plan(job, documents);

        await Task.Run(() =>
        {
            Assert.Equal(sheets, plan.Totals.Sheets);
            Assert.Equal(plan.Totals.Sets, plan.FoldedSets.Sum(set => set.Repeats));
            Assert.Contains(Max, plan.Actual<JobAttributes>().CopiesActual);
            Assert.Empty(plan.Notices);
        });
    }
}

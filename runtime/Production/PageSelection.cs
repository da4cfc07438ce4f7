namespace TypedIpp.Production;

/// <summary>
/// The pages of one set that "page-ranges" selects: those of one document, or of all when they are joined.
/// </summary>
internal sealed class PageSelection
{
    private readonly Ticket _ticket;
    private readonly int[] _pageCounts;
    private readonly List<PageRun> _runs = [];

    /// <param name="ticket">The job.</param>
    /// <param name="pageCounts">The length of each of the job's documents.</param>
    /// <param name="documents">The documents of this set, from 1.</param>
    /// <param name="hasBannerPage">Whether the job's very first page is its job sheet, and so in no set.</param>
    public PageSelection(Ticket ticket, int[] pageCounts, IEnumerable<int> documents, bool hasBannerPage)
    {
        _ticket = ticket;
        _pageCounts = pageCounts;

        var ranges = Ranges.Of(ticket.Style.Find(PlanAttributes.PageRanges));
        var pagesBefore = 0;
        foreach (var document in documents)
        {
            var start = pagesBefore + 1;
            if (hasBannerPage && document == 1)
                start++;

            var end = pagesBefore + PageCountOf(document);
            foreach (var range in ranges)
            {
                var first = Math.Max(start, range.Lower);
                var last = Math.Min(end, range.Upper);
                if (first <= last)
                    _runs.Add(new PageRun(document, pagesBefore, first, last));
            }

            pagesBefore = end;
        }

        Count = _runs.Sum(run => run.Count);
    }

    public int Count { get; }

    public int FirstDocument => _runs[0].Document;

    public int LastDocument => _runs[_runs.Count - 1].Document;

    /// <summary>The pages, each with the style that it has in this copy.</summary>
    public IEnumerable<InputPage> InCopy(int copy, bool backwards)
    {
        var style = _ticket.Style;
        var runs = backwards ? Enumerable.Reverse(_runs) : _runs;
        foreach (var run in runs)
        {
            var candidates = OverridesFor(run.Document, copy);
            for (var step = 0; step < run.Count; step++)
            {
                var ordinal = backwards ? run.Last - step : run.First + step;
                var number = ordinal - run.PagesBefore;
                var applying = WithPage(candidates, number, PageCountOf(run.Document));
                if (!applying.SequenceEqual(style.Overrides))
                    style = _ticket.StyleWith(applying);

                yield return new InputPage(run.Document, number, ordinal, style);
            }
        }
    }

    private static Override[] WithPage(Override[] candidates, int page, int pageCount) =>
        Array.FindAll(candidates, candidate => candidate.HasPage(page, pageCount));

    private Override[] OverridesFor(int document, int copy)
    {
        return Array.FindAll(_ticket.Overrides, Applies);

        bool Applies(Override candidate) =>
            candidate.HasDocument(document, _pageCounts.Length) && candidate.HasCopy(copy, _ticket.Copies);
    }

    private int PageCountOf(int document) => _pageCounts[document - 1];

    /// <summary>Neighbouring pages of one document that are all selected.</summary>
    /// <param name="Document">The document, from 1.</param>
    /// <param name="PagesBefore">How many pages the set's earlier documents have.</param>
    /// <param name="First">The first page's number in the whole set.</param>
    /// <param name="Last">The last page's number in the whole set.</param>
    private readonly record struct PageRun(int Document, int PagesBefore, int First, int Last)
    {
        public int Count => Last - First + 1;
    }
}

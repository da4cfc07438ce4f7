namespace TypedIpp.Production;

/// <summary>
/// The pages that "page-ranges" and "page-set" select: those of one document, or of all when they are joined.
/// </summary>
internal sealed class PageSelection
{
    private readonly JobTickets _tickets;
    private readonly List<PageRun> _runs;

    // The first page that could be selected, from which "job-pages-per-set" counts.
    private readonly int _firstOrdinal;

    private PageSelection(JobTickets tickets, List<PageRun> runs, int firstOrdinal)
    {
        _tickets = tickets;
        _runs = runs;
        _firstOrdinal = firstOrdinal;
        Count = runs.Sum(run => run.Count);
    }

    public int Count { get; }

    /// <param name="tickets">The job.</param>
    /// <param name="documents">The documents to select from, from 1.</param>
    /// <param name="hasBannerPage">Whether the job's very first page is its job sheet, and so in no set.</param>
    public static PageSelection Of(JobTickets tickets, int[] documents, bool hasBannerPage)
    {
        var firstOrdinal = hasBannerPage && documents[0] == 1 ? 2 : 1;
        var runs = new List<PageRun>();
        var pagesBefore = 0;
        foreach (var document in documents)
        {
            var ticket = tickets.TicketOf(document);
            var end = pagesBefore + tickets.PageCountOf(document);
            var all = new PageRun(document, pagesBefore, pagesBefore + 1, end, Step: 1);
            var printable = InPageSet(all, ticket).Within(firstOrdinal, end);

            long offset = ticket.HasOwn(PlanAttributes.PageRanges) ? pagesBefore : 0;
            foreach (var range in Ranges.Of(ticket.Style.Find(PlanAttributes.PageRanges)))
                runs.Add(printable.Within(offset + range.Lower, offset + range.Upper));

            pagesBefore = end;
        }

        runs.RemoveAll(run => run.Count == 0);
        return new PageSelection(tickets, runs, firstOrdinal);
    }

    /// <summary>Cuts after every so many input pages, selected or not. Parts with no page are left out.</summary>
    public IEnumerable<PageSelection> Split(int pagesPerPart)
    {
        var part = new List<PageRun>();
        var partEnd = 0L;
        foreach (var run in _runs)
        {
            var rest = run;
            while (rest.Count > 0)
            {
                if (rest.First > partEnd && part.Count > 0)
                {
                    yield return new PageSelection(_tickets, part, _firstOrdinal);
                    part = [];
                }

                var partsBefore = (rest.First - _firstOrdinal) / pagesPerPart;
                partEnd = _firstOrdinal + ((partsBefore + 1L) * pagesPerPart) - 1;
                part.Add(rest.Within(rest.First, partEnd));
                rest = rest.Within(partEnd + 1, rest.Last);
            }
        }

        if (part.Count > 0)
            yield return new PageSelection(_tickets, part, _firstOrdinal);
    }

    /// <summary>The pages, each with the style that it has in this copy.</summary>
    public IEnumerable<InputPage> InCopy(int copy, bool backwards)
    {
        var runs = backwards ? Enumerable.Reverse(_runs) : _runs;
        return runs.SelectMany(run => PagesOf(run, copy, backwards));
    }

    private static PageRun InPageSet(PageRun all, Ticket ticket) =>
        ticket.Style.Text(PlanAttributes.PageSet) switch
        {
            PlanKeywords.Odd => all with { Step = 2 },
            PlanKeywords.Even => all.Within(all.First + 1L, all.Last) with { Step = 2 },
            _ => all,
        };

    private IEnumerable<InputPage> PagesOf(PageRun run, int copy, bool backwards)
    {
        var ticket = _tickets.TicketOf(run.Document);
        var style = ticket.Style;
        var candidates = Array.FindAll(ticket.Overrides, candidate => candidate.HasCopy(copy, ticket.Copies));
        for (var step = 0; step < run.Count; step++)
        {
            var index = backwards ? run.Count - 1 - step : step;
            var ordinal = run.First + (index * run.Step);
            var page = new InputPage(run.Document, ordinal - run.PagesBefore, ordinal, style);
            var applying = Array.FindAll(candidates, candidate => Selects(candidate, page));
            if (!applying.SequenceEqual(style.Overrides))
                style = ticket.StyleWith(applying);

            yield return page with
            {
                Style = style,
            };
        }
    }

    private bool Selects(Override candidate, InputPage page)
    {
        if (candidate.CountsThroughDocuments)
            return candidate.HasPage(page.Ordinal, _tickets.PageCount);

        return candidate.HasPage(page.Number, _tickets.PageCountOf(page.Document));
    }

    /// <summary>Evenly spaced pages of one document that are all selected.</summary>
    /// <param name="Document">The document, from 1.</param>
    /// <param name="PagesBefore">How many pages the documents that are joined before it have.</param>
    /// <param name="First">The first page's number, counted through the joined documents.</param>
    /// <param name="Last">The number that no page exceeds.</param>
    /// <param name="Step">1 for every page, and 2 for every other page.</param>
    private readonly record struct PageRun(int Document, int PagesBefore, int First, int Last, int Step)
    {
        public int Count => Last < First ? 0 : ((Last - First) / Step) + 1;

        public PageRun Within(long lower, long upper)
        {
            var stepsSkipped = (Math.Max(0, lower - First) + Step - 1) / Step;
            var first = First + (stepsSkipped * Step);
            var last = Math.Min(Last, upper);
            if (first > last)
                return this with { Last = First - 1 };

            return this with
            {
                First = (int)first,
                Last = (int)last,
            };
        }
    }
}

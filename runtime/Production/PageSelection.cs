namespace TypedIpp.Production;

/// <summary>A page to print.</summary>
/// <param name="Document">Its document, from 1.</param>
/// <param name="Number">Its number in that document, as overrides count.</param>
/// <param name="Ordinal">Its number among all the pages of its set, as page ranges, inserts and "force-front-side" count.</param>
/// <param name="Style">The attributes that hold for it.</param>
internal readonly record struct InputPage(int Document, int Number, int Ordinal, PageStyle Style);

/// <summary>The pages of one set that "page-ranges" selects: those of one document, or of all when they are joined.</summary>
internal sealed class PageSelection
{
    private readonly Ticket _ticket;
    private readonly int[] _pageCounts;
    private readonly List<(int Document, int Offset, int First, int Last)> _runs = [];

    /// <param name="ticket">The job.</param>
    /// <param name="pageCounts">The length of each of the job's documents.</param>
    /// <param name="documents">The documents of this set, from 1.</param>
    /// <param name="hasBannerPage">Whether the job's very first page is its job sheet, and so in no set.</param>
    public PageSelection(Ticket ticket, int[] pageCounts, IEnumerable<int> documents, bool hasBannerPage)
    {
        (_ticket, _pageCounts) = (ticket, pageCounts);
        var ranges = Override.RangesOf(ticket.Style.Find("page-ranges"));
        var offset = 0;
        foreach (var document in documents)
        {
            var (start, end) = (offset + (hasBannerPage && document == 1 ? 2 : 1), offset + pageCounts[document - 1]);
            _runs.AddRange(
                ranges
                    .Select(range =>
                        (document, offset, First: Math.Max(start, range.Lower), Last: Math.Min(end, range.Upper))
                    )
                    .Where(run => run.First <= run.Last)
            );
            offset = end;
        }

        Count = _runs.Sum(run => run.Last - run.First + 1);
    }

    public int Count { get; }

    public int FirstDocument => _runs[0].Document;

    public int LastDocument => _runs[_runs.Count - 1].Document;

    public IEnumerable<InputPage> Of(int copy, bool backwards)
    {
        var style = _ticket.Style;
        foreach (var (document, offset, first, last) in backwards ? Enumerable.Reverse(_runs) : _runs)
        {
            var candidates = Array.FindAll(_ticket.Overrides, one =>
                one.HasDocument(document, _pageCounts.Length) && one.HasCopy(copy, _ticket.Copies)
            );
            for (var step = 0; step <= last - first; step++)
            {
                var ordinal = backwards ? last - step : first + step;
                var applying = Array.FindAll(candidates, one =>
                    one.HasPage(ordinal - offset, _pageCounts[document - 1])
                );
                if (!applying.SequenceEqual(style.Overrides))
                    style = applying.Length == 0 ? _ticket.Style : _ticket.StyleWith(applying);
                yield return new InputPage(document, ordinal - offset, ordinal, style);
            }
        }
    }
}

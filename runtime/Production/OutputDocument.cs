namespace TypedIpp.Production;

/// <summary>
/// What is copied as a whole: one document, or all of them when they are joined. A copy of it is one set, unless
/// "job-pages-per-set" cuts it into several.
/// </summary>
internal sealed class OutputDocument(Ticket ticket, PageSelection pages)
{
    public int Copies => ticket.Copies;

    public Separators Separators { get; } = new(ticket);

    /// <summary>The sets of one copy, in output order.</summary>
    public IEnumerable<SetLayout> Sets
    {
        get
        {
            IEnumerable<PageSelection> parts = [pages];
            var pagesPerSet = ticket.Style.Number(PlanAttributes.JobPagesPerSet);
            if (pagesPerSet > 0)
                parts = pages.Split(pagesPerSet);

            if (ticket.IsReversed)
                parts = parts.Reverse();

            return parts.Select(part => new SetLayout(ticket, part));
        }
    }
}

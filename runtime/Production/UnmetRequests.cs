namespace TypedIpp.Production;

/// <summary>Finds what the tickets ask for and no sheet shows.</summary>
internal sealed class UnmetRequests(JobTickets tickets, ActualValues actual)
{
    public IEnumerable<Omission> Find() => [.. Overrides(), .. PageRanges(), .. tickets.Documents.SelectMany(Of)];

    private static IEnumerable<Omission> Templates(Ticket ticket)
    {
        if (Obstacles.InValue(ticket.Style.Find(PlanAttributes.ImpositionTemplate)) is { } obstacle)
            yield return new Omission(PlanAttributes.ImpositionTemplate, obstacle);
    }

    private static IEnumerable<Omission> BookletConflicts(Ticket ticket)
    {
        if (ticket.DropsBackCoverMedium)
        {
            yield return new Omission(
                PlanAttributes.CoverBack,
                "A booklet's covers are one sheet, which has the front cover's medium."
            );
        }

        var style = ticket.Style;
        var asksForLongEdge = style.ClientChoseSides && style.Text(PlanAttributes.Sides) == PlanKeywords.LongEdge;
        if (style.IsBooklet && asksForLongEdge)
            yield return new Omission(PlanAttributes.Sides, "A booklet's sheets turn on their short edge.");
    }

    private IEnumerable<Omission> Of(Ticket ticket)
    {
        var notPlanned = ActualValues.NotPlanned.Where(name => ticket.Style.Find(name) is not null);
        var ignored = notPlanned.Select(name => new Omission(name, "The plan does not act on this attribute."));
        return
        [
            .. Inserts(ticket),
            .. FrontSides(ticket),
            .. Templates(ticket),
            .. BookletConflicts(ticket),
            .. ignored,
        ];
    }

    private IEnumerable<Omission> Overrides()
    {
        foreach (var unused in tickets.Overrides.Where(candidate => !actual.Has(candidate.Name, candidate.Value)))
            yield return new Omission(unused.Name, $"The override {unused.Value} changes no printed page.");
    }

    private IEnumerable<Omission> Inserts(Ticket ticket)
    {
        foreach (var value in Unused(ticket, PlanAttributes.InsertSheet))
        {
            if (Production.Inserts.CountOf(new SheetRequest(value)) > 0)
                yield return new Omission(PlanAttributes.InsertSheet, $"The insert {value} follows no printed page.");
        }
    }

    private IEnumerable<Omission> FrontSides(Ticket ticket)
    {
        foreach (var page in Unused(ticket, PlanAttributes.ForceFrontSide))
            yield return new Omission(PlanAttributes.ForceFrontSide, $"Page {page} is on a cover or is not printed.");
    }

    private IEnumerable<IppValue> Unused(Ticket ticket, string name) =>
        ticket.Style.Values(name).Where(value => !actual.Has(name, value));

    /// <summary>The ranges that begin after the last page of every document for which they hold.</summary>
    private IEnumerable<Omission> PageRanges()
    {
        var asked = new List<IppValue>();
        var met = new HashSet<IppValue>();
        for (var document = 1; document <= tickets.Documents.Count; document++)
        {
            var ticket = tickets.TicketOf(document);
            var countsThrough = tickets.Job.JoinsDocuments && !ticket.HasOwn(PlanAttributes.PageRanges);
            var lastPage = countsThrough ? tickets.PageCount : tickets.PageCountOf(document);
            var ranges = ticket.Style.Values(PlanAttributes.PageRanges);
            asked.AddRange(ranges);
            met.UnionWith(ranges.Where(range => range.AsRange()?.Lower <= lastPage));
        }

        foreach (var range in asked.Except(met))
            yield return new Omission(PlanAttributes.PageRanges, $"The range {range} selects no page.");
    }
}

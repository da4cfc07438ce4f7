using TypedIpp.Core.Text;

namespace TypedIpp.Production;

/// <summary>Finds what the tickets ask for and no sheet shows.</summary>
internal sealed class UnmetRequests(JobTickets tickets, ActualValues actual)
{
    public IEnumerable<PlanNotice> Find() =>
        [.. Overrides(), .. tickets.Documents.Distinct().SelectMany(OfDocument), .. ErrorSheets()];

    private static IEnumerable<PlanNotice> BookletConflicts(Ticket ticket)
    {
        if (ticket.DropsBackCoverMedium)
        {
            yield return new(
                PlanAttributes.CoverBack,
                "A booklet's covers are one sheet, which has the front cover's medium."
            );
        }

        var style = ticket.Style;
        var asksForLongEdge = style.ClientChoseSides && style.Text(PlanAttributes.Sides) == PlanKeywords.LongEdge;
        if (style.IsBooklet && asksForLongEdge)
            yield return new(PlanAttributes.Sides, "A booklet's sheets turn on their short edge.");
    }

    private static string NoFrontSide(IppValue page) => $"Page {page} is on a cover or is not printed.";

    private IEnumerable<PlanNotice> OfDocument(Ticket ticket) =>
        [.. PageRanges(ticket), .. InsertSheets(ticket), .. FrontSides(ticket), .. BookletConflicts(ticket)];

    private IEnumerable<PlanNotice> Overrides()
    {
        foreach (var read in tickets.Overrides)
        {
            if (!actual.Has(read.Name, read.Value))
            {
                yield return new(read.Name, $"The override {read.Value} changes no printed page.");
                continue;
            }

            const string name = PlanAttributes.ForceFrontSide;
            foreach (var page in Unused(Array.Find(read.Changes, change => change.Name == name)))
                yield return new($"{read.Name}/{name}", NoFrontSide(page));
        }
    }

    private IEnumerable<PlanNotice> PageRanges(Ticket ticket)
    {
        foreach (var range in Unused(ticket.FromClient[PlanAttributes.PageRanges]))
            yield return new(PlanAttributes.PageRanges, $"The range {range} selects no page.");
    }

    private IEnumerable<PlanNotice> InsertSheets(Ticket ticket)
    {
        foreach (var value in Unused(ticket.FromClient[PlanAttributes.InsertSheet]))
        {
            var request = new SheetRequest(value);
            if (Inserts.CountOf(request) <= 0)
                continue;

            var message = "An insert names no page to follow, so it is left out.";
            if (Inserts.PrecedingPageOf(request) is { } page)
                message = $"No page {Wording.Number(page)} is printed, so the insert after it is left out.";

            yield return new(PlanAttributes.InsertSheet, message);
        }
    }

    private IEnumerable<PlanNotice> FrontSides(Ticket ticket)
    {
        foreach (var page in Unused(ticket.FromClient[PlanAttributes.ForceFrontSide]))
            yield return new(PlanAttributes.ForceFrontSide, NoFrontSide(page));
    }

    private IEnumerable<PlanNotice> ErrorSheets()
    {
        foreach (var name in SheetOrigins.AttributesFor(SheetKind.Error))
        {
            foreach (var value in Unused(tickets.Job.FromClient[name]))
            {
                var type = new SheetRequest(value).Text(PlanAttributes.JobErrorSheetType, name);
                if (type != PlanKeywords.None)
                    yield return new(
                        name,
                        "A plan has no errors, so it leaves out a sheet that is not always printed."
                    );
            }
        }
    }

    private IEnumerable<IppValue> Unused(IppAttribute? request)
    {
        if (request is not { OutOfBand: null })
            return [];

        return request.Values.Where(value => !actual.Has(request.Name, value));
    }
}

using TypedIpp.Core.Text;

namespace TypedIpp.Production;

/// <summary>Finds what the tickets ask for and no sheet shows.</summary>
internal sealed class UnmetRequests(JobTickets tickets, ActualValues actual)
{
    public IEnumerable<PlanNotice> Find()
    {
        var documents = Enumerable.Range(1, tickets.Documents.Count);
        return [.. Overrides(), .. documents.SelectMany(OfDocument), .. Booklets(), .. ErrorSheets()];
    }

    private static string NoFrontSide(IppValue page) => $"No page {page} is printed on a sheet of the body.";

    private IEnumerable<PlanNotice> Booklets()
    {
        if (tickets.Documents.Any(ticket => ticket.DropsBackCoverMedium))
        {
            yield return new(
                PlanAttributes.CoverBack,
                "A booklet's covers are one sheet, which has the front cover's medium."
            );
        }

        if (actual.ChangesFlipEdge)
            yield return new(PlanAttributes.Sides, "A booklet's sheets turn on their short edge.");
    }

    private IEnumerable<PlanNotice> OfDocument(int document)
    {
        PlanNotice[] notices =
        [
            .. PageRanges(document),
            .. InsertSheets(document),
            .. FrontSides(document),
            .. SeparatorSheets(document),
            .. WithoutPages(document),
        ];
        return notices.Select(notice => Attributed(notice, document));
    }

    /// <summary>Names the document if the request is its own.</summary>
    private PlanNotice Attributed(PlanNotice notice, int document)
    {
        if (!tickets.TicketOf(document).HasOwn(notice.Attribute))
            return notice;

        return new(notice.Attribute, $"{notice.Message} This concerns document {Wording.Number(document)}.");
    }

    private IEnumerable<PlanNotice> SeparatorSheets(int document)
    {
        const string name = PlanAttributes.SeparatorSheets;
        var ticket = tickets.TicketOf(document);
        if (Unused(ticket.FromClient[name]).Any() && new Separators(ticket).AreAskedFor)
            yield return new(name, "There are no sets to separate.");
    }

    private IEnumerable<PlanNotice> WithoutPages(int document)
    {
        if (actual.Prints(document))
            yield break;

        var ticket = tickets.TicketOf(document);
        var selectsHalf = ticket.Style.Text(PlanAttributes.PageSet) is PlanKeywords.Odd or PlanKeywords.Even;
        if (selectsHalf && Unused(document, PlanAttributes.PageSet).Any())
            yield return new(PlanAttributes.PageSet, "It selects no page.");

        foreach (var name in new[] { PlanAttributes.CoverFront, PlanAttributes.CoverBack })
        {
            var isAskedFor = Cover.IsAskedFor(new SheetRequest(ticket.Style.First(name)));
            var isMetElsewhere = !ticket.HasOwn(name) && actual.Has(name, tickets.Job.Style.First(name));
            if (isAskedFor && ticket.FromClient.Contains(name) && !isMetElsewhere)
                yield return new(name, "No page is printed, so the cover is left out.");
        }
    }

    private IEnumerable<PlanNotice> Overrides()
    {
        foreach (var read in tickets.Overrides)
        {
            var lost = actual.Overrides.LostChangesOf(read);
            if (lost.Count == read.Changes.Length)
            {
                yield return new(read.Name, $"The override {read.Value} changes no printed page.");
                continue;
            }

            foreach (var change in lost)
                yield return new($"{read.Name}/{change}", "A cover or another setting wins on each of its pages.");

            const string name = PlanAttributes.ForceFrontSide;
            var forced = Array.Find(read.Without(lost).Changes, change => change.Name == name);
            foreach (var page in Unused(forced))
                yield return new($"{read.Name}/{name}", NoFrontSide(page));
        }
    }

    private IEnumerable<PlanNotice> PageRanges(int document)
    {
        foreach (var range in Unused(document, PlanAttributes.PageRanges))
            yield return new(PlanAttributes.PageRanges, $"The range {range} selects no page.");
    }

    private IEnumerable<PlanNotice> InsertSheets(int document)
    {
        foreach (var value in Unused(document, PlanAttributes.InsertSheet))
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

    private IEnumerable<PlanNotice> FrontSides(int document)
    {
        foreach (var page in Unused(document, PlanAttributes.ForceFrontSide))
            yield return new(PlanAttributes.ForceFrontSide, NoFrontSide(page));
    }

    private IEnumerable<PlanNotice> ErrorSheets()
    {
        foreach (var name in SheetOrigins.AttributesFor(SheetKind.Error))
        {
            foreach (var value in Unused(tickets.Job.FromClient[name]))
            {
                var type = new SheetRequest(value).Text(PlanAttributes.JobErrorSheetType, name);
                if (type == PlanKeywords.None)
                    continue;

                yield return new(name, "A plan has no errors, so it leaves out a sheet that is not always printed.");
            }
        }
    }

    /// <summary>A job's request is met by any document, and a document's own only by that document.</summary>
    private IEnumerable<IppValue> Unused(int document, string name)
    {
        var ticket = tickets.TicketOf(document);
        if (ticket.Own[name] is { OutOfBand: null } own)
            return own.Values.Where(value => !actual.HasIn(document, name, value));

        return Unused(ticket.FromClient[name]);
    }

    private IEnumerable<IppValue> Unused(IppAttribute? request)
    {
        if (request is not { OutOfBand: null })
            return [];

        return request.Values.Where(value => !actual.Has(request.Name, value));
    }
}

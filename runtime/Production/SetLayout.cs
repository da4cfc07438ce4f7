namespace TypedIpp.Production;

/// <summary>Lays out one copy of one set: covers, pages and inserts.</summary>
internal sealed class SetLayout(Ticket ticket, PageSelection pages)
{
    private readonly Cover? _frontCover = Cover.From(ticket, PlanAttributes.CoverFront, SheetKind.FrontCover);
    private readonly Cover? _backCover = Cover.From(ticket, PlanAttributes.CoverBack, SheetKind.BackCover);
    private readonly Inserts _inserts = new(ticket);

    /// <summary>The sheets in output order. Folded, one insert stands for its whole count.</summary>
    /// <param name="copy">The copy, from 1.</param>
    /// <param name="isFolded">Whether to fold the inserts.</param>
    /// <param name="sidesByDocument">The sides so far in this copy, which may have several sets.</param>
    public IEnumerable<Sheet> Sheets(int copy, bool isFolded, Dictionary<int, int> sidesByDocument)
    {
        foreach (var sheet in InDeliveryOrder(copy))
        {
            NumberSides(sheet, sidesByDocument);
            if (isFolded)
            {
                yield return sheet;
                continue;
            }

            var repeats = sheet.Repeats;
            sheet.Repeats = 1;
            for (var i = 0; i < repeats; i++)
                yield return sheet;
        }
    }

    private static void NumberSides(Sheet sheet, Dictionary<int, int> sidesByDocument)
    {
        foreach (var side in sheet.Sides)
        {
            var document = side.Document;
            sidesByDocument.TryGetValue(document, out var sidesBefore);
            side.NumberInCopy = sidesBefore + 1;
            sidesByDocument[document] = side.NumberInCopy;
        }
    }

    /// <summary>Delivery turns the stack of finished sheets, and never changes what is on one.</summary>
    private IEnumerable<Sheet> InDeliveryOrder(int copy)
    {
        var sheets = InReadingOrder(copy);
        return ticket.IsReversed ? sheets.Reverse() : sheets;
    }

    private IEnumerable<Sheet> InReadingOrder(int copy)
    {
        // If there are too few pages, the front cover has the first claim.
        var frontCount = Math.Min(_frontCover?.PageCount ?? 0, pages.Count);
        var backCount = Math.Min(_backCover?.PageCount ?? 0, pages.Count - frontCount);
        var bodyCount = pages.Count - frontCount - backCount;

        var forwards = pages.InCopy(copy, backwards: false);
        var backwards = pages.InCopy(copy, backwards: true);
        var first = forwards.First();
        var last = backwards.First();
        var frontPages = forwards.Take(frontCount).ToArray();
        var backPages = backwards.Take(backCount).Reverse().ToArray();
        var body = Body(forwards.Skip(frontCount).Take(bodyCount));

        // Inserts stay inside the covers, even one that precedes or follows a page on a cover.
        var head = _inserts.BeforeFirstPage(first).Concat(frontPages.SelectMany(_inserts.After));
        var tail = backPages.SelectMany(_inserts.After).Concat(_inserts.AfterLastPage(last));
        var sheets = head.Concat(body).Concat(tail);

        var hasCover = _frontCover is not null || _backCover is not null;
        if (hasCover && ticket.Style.IsBooklet)
        {
            var wrap = new WrapCover(ticket, _frontCover, _backCover);
            return sheets.Prepend(wrap.CreateSheet(frontPages, backPages, first));
        }

        if (_frontCover is not null)
            sheets = sheets.Prepend(_frontCover.CreateSheet(frontPages, first));

        if (_backCover is not null)
            sheets = sheets.Append(_backCover.CreateSheet(backPages, last));

        return sheets;
    }

    /// <summary>An insert ends the sheet before it.</summary>
    private IEnumerable<Sheet> Body(IEnumerable<InputPage> bodyPages)
    {
        var imposer = new Imposer(ticket);
        Sheet[] inserts = [];
        foreach (var page in bodyPages)
        {
            if (inserts.Length > 0)
            {
                if (imposer.ContinuesLeaf(page))
                    Inserts.CheckMayEndSheet(inserts);

                foreach (var sheet in imposer.Finish().Concat(inserts))
                    yield return sheet;
            }

            foreach (var sheet in imposer.Add(page))
                yield return sheet;

            inserts = _inserts.After(page);
        }

        foreach (var sheet in imposer.Finish().Concat(inserts))
            yield return sheet;
    }
}

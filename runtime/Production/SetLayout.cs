namespace TypedIpp.Production;

/// <summary>Lays out one copy of one set: covers, pages and inserts.</summary>
internal sealed class SetLayout(Ticket ticket, PageSelection pages)
{
    private readonly bool _isReversed = ticket.IsReversed;
    private readonly Cover? _frontCover = Cover.From(ticket, PlanAttributes.CoverFront, SheetKind.FrontCover);
    private readonly Cover? _backCover = Cover.From(ticket, PlanAttributes.CoverBack, SheetKind.BackCover);
    private readonly Inserts _inserts = new(ticket);

    /// <summary>The sheets in output order. Folded, one insert stands for its whole count.</summary>
    public IEnumerable<Sheet> Sheets(int copy, bool isFolded)
    {
        var sidesByDocument = new Dictionary<int, int>();
        foreach (var sheet in FoldedSheets(copy))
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

    private IEnumerable<Sheet> FoldedSheets(int copy)
    {
        // If there are too few pages, the front cover has the first claim.
        var frontCount = Math.Min(_frontCover?.PageCount ?? 0, pages.Count);
        var backCount = Math.Min(_backCover?.PageCount ?? 0, pages.Count - frontCount);
        var bodyCount = pages.Count - frontCount - backCount;

        var forwards = pages.InCopy(copy, backwards: false);
        var backwards = pages.InCopy(copy, backwards: true);
        var head = Head(forwards.Take(frontCount).ToArray());
        var tail = Tail(backwards.Take(backCount).Reverse().ToArray());
        if (!_isReversed)
        {
            var body = Body(forwards.Skip(frontCount).Take(bodyCount));
            return head.Concat(body).Concat(tail);
        }

        head.Reverse();
        tail.Reverse();
        var reversedBody = Body(backwards.Skip(backCount).Take(bodyCount));
        return tail.Concat(reversedBody).Concat(head);
    }

    /// <summary>The front cover, and then the inserts that precede the body.</summary>
    private List<Sheet> Head(InputPage[] coverPages)
    {
        var sheets = new List<Sheet>();
        if (_frontCover is not null)
            sheets.Add(_frontCover.CreateSheet(coverPages, pages.FirstDocument));

        // Inserts stay inside the covers, even one that precedes or follows a page on a cover.
        sheets.AddRange(_inserts.BeforeFirstPage(pages.FirstDocument));
        sheets.AddRange(coverPages.SelectMany(_inserts.After));
        return sheets;
    }

    /// <summary>The inserts that follow the body, and then the back cover.</summary>
    private List<Sheet> Tail(InputPage[] coverPages)
    {
        var sheets = new List<Sheet>();
        sheets.AddRange(coverPages.SelectMany(_inserts.After));
        sheets.AddRange(_inserts.AfterLastPage(pages.LastDocument));
        if (_backCover is not null)
            sheets.Add(_backCover.CreateSheet(coverPages, pages.LastDocument));

        return sheets;
    }

    private IEnumerable<Sheet> Body(IEnumerable<InputPage> bodyPages)
    {
        var imposer = new Imposer(ticket);
        foreach (var page in bodyPages)
        {
            foreach (var sheet in AddPage(imposer, page))
                yield return sheet;
        }

        foreach (var sheet in imposer.Finish())
            yield return sheet;
    }

    /// <summary>Returns the sheets that the page and its inserts finish. An insert ends the sheet before it.</summary>
    private IReadOnlyList<Sheet> AddPage(Imposer imposer, InputPage page)
    {
        var inserts = _inserts.After(page);
        if (inserts.Length == 0)
            return imposer.Add(page);

        var sheets = new List<Sheet>();
        if (_isReversed)
        {
            sheets.AddRange(imposer.Finish());
            sheets.AddRange(Enumerable.Reverse(inserts));
            sheets.AddRange(imposer.Add(page));
        }
        else
        {
            sheets.AddRange(imposer.Add(page));
            sheets.AddRange(imposer.Finish());
            sheets.AddRange(inserts);
        }

        return sheets;
    }
}

namespace TypedIpp.Production;

/// <summary>Lays out one copy of one set: covers, pages and inserts.</summary>
internal sealed class SetLayout(Ticket ticket, PageSelection pages)
{
    private readonly bool _isReversed = ticket.IsReversed;
    private readonly Cover? _front = Cover.From(ticket.Style.First("cover-front"));
    private readonly Cover? _back = Cover.From(ticket.Style.First("cover-back"));

    private readonly ILookup<int?, SheetOrder> _inserts = (ticket.Style.Find("insert-sheet")?.Values ?? [])
        .Select(value => new SheetOrder(value))
        .ToLookup(insert => insert.Number("insert-after-page-number", "after-page-number"));

    /// <summary>The sheets in output order. Folded, one insert stands for its whole count.</summary>
    public IEnumerable<Sheet> Sheets(int copy, bool isFolded)
    {
        var stacked = new Dictionary<int, int>();
        foreach (var sheet in Lay(copy))
        {
            foreach (var side in sheet.Sides)
            {
                side.NumberInCopy = stacked[side.Document] =
                    (stacked.TryGetValue(side.Document, out var count) ? count : 0) + 1;
            }

            var times = isFolded ? 1 : sheet.Repeats;
            sheet.Repeats /= times;
            for (var i = 0; i < times; i++)
                yield return sheet;
        }
    }

    private IEnumerable<Sheet> Lay(int copy)
    {
        // If there are too few pages, the front cover has the first claim.
        var onFront = pages.Of(copy, backwards: false).Take(_front?.Pages ?? 0).ToArray();
        var onBack = pages
            .Of(copy, backwards: true)
            .Take(Math.Min(_back?.Pages ?? 0, pages.Count - onFront.Length))
            .Reverse()
            .ToArray();

        // Inserts stay inside the covers, even one that follows a page on a cover.
        Sheet[] head =
        [
            .. CoverSheet(SheetKind.FrontCover, _front, onFront, pages.FirstDocument),
            .. Inserts(0, pages.FirstDocument),
            .. onFront.SelectMany(InsertsAfter),
        ];
        Sheet[] tail =
        [
            .. onBack.SelectMany(InsertsAfter),
            .. Inserts(int.MaxValue, pages.LastDocument),
            .. CoverSheet(SheetKind.BackCover, _back, onBack, pages.LastDocument),
        ];
        var body = Body(
            pages
                .Of(copy, _isReversed)
                .Skip(_isReversed ? onBack.Length : onFront.Length)
                .Take(pages.Count - onFront.Length - onBack.Length)
        );
        return _isReversed
            ? Enumerable.Reverse(tail).Concat(body).Concat(Enumerable.Reverse(head))
            : head.Concat(body).Concat(tail);
    }

    private IEnumerable<Sheet> Body(IEnumerable<InputPage> body)
    {
        var imposer = new Imposer(ticket);
        foreach (var page in body)
        {
            var inserts = InsertsAfter(page);
            IEnumerable<Sheet> finished =
                inserts.Length == 0 ? imposer.Add(page)
                : _isReversed ? [.. imposer.Finish(), .. Enumerable.Reverse(inserts), .. imposer.Add(page)]
                : [.. imposer.Add(page), .. imposer.Finish(), .. inserts];
            foreach (var sheet in finished)
                yield return sheet;
        }

        foreach (var sheet in imposer.Finish())
            yield return sheet;
    }

    private Sheet[] InsertsAfter(InputPage page) =>
        page.Ordinal < int.MaxValue && _inserts.Contains(page.Ordinal) ? Inserts(page.Ordinal, page.Document) : [];

    private Sheet[] Inserts(int after, int document) =>
        [
            .. from insert in _inserts[after]
            let count = insert.Number("insert-count", "count") ?? 1
            where count > 0
            select new Sheet(SheetKind.Insert, insert.Medium ?? ticket.Style.Medium, document)
            {
                Repeats = count,
                Cause = insert.Value,
            },
        ];

    private Sheet[] CoverSheet(SheetKind kind, Cover? cover, InputPage[] printed, int document)
    {
        if (cover is null)
            return [];

        // A lone page for a cover that wants two goes on its outside.
        var firstIsOnBack =
            !cover.PrintsFront || (kind == SheetKind.BackCover && cover.PrintsBack && printed.Length == 1);
        var sides = printed.Select((page, index) => Imposer.Alone(page, firstIsOnBack || index == 1)).ToArray();
        var medium = cover.Medium ?? (printed.Length > 0 ? printed[0].Style : ticket.Style).Medium;
        return
        [
            new(
                kind,
                medium,
                printed.Length > 0 ? printed[0].Document : document,
                firstIsOnBack ? null : sides.FirstOrDefault(),
                sides.ElementAtOrDefault(firstIsOnBack ? 0 : 1)
            ),
        ];
    }

    private sealed record Cover(bool PrintsFront, bool PrintsBack, SheetMedium? Medium)
    {
        public int Pages => (PrintsFront ? 1 : 0) + (PrintsBack ? 1 : 0);

        public static Cover? From(IppValue value)
        {
            var order = new SheetOrder(value);
            var type = order.Text("cover-type", "printed-sides")?.Replace("print-", "");
            return order.Exists && order.Text("cover-type") is not ("no-cover" or "none")
                ? new(type is "front" or "both", type is "back" or "both", order.Medium)
                : null;
        }
    }
}

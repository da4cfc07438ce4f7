namespace TypedIpp.Production;

/// <summary>
/// Takes a set's pages in order, fills impressions with them, and puts those on sheets
/// (PWG 5100.3, "Number Up, Imposition, and Shifting").
/// </summary>
internal sealed class Imposer(Ticket ticket)
{
    private const int SidesOfLeaf = 2;

    // The impressions that are on no sheet yet: a front and then a back for each leaf. A skipped side is a blank one.
    private readonly List<Impression> _impressions = [];

    // Null while no sheet has been begun.
    private InputPage? _previous;

    private Impression Current => _impressions[_impressions.Count - 1];

    private bool IsOnFront => _impressions.Count % SidesOfLeaf == 1;

    /// <summary>Places a page, and returns the sheets that it could not go on, which are now finished.</summary>
    public IReadOnlyList<Sheet> Add(InputPage page)
    {
        var needs = NeedsOf(page);
        var needsNewSheet = needs.NewLeaf && !ContinuesBooklet(page.Style);
        IReadOnlyList<Sheet> finished = [];
        if (needsNewSheet)
            finished = Finish();

        var skipsBack = needs.Front && IsOnFront;
        if (skipsBack)
            _impressions.Add(new Impression());

        if (needs.NewSide)
            _impressions.Add(new Impression());

        Current.Add(page);
        _previous = page;
        return finished;
    }

    /// <summary>Whether a page would go on the same leaf as the page before it.</summary>
    public bool ContinuesLeaf(InputPage page) => !NeedsOf(page).NewLeaf;

    /// <summary>Returns the sheets that have been begun. The next page starts a new one.</summary>
    public IReadOnlyList<Sheet> Finish()
    {
        if (_previous is not { } lastPage)
            return [];

        var sheets = PutOnSheets(lastPage.Style);
        _impressions.Clear();
        _previous = null;
        return sheets;
    }

    private Needs NeedsOf(InputPage page)
    {
        var style = page.Style;
        var move = MoveTo(style);
        var needsFront = move == Move.Sheet || NeedsFront(page);
        var needsNewSide = needsFront || move >= Move.Side || Current.PageCount == style.NumberUp;

        var printableSides = style.IsTwoSided ? SidesOfLeaf : 1;
        var isOnLastSide = _impressions.Count == printableSides;
        var needsNewLeaf = needsFront || (needsNewSide && isOnLastSide);
        return new Needs(needsFront, needsNewSide, needsNewLeaf);
    }

    private Move MoveTo(PageStyle style)
    {
        if (_previous is not { } previous)
            return Move.Sheet;

        return ticket.Scopes.MoveBetween(previous.Style, style);
    }

    /// <summary>A booklet is one run of leaves, which need not all be of one medium.</summary>
    private bool ContinuesBooklet(PageStyle style) =>
        style.IsBooklet && _previous?.Style is { IsBooklet: true } previous && previous.IsTwoSided == style.IsTwoSided;

    private bool NeedsFront(InputPage page)
    {
        if (page.Style.FrontSideNumberOf(page) is not null)
            return true;

        var startsDocument = page.Document != _previous?.Document;
        return startsDocument && ticket.StartsDocumentsOnNewSheets;
    }

    private List<Sheet> PutOnSheets(PageStyle style)
    {
        if (style.IsBooklet)
            return new Booklet(_impressions, ticket.Scopes).Sheets();

        var front = _impressions[0].ToSide(isOnBack: false);
        var back = _impressions.ElementAtOrDefault(1)?.ToSide(isOnBack: true);
        return [Sheet.Body(style, front, back)];
    }

    /// <summary>How far a page must move on from the page before it.</summary>
    private readonly record struct Needs(bool Front, bool NewSide, bool NewLeaf);
}

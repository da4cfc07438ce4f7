namespace TypedIpp.Production;

/// <summary>What "cover-front" or "cover-back" asks for: a sheet with up to two of the set's pages on it.</summary>
internal sealed class Cover
{
    private readonly Ticket _ticket;
    private readonly SheetKind _kind;
    private readonly bool _printsOnFront;
    private readonly bool _printsOnBack;

    private Cover(Ticket ticket, SheetKind kind, SheetRequest request)
    {
        _ticket = ticket;
        _kind = kind;
        Medium = request.Medium;

        var type = request.Text(PlanAttributes.CoverType, PlanAttributes.DraftPrintedSides);
        var printedSides = type?.Replace(PlanKeywords.PrintPrefix, "");
        _printsOnFront = printedSides is PlanKeywords.Front or PlanKeywords.Both;
        _printsOnBack = printedSides is PlanKeywords.Back or PlanKeywords.Both;
    }

    /// <summary>The medium that the cover names, or null.</summary>
    public SheetMedium? Medium { get; }

    /// <summary>How many pages the cover takes, if the set has enough.</summary>
    public int PageCount
    {
        get
        {
            if (_printsOnFront && _printsOnBack)
                return 2;

            if (_printsOnFront || _printsOnBack)
                return 1;

            return 0;
        }
    }

    /// <summary>Returns null if the ticket asks for no such cover.</summary>
    public static Cover? From(Ticket ticket, string attributeName, SheetKind kind)
    {
        var request = ticket.FindSheetRequest(attributeName);
        if (!IsAskedFor(request))
            return null;

        return new Cover(ticket, kind, request);
    }

    public static bool IsAskedFor(SheetRequest request) =>
        request.Exists && request.Text(PlanAttributes.CoverType) is not (PlanKeywords.NoCover or PlanKeywords.None);

    /// <param name="pages">The pages to print on it: at most <see cref="PageCount"/>.</param>
    /// <param name="neighbour">The page that the cover goes with if it has none.</param>
    public Sheet CreateSheet(InputPage[] pages, InputPage neighbour)
    {
        if (pages is not [var first, ..])
            return new Sheet(_kind, Medium ?? _ticket.Style.Medium, neighbour.Style, neighbour.Document);

        var leaf = CreateLeaf(pages);
        var front = leaf.Front.ToSide(isOnBack: false);
        var back = leaf.Back.ToSide(isOnBack: true);

        // A cover's back is printed even in a one-sided job.
        var flipEdge = first.Style.FlipEdge;
        if (back is not null && flipEdge == SheetFlipEdge.None)
            flipEdge = SheetFlipEdge.LongEdge;

        return new Sheet(_kind, Medium ?? first.Style.Medium, first.Style, first.Document, front, back)
        {
            FlipEdge = flipEdge,
        };
    }

    public Leaf CreateLeaf(InputPage[] pages) =>
        pages switch
        {
            [var first, var second] => new Leaf(Impression.OfCover(first), Impression.OfCover(second)),
            [var only] when PutsLonePageOnBack() => new Leaf(new Impression(), Impression.OfCover(only)),
            [var only] => new Leaf(Impression.OfCover(only), new Impression()),
            _ => Leaf.Blank,
        };

    private bool PutsLonePageOnBack()
    {
        // A cover that wants two pages has the one on its outside, which for a back cover is its back.
        if (_printsOnFront && _printsOnBack)
            return _kind == SheetKind.BackCover;

        return _printsOnBack;
    }
}

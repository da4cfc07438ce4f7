namespace TypedIpp.Production;

/// <summary>What "cover-front" or "cover-back" asks for: a sheet with up to two of the set's pages on it.</summary>
internal sealed class Cover
{
    private readonly Ticket _ticket;
    private readonly SheetKind _kind;
    private readonly SheetMedium? _medium;
    private readonly bool _printsOnFront;
    private readonly bool _printsOnBack;

    private Cover(Ticket ticket, SheetKind kind, SheetRequest request)
    {
        _ticket = ticket;
        _kind = kind;
        _medium = request.Medium;

        var type = request.Text(PlanAttributes.CoverType, PlanAttributes.DraftPrintedSides);
        var printedSides = type?.Replace(PlanKeywords.PrintPrefix, "");
        _printsOnFront = printedSides is PlanKeywords.Front or PlanKeywords.Both;
        _printsOnBack = printedSides is PlanKeywords.Back or PlanKeywords.Both;
    }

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
        if (!request.Exists)
            return null;

        if (request.Text(PlanAttributes.CoverType) is PlanKeywords.NoCover or PlanKeywords.None)
            return null;

        return new Cover(ticket, kind, request);
    }

    /// <param name="pages">The pages to print on it: at most <see cref="PageCount"/>.</param>
    /// <param name="documentIfBlank">The document that the cover belongs to if it has no pages.</param>
    public Sheet CreateSheet(InputPage[] pages, int documentIfBlank)
    {
        if (pages is not [var first, ..])
            return new Sheet(_kind, _medium ?? _ticket.Style.Medium, documentIfBlank);

        SheetSide? front = null;
        SheetSide? back = null;
        if (pages is [_, var second])
        {
            front = SheetSide.WithOnly(first, isOnBack: false);
            back = SheetSide.WithOnly(second, isOnBack: true);
        }
        else if (PutsLonePageOnBack())
        {
            back = SheetSide.WithOnly(first, isOnBack: true);
        }
        else
        {
            front = SheetSide.WithOnly(first, isOnBack: false);
        }

        return new Sheet(_kind, _medium ?? first.Style.Medium, first.Document, front, back);
    }

    private bool PutsLonePageOnBack()
    {
        // A cover that wants two pages has the one on its outside, which for a back cover is its back.
        if (_printsOnFront && _printsOnBack)
            return _kind == SheetKind.BackCover;

        return _printsOnBack;
    }
}

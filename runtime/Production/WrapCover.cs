namespace TypedIpp.Production;

/// <summary>The covers of a booklet, which are the two halves of one sheet that is folded around it.</summary>
internal sealed class WrapCover(Ticket ticket, Cover? front, Cover? back)
{
    /// <summary>
    /// If the two covers name different media, "cover-back" without its own, since the front's wins. Otherwise null.
    /// </summary>
    public static IppAttribute? BackWithoutRivalMedium(PageStyle style)
    {
        var frontRequest = new SheetRequest(style.First(PlanAttributes.CoverFront));
        var backRequest = new SheetRequest(style.First(PlanAttributes.CoverBack));
        if (!Cover.IsAskedFor(frontRequest) || !Cover.IsAskedFor(backRequest))
            return null;

        if (frontRequest.Medium is not { } winner || backRequest.Medium is not { } rival || winner.Equals(rival))
            return null;

        var members = backRequest.Value.AsCollection()!.Except(rival.Sources);
        return new IppAttribute(PlanAttributes.CoverBack, IppValue.FromCollection(Snapshot.Of(members)));
    }

    public Sheet CreateSheet(InputPage[] frontPages, InputPage[] backPages, InputPage firstOfSet)
    {
        var earlier = front?.CreateLeaf(frontPages) ?? Leaf.Blank;
        var later = back?.CreateLeaf(backPages) ?? Leaf.Blank;
        var style = earlier.Style ?? later.Style ?? ticket.Style;
        var outer = Booklet.Outer(earlier, later, style.IsTwoSided);
        var inner = Booklet.Inner(earlier, later, style.IsTwoSided);

        var kind = front is null ? SheetKind.BackCover : SheetKind.FrontCover;
        var medium = front?.Medium ?? back?.Medium ?? style.Medium;
        var isTwoSided = style.IsTwoSided || inner is not null;
        return new Sheet(kind, medium, firstOfSet.Style, firstOfSet.Document, outer, inner)
        {
            HasFold = true,
            FlipEdge = isTwoSided ? SheetFlipEdge.ShortEdge : SheetFlipEdge.None,
        };
    }
}

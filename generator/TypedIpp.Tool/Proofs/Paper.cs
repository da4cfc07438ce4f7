namespace TypedIpp.Tool.Proofs;

/// <summary>A sheet's measurements, held as portrait.</summary>
/// <param name="Size">The whole sheet.</param>
/// <param name="Printable">What is inside the margins of "media-col", or the whole sheet if it gives none.</param>
/// <param name="IsBorderless">Whether "media-col" gives all four margins as 0.</param>
internal readonly record struct Paper(Extent Size, Area Printable, bool IsBorderless)
{
    /// <summary>The medium's size, or null if it gives none.</summary>
    public static Extent? SizeOf(SheetMedium medium)
    {
        if (medium.Size is not { Width: > 0, Length: > 0 } size)
            return null;

        return new Extent(size.Width * Extent.PointsPerIppUnit, size.Length * Extent.PointsPerIppUnit);
    }

    public static Paper Of(SheetMedium medium, Extent sizeIfUnknown)
    {
        var members = medium.Members;
        var left = Margin(members, ProofNames.MediaLeftMargin);
        var right = Margin(members, ProofNames.MediaRightMargin);
        var bottom = Margin(members, ProofNames.MediaBottomMargin);
        var top = Margin(members, ProofNames.MediaTopMargin);
        var isBorderless = left == 0 && right == 0 && bottom == 0 && top == 0;

        var size = (SizeOf(medium) ?? sizeIfUnknown).AsPortrait;
        var width = size.Width - (left ?? 0) - (right ?? 0);
        var height = size.Height - (bottom ?? 0) - (top ?? 0);
        return new Paper(size, new Area(left ?? 0, bottom ?? 0, width, height), isBorderless);
    }

    private static double? Margin(IppAttributeCollection? members, string name) =>
        members?[name]?.Values[0].AsInteger() * Extent.PointsPerIppUnit;
}

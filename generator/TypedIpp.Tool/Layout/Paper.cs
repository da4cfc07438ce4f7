namespace TypedIpp.Tool.Layout;

/// <summary>A sheet's measurements, held as portrait.</summary>
/// <param name="Size">The whole sheet.</param>
/// <param name="Printable">What is inside the margins of "media-col", or the whole sheet if it gives none.</param>
/// <param name="IsBorderless">Whether "media-col" gives all four margins as 0.</param>
internal readonly record struct Paper(Extent Size, Area Printable, bool IsBorderless)
{
    /// <summary>The medium's size, or null if it gives none.</summary>
    public static Extent? SizeOf(SheetMedium medium) => Extent.Of(medium.Size);

    public static Paper Of(SheetMedium medium, Extent sizeIfUnknown)
    {
        var members = medium.Members;
        var left = Margin(members, LayoutNames.MediaLeftMargin);
        var right = Margin(members, LayoutNames.MediaRightMargin);
        var bottom = Margin(members, LayoutNames.MediaBottomMargin);
        var top = Margin(members, LayoutNames.MediaTopMargin);
        var isBorderless = left == 0 && right == 0 && bottom == 0 && top == 0;

        var size = (SizeOf(medium) ?? sizeIfUnknown).AsPortrait;
        var width = size.Width - (left ?? 0) - (right ?? 0);
        var height = size.Height - (bottom ?? 0) - (top ?? 0);
        return new Paper(size, new Area(left ?? 0, bottom ?? 0, width, height), isBorderless);
    }

    private static double? Margin(IppAttributeCollection? members, string name) =>
        members?[name]?.Values[0].AsInteger() * Extent.PointsPerIppUnit;
}

namespace TypedIpp.Production;

/// <summary>Two impressions back to back, as a reader turns them. In a booklet, that is half a sheet.</summary>
internal readonly record struct Leaf(Impression Front, Impression Back)
{
    public static Leaf Blank => new(new Impression(), new Impression());

    /// <summary>The style of its first page, or null if it is blank.</summary>
    public PageStyle? Style => (Front.FirstPage ?? Back.FirstPage)?.Style;
}

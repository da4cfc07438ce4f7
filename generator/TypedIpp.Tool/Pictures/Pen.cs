namespace TypedIpp.Tool.Pictures;

/// <summary>How a line is drawn.</summary>
/// <param name="Name">What it shows. This is the element's class, and its name in the picture's key.</param>
/// <param name="Colour">Its colour.</param>
/// <param name="Width">Its width in pixels.</param>
/// <param name="Dashes">The lengths of its dashes and gaps, or null if it is solid.</param>
internal sealed record Pen(string Name, string Colour, double Width, string? Dashes = null)
{
    public const string Ink = "#1f2933";
    public const string FaintInk = "#52606d";
    public const string WarningInk = "#b42318";

    public static Pen Sheet { get; } = new("sheet", Ink, Width: 1);

    public static Pen Swatch { get; } = new("swatch", Ink, Width: 1);

    public static Pen Page { get; } = new("page", "#7b8794", Width: 0.7);

    public static Pen Set { get; } = new("set", "#7b8794", Width: 1.5);

    public static Pen FlipEdge { get; } = new("flip-edge", "#d97706", Width: 3);

    public static Pen Fold { get; } = new("fold", Ink, Width: 1, Dashes: "5 3");

    public static Pen Trim { get; } = new("trim", WarningInk, Width: 1, Dashes: "2 2");

    public static Pen Staple { get; } = new("staple", WarningInk, Width: 2.5);

    public static Pen Hole { get; } = new("hole", Ink, Width: 1);

    public static Pen Binding { get; } = new("binding", FaintInk, Width: 5);
}

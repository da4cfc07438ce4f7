namespace TypedIpp.Production;

/// <summary>The Job Template attributes that hold for a page. Pages with the same overrides share one.</summary>
internal sealed class PageStyle
{
    // What the plan assumes where neither the ticket nor the printer says.
    private static readonly IppAttributeCollection Assumed = new()
    {
        { "finishings", IppValue.FromEnum(3) },
        { "imposition-template", IppValue.FromKeyword("none") },
        { "number-up", 1 },
        { "orientation-requested", IppValue.FromEnum((int)SheetOrientation.Portrait) },
        { "presentation-direction-number-up", IppValue.FromKeyword("toright-tobottom") },
        { "sides", IppValue.FromKeyword("one-sided") },
        { "x-image-position", IppValue.FromKeyword("none") },
        { "y-image-position", IppValue.FromKeyword("none") },
    };

    private readonly HashSet<int?> _frontPages;

    public PageStyle(IppAttributeCollection attributes, bool asksForSides, Override[] overrides)
    {
        (Attributes, AsksForSides, Overrides) = (attributes, asksForSides, overrides);
        Medium = SheetMedium.From(Find) ?? SheetMedium.Unknown;
        NumberUp = Math.Max(1, Number("number-up"));
        Orientation = Number("orientation-requested") is >= 3 and <= 6 and var known
            ? (SheetOrientation)known
            : SheetOrientation.Portrait;
        Grid = Grid.For(NumberUp, Orientation);
        Direction = Text("presentation-direction-number-up")!;
        IsBooklet = Text("imposition-template") is "signature" or "booklet";

        // A booklet needs both sides, whatever the printer's default.
        IsTwoSided = Text("sides")!.StartsWith("two-sided", StringComparison.Ordinal) || (IsBooklet && !asksForSides);
        _frontPages = [.. (Find("force-front-side")?.Values ?? []).Select(value => value.AsInteger())];
    }

    public IppAttributeCollection Attributes { get; }

    /// <summary>Whether "sides" comes from the client.</summary>
    public bool AsksForSides { get; }

    public Override[] Overrides { get; }

    public SheetMedium Medium { get; }

    public int NumberUp { get; }

    public SheetOrientation Orientation { get; }

    public Grid Grid { get; }

    public string Direction { get; }

    public bool IsBooklet { get; }

    public bool IsTwoSided { get; }

    public bool ForcesFront(int ordinal) => _frontPages.Contains(ordinal);

    /// <summary>An attribute that has a value. An out-of-band one only keeps the default away.</summary>
    public IppAttribute? Find(string name) => Attributes[name] is { OutOfBand: null } attribute ? attribute : null;

    public IppValue First(string name) => (Find(name) ?? Assumed[name])?.Values[0] ?? default;

    public int Number(string name) => Conversions.ToInteger(First(name)) ?? 0;

    public string? Text(string name) =>
        name is [var axis, ..]
        && name.EndsWith("-image-position", StringComparison.Ordinal)
        && First($"{axis}-image-auto-center").AsBoolean() == true
            ? "center"
            : First(name).AsString() ?? Assumed[name]?.Values[0].AsString();

    /// <summary>Whether an attribute means the same for both. A shift of 0 is the same as none.</summary>
    public bool Agrees(PageStyle other, string name)
    {
        IEnumerable<object> Meaning(PageStyle style) =>
            ((style.Find(name) ?? Assumed[name])?.Values ?? [0]).Select(value => value.Meaning);

        return new HashSet<object>(Meaning(this)).SetEquals(Meaning(other));
    }
}

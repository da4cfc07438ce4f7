namespace TypedIpp.Production;

/// <summary>The Job Template attributes that hold for a page. Pages with the same overrides share one style.</summary>
internal sealed class PageStyle
{
    // The enum 'none' of "finishings".
    private const int NoFinishing = 3;

    // What the plan assumes where neither the ticket nor the printer says.
    private static readonly IppAttributeCollection Assumed = new()
    {
        { PlanAttributes.Finishings, IppValue.FromEnum(NoFinishing) },
        { PlanAttributes.ImpositionTemplate, IppValue.FromKeyword(PlanKeywords.None) },
        { PlanAttributes.NumberUp, 1 },
        { PlanAttributes.OrientationRequested, IppValue.FromEnum((int)SheetOrientation.Portrait) },
        { PlanAttributes.PresentationDirectionNumberUp, IppValue.FromKeyword(PlanKeywords.ToRightToBottom) },
        { PlanAttributes.Sides, IppValue.FromKeyword(PlanKeywords.OneSided) },
        { PlanAttributes.XImagePosition, IppValue.FromKeyword(PlanKeywords.None) },
        { PlanAttributes.YImagePosition, IppValue.FromKeyword(PlanKeywords.None) },
    };

    private readonly HashSet<int> _frontPages = [];

    public PageStyle(Ticket ticket, IppAttributeCollection attributes, bool clientChoseSides, Override[] overrides)
    {
        Ticket = ticket;
        Attributes = attributes;
        ClientChoseSides = clientChoseSides;
        Overrides = overrides;

        Medium = SheetMedium.From(attributes) ?? SheetMedium.Unknown;
        NumberUp = Math.Max(1, Number(PlanAttributes.NumberUp));
        Orientation = ReadOrientation();
        Grid = Grid.For(NumberUp, Orientation);
        Direction = Text(PlanAttributes.PresentationDirectionNumberUp) ?? PlanKeywords.ToRightToBottom;
        IsBooklet = IsBookletTemplate(Text(PlanAttributes.ImpositionTemplate));
        SameUp = SameUp.Parse(Text(PlanAttributes.ImpositionTemplate));

        // A booklet needs both sides, whatever the printer's default.
        var isTwoSidedAsBooklet = IsBooklet && !clientChoseSides && ticket.CanPrintBacks;
        IsTwoSided = isTwoSidedAsBooklet || TextStartsWith(PlanAttributes.Sides, PlanKeywords.TwoSidedPrefix);

        foreach (var value in Values(PlanAttributes.ForceFrontSide))
        {
            if (value.AsInteger() is { } ordinal)
                _frontPages.Add(ordinal);
        }
    }

    /// <summary>The ticket of the page's document.</summary>
    public Ticket Ticket { get; }

    public IppAttributeCollection Attributes { get; }

    /// <summary>The attributes in which it may differ from the job as a whole.</summary>
    public IEnumerable<string> ChangedNames =>
        Ticket.Own.Concat(Overrides.SelectMany(applied => applied.Changes)).Select(change => change.Name);

    /// <summary>Whether "sides" comes from the client, and not from the printer's defaults.</summary>
    public bool ClientChoseSides { get; }

    /// <summary>The overrides that apply, in the ticket's order.</summary>
    public Override[] Overrides { get; }

    public SheetMedium Medium { get; }

    public int NumberUp { get; }

    public SheetOrientation Orientation { get; }

    public Grid Grid { get; }

    /// <summary>The order in which the grid's cells are filled.</summary>
    public string Direction { get; }

    public bool IsBooklet { get; }

    public SameUp? SameUp { get; }

    public bool IsTwoSided { get; }

    /// <summary>The edge on which a flat sheet turns.</summary>
    public SheetFlipEdge FlipEdge
    {
        get
        {
            if (!IsTwoSided)
                return SheetFlipEdge.None;

            var turnsOnShortEdge = Text(PlanAttributes.Sides) == PlanKeywords.ShortEdge;
            return turnsOnShortEdge ? SheetFlipEdge.ShortEdge : SheetFlipEdge.LongEdge;
        }
    }

    public string XImagePosition => ImagePosition(PlanAttributes.XImagePosition, PlanAttributes.XImageAutoCenter);

    public string YImagePosition => ImagePosition(PlanAttributes.YImagePosition, PlanAttributes.YImageAutoCenter);

    public static bool IsKnownTemplate(string template) =>
        template == PlanKeywords.None || IsBookletTemplate(template) || SameUp.Parse(template) is not null;

    /// <summary>The value of "force-front-side" that names a page, or null.</summary>
    public int? FrontSideNumberOf(InputPage page)
    {
        var number = Ticket.HasOwn(PlanAttributes.ForceFrontSide) ? page.Number : page.Ordinal;
        return _frontPages.Contains(number) ? number : null;
    }

    /// <summary>
    /// An attribute that has a value. An out-of-band one counts as absent: all it does is hide the printer's default.
    /// </summary>
    public IppAttribute? Find(string name)
    {
        var attribute = Attributes[name];
        if (attribute is null || attribute.OutOfBand is not null)
            return null;

        return attribute;
    }

    /// <summary>An attribute's values, or else the assumed ones, or else none.</summary>
    public IReadOnlyList<IppValue> Values(string name)
    {
        var attribute = Find(name) ?? Assumed[name];
        return attribute?.Values ?? [];
    }

    /// <summary>The first of <see cref="Values"/>, or the default value, which has no tag.</summary>
    public IppValue First(string name)
    {
        if (Values(name) is [var first, ..])
            return first;

        return default;
    }

    public int Number(string name) => Conversions.ToInteger(First(name)) ?? 0;

    public string? Text(string name) => First(name).AsString();

    public bool TextStartsWith(string name, string prefix) =>
        Text(name) is { } text && text.StartsWith(prefix, StringComparison.Ordinal);

    /// <summary>Whether an attribute means the same in both styles.</summary>
    public bool Agrees(PageStyle other, string name)
    {
        var meanings = new HashSet<object>(MeaningsOf(name));
        return meanings.SetEquals(other.MeaningsOf(name));
    }

    private static bool IsBookletTemplate(string? template) =>
        template is PlanKeywords.Signature or PlanKeywords.Booklet;

    private IEnumerable<object> MeaningsOf(string name)
    {
        // An absent attribute counts as 0, so that a shift of 0 is the same as none.
        var values = Values(name);
        if (values.Count == 0)
            values = [0];

        return values.Select(value => value.Meaning);
    }

    private SheetOrientation ReadOrientation()
    {
        var requested = (SheetOrientation)Number(PlanAttributes.OrientationRequested);
        if (requested is >= SheetOrientation.Portrait and <= SheetOrientation.ReversePortrait)
            return requested;

        return SheetOrientation.Portrait;
    }

    private string ImagePosition(string positionName, string autoCenterName)
    {
        var isCentered = First(autoCenterName).AsBoolean() ?? false;
        if (isCentered)
            return PlanKeywords.Center;

        return Text(positionName) ?? PlanKeywords.None;
    }
}

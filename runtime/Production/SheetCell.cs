using TypedIpp.Production;

namespace TypedIpp;

/// <summary>One input page in its place on a side.</summary>
public sealed class SheetCell
{
    private readonly bool _isOnBack;

    internal SheetCell(InputPage page, CellPosition position, bool isOnBack)
    {
        Document = page.Document;
        Page = page.Number;
        Ordinal = page.Ordinal;
        Style = page.Style;
        Column = position.Column;
        Row = position.Row;
        _isOnBack = isOnBack;
    }

    /// <summary>The page's document, from 1.</summary>
    public int Document { get; }

    /// <summary>The page's number in its document, from 1.</summary>
    public int Page { get; }

    /// <summary>From 0, at the reader's left.</summary>
    public int Column { get; }

    /// <summary>From 0, at the reader's top.</summary>
    public int Row { get; }

    /// <summary>The page's "x-image-position", which applies before the shift.</summary>
    public string XImagePosition => Style.XImagePosition;

    /// <summary>The page's "y-image-position", which applies before the shift.</summary>
    public string YImagePosition => Style.YImagePosition;

    /// <summary>
    /// The sum of "x-image-shift" and this side's own shift, in hundredths of a millimetre on the sheet held as
    /// portrait.
    /// </summary>
    public long XShift =>
        Shift(PlanAttributes.XImageShift, PlanAttributes.XSide1ImageShift, PlanAttributes.XSide2ImageShift);

    /// <summary>The sum of "y-image-shift" and this side's own shift.</summary>
    public long YShift =>
        Shift(PlanAttributes.YImageShift, PlanAttributes.YSide1ImageShift, PlanAttributes.YSide2ImageShift);

    /// <inheritdoc cref="InputPage.Ordinal"/>
    internal int Ordinal { get; }

    internal PageStyle Style { get; }

    /// <summary>
    /// The value of a Job Template attribute for this page, from an override, the ticket or the printer's default; or
    /// null.
    /// </summary>
    public IppAttribute? Find(string name)
    {
        Require.NotNull(name, nameof(name));
        if (Style.Find(name) is not { } attribute)
            return null;

        return new IppAttribute(name, Snapshot.Of(attribute.Values));
    }

    private long Shift(string bothSidesName, string frontName, string backName)
    {
        var thisSideName = _isOnBack ? backName : frontName;
        return (long)Style.Number(bothSidesName) + Style.Number(thisSideName);
    }
}

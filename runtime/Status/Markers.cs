namespace TypedIpp.Status;

/// <summary>Reads supplies from CUPS's "marker-" attributes.</summary>
internal sealed class Markers(IppAttributeCollection printer)
{
    private readonly Column _names = new(printer, "marker-names");
    private readonly Column _types = new(printer, "marker-types");
    private readonly Column _colors = new(printer, "marker-colors");
    private readonly Column _levels = new(printer, "marker-levels");
    private readonly Column _lowLevels = new(printer, "marker-low-levels");
    private readonly Column _highLevels = new(printer, "marker-high-levels");

    public IppSupply[] Read()
    {
        var count = Math.Max(_names.Count, _levels.Count);
        return Enumerable.Range(0, count).Select(ReadAt).ToArray();
    }

    // A receptacle's marker says how full it is, where RFC 3805 gives the room. A negative level is no amount.
    private static int? RoomAt(int? level) =>
        level switch
        {
            > Amount.Whole => null,
            >= 0 => Amount.Whole - level,
            _ => level,
        };

    // CUPS documents the low level as a receptacle's nearly-full mark, but the names invite the opposite use.
    private static int? NearlyFullMark(params int?[] marks) =>
        marks.Where(mark => mark is > 0 and < Amount.Whole).Max();

    private IppSupply ReadAt(int index)
    {
        var type = StatusText.ToKeyword(_types.TextAt(index));
        var colors = Colorants.Split(_colors.TextAt(index));
        var level = _levels.NumberAt(index);
        var low = _lowLevels.NumberAt(index);
        var high = _highLevels.NumberAt(index);

        // CUPS gives a receptacle the high level 0, and a low level near the top.
        var isReceptacle = Supplies.IsWaste(type) || (high == 0 && low > Amount.Whole / 2);
        var lowMark = isReceptacle ? RoomAt(NearlyFullMark(low, high)) : low;
        return new IppSupply
        {
            GivenName = _names.TextAt(index),
            Type = type,
            IsReceptacle = isReceptacle,
            Amount = Amount.FromPercent(isReceptacle ? RoomAt(level) : level),
            LowPercent = Amount.FromPercent(lowMark).Percent,
            ColorName = Colorants.NameOf(colors),
            Colors = colors,
        };
    }
}

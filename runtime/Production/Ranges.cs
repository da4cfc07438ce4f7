namespace TypedIpp.Production;

/// <summary>Reads the attributes that select pages, documents or copies by number.</summary>
internal static class Ranges
{
    /// <summary>An attribute's ranges. If it is absent or out-of-band, one range that selects everything.</summary>
    public static IppRange[] Of(IppAttribute? attribute)
    {
        if (attribute is null || attribute.OutOfBand is not null)
            return [new IppRange(1, int.MaxValue)];

        return attribute.Values.Select(value => value.AsRange()).OfType<IppRange>().ToArray();
    }
}

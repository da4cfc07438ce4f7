using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;

namespace TypedIpp;

// Parsing, conversion and order.
[TypeConverter(typeof(ResolutionTextConverter))]
[SuppressMessage("Design", "CA1036", Justification = "Of two resolutions, neither need be the finer.")]
public readonly partial struct IppResolution : IComparable<IppResolution>, IComparable
#if NET
        , IParsable<IppResolution>
#endif
{
    /// <summary>Reads <c>600dpi</c>, <c>600x300dpi</c> or <c>118dpcm</c>.</summary>
    /// <exception cref="FormatException">The text has another form.</exception>
    public static IppResolution Parse(string text) =>
        ValueText.ToResolution(text) ?? throw ValueText.Refusal(text, "a resolution, such as \"600x300dpi\"");

    /// <summary>Reads what <see cref="Parse(string)"/> reads, and says whether it could.</summary>
    public static bool TryParse([NotNullWhen(true)] string? text, out IppResolution result) =>
        ValueText.TryTake(ValueText.ToResolution(text), out result);

    /// <summary>Orders from coarse to fine, whatever the unit: across the feed, and then along it.</summary>
    public int CompareTo(IppResolution other) => SortKey().CompareTo(other.SortKey());

    int IComparable.CompareTo(object? obj) => ValueText.CompareToObject(this, obj);

#if NET
    static IppResolution IParsable<IppResolution>.Parse(string s, IFormatProvider? provider) => Parse(s);

    static bool IParsable<IppResolution>.TryParse(string? s, IFormatProvider? provider, out IppResolution result) =>
        TryParse(s, out result);
#endif

    // Dots in a hundred inches, which is 254 centimetres.
    private (long CrossFeed, long Feed, int Unit) SortKey()
    {
        var scale = Unit == IppResolutionUnit.DotsPerCentimeter ? 254L : 100L;
        return (CrossFeed * scale, Feed * scale, (int)Unit);
    }
}

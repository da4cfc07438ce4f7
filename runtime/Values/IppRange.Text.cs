using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;

namespace TypedIpp;

// Parsing, conversion and order.
[TypeConverter(typeof(RangeTextConverter))]
[SuppressMessage("Design", "CA1036", Justification = "range < 5 would seem to speak of both ends.")]
public readonly partial struct IppRange : IComparable<IppRange>, IComparable
#if NET
        , IParsable<IppRange>
#endif
{
    /// <summary>Reads <c>1-3</c>, <c>5</c> or <c>-5--1</c>. The ends may be in either order.</summary>
    /// <exception cref="FormatException">The text has another form.</exception>
    public static IppRange Parse(string text) =>
        ValueText.ToRange(text) ?? throw ValueText.Refusal(text, "a range, such as \"1-3\" or \"5\"");

    /// <summary>Reads what <see cref="Parse(string)"/> reads, and says whether it could.</summary>
    public static bool TryParse([NotNullWhen(true)] string? text, out IppRange result) =>
        ValueText.TryTake(ValueText.ToRange(text), out result);

    /// <summary>Orders by the first number, and then by the last.</summary>
    public int CompareTo(IppRange other) => (Lower, Upper).CompareTo((other.Lower, other.Upper));

    int IComparable.CompareTo(object? obj) => ValueText.CompareToObject(this, obj);

#if NET
    static IppRange IParsable<IppRange>.Parse(string s, IFormatProvider? provider) => Parse(s);

    static bool IParsable<IppRange>.TryParse(string? s, IFormatProvider? provider, out IppRange result) =>
        TryParse(s, out result);
#endif
}

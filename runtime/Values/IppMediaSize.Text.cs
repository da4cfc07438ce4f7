using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;

namespace TypedIpp;

// Parsing, conversion and order.
[TypeConverter(typeof(MediaSizeTextConverter))]
[SuppressMessage("Design", "CA1036", Justification = "Of two sizes, neither need be the larger.")]
public readonly partial struct IppMediaSize : IComparable<IppMediaSize>, IComparable
#if NET
        , IParsable<IppMediaSize>
#endif
{
    /// <summary>Reads what <see cref="Parse(string)"/> reads, and says whether it could.</summary>
    public static bool TryParse([NotNullWhen(true)] string? text, out IppMediaSize result) =>
        ValueText.TryTake(ValueText.ToMediaSize(text), out result);

    /// <summary>Orders by width, and then by length.</summary>
    public int CompareTo(IppMediaSize other) => (Width, Length).CompareTo((other.Width, other.Length));

    int IComparable.CompareTo(object? obj) => ValueText.CompareToObject(this, obj);

#if NET
    static IppMediaSize IParsable<IppMediaSize>.Parse(string s, IFormatProvider? provider) =>
        ValueText.ToMediaSize(s) ?? throw ValueText.Refusal(s, "a size, such as \"210x297mm\"");

    static bool IParsable<IppMediaSize>.TryParse(string? s, IFormatProvider? provider, out IppMediaSize result) =>
        TryParse(s, out result);
#endif
}

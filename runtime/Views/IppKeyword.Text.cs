using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;

namespace TypedIpp;

// Parsing, conversion and order.
[TypeConverter(typeof(IppKeywordConverter<IppKeyword>))]
[SuppressMessage("Design", "CA1036", Justification = "Strings have no such operators either.")]
public readonly partial struct IppKeyword : IComparable<IppKeyword>, IComparable
#if NET
        , IParsable<IppKeyword>
#endif
{
    /// <summary>Takes the text as it is, as the conversion from a string does.</summary>
    /// <exception cref="FormatException">The text is empty or blank.</exception>
    public static IppKeyword Parse(string text) => IppKeywords.Parse<IppKeyword>(text);

    /// <summary>Reads what <see cref="Parse(string)"/> reads, and says whether it could.</summary>
    public static bool TryParse([NotNullWhen(true)] string? text, out IppKeyword result) =>
        IppKeywords.TryParse(text, out result);

    /// <summary>Orders by the text, ordinally.</summary>
    public int CompareTo(IppKeyword other) => string.CompareOrdinal(Text, other.Text);

    int IComparable.CompareTo(object? obj) => ValueText.CompareToObject(this, obj);

#if NET
    static IppKeyword IParsable<IppKeyword>.Parse(string s, IFormatProvider? provider) => Parse(s);

    static bool IParsable<IppKeyword>.TryParse(string? s, IFormatProvider? provider, out IppKeyword result) =>
        TryParse(s, out result);
#endif
}

using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;

namespace TypedIpp;

// Parsing, conversion and order.
[TypeConverter(typeof(VersionTextConverter))]
public readonly partial struct IppVersion : IComparable<IppVersion>, IComparable
#if NET
        , IParsable<IppVersion>
#endif
{
    /// <summary>Compares the major numbers, and then the minor ones.</summary>
    public static bool operator <(IppVersion left, IppVersion right) => left.CompareTo(right) < 0;

    /// <summary>Compares the major numbers, and then the minor ones.</summary>
    public static bool operator <=(IppVersion left, IppVersion right) => left.CompareTo(right) <= 0;

    /// <summary>Compares the major numbers, and then the minor ones.</summary>
    public static bool operator >(IppVersion left, IppVersion right) => left.CompareTo(right) > 0;

    /// <summary>Compares the major numbers, and then the minor ones.</summary>
    public static bool operator >=(IppVersion left, IppVersion right) => left.CompareTo(right) >= 0;

    /// <summary>Reads <c>2.0</c>.</summary>
    /// <exception cref="FormatException">The text has another form.</exception>
    public static IppVersion Parse(string text) =>
        ValueText.ToVersion(text) ?? throw ValueText.Refusal(text, "a version, such as \"2.0\"");

    /// <summary>Reads what <see cref="Parse(string)"/> reads, and says whether it could.</summary>
    public static bool TryParse([NotNullWhen(true)] string? text, out IppVersion result) =>
        ValueText.TryTake(ValueText.ToVersion(text), out result);

    /// <summary>Orders from old to new.</summary>
    public int CompareTo(IppVersion other) => (Major, Minor).CompareTo((other.Major, other.Minor));

    int IComparable.CompareTo(object? obj) => ValueText.CompareToObject(this, obj);

#if NET
    static IppVersion IParsable<IppVersion>.Parse(string s, IFormatProvider? provider) => Parse(s);

    static bool IParsable<IppVersion>.TryParse(string? s, IFormatProvider? provider, out IppVersion result) =>
        TryParse(s, out result);
#endif
}

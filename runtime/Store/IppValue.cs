using System.Runtime.CompilerServices;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Text;
using TypedIpp.Wire;

namespace TypedIpp;

/// <summary>
/// One value of an attribute, with its own tag. The <c>As</c> methods never throw: they convert where the
/// meaning is plain, whatever the tag, and return null otherwise.
/// </summary>
#if NET
[System.Text.Json.Serialization.JsonConverter(typeof(IppJsonConverters.ForValue))]
#endif
public readonly struct IppValue : IEquatable<IppValue>
{
    private const int UnitShift = 8;
    private const int SecretFlag = 1 << 16;

    // The JIT keeps a struct of up to four fields in registers. So the unit, the tag and the flag of a secret share a
    // field, and the meaning of _first and _second depends on the content:
    //
    //   _content                 the value is                           _first, _second
    //   null                     a well-formed number, or out of band   FirstNumber, SecondNumber
    //   WireBuffer               bytes that are converted when read     Offset, Length
    //   string                   a string that the caller gave          Source, unused
    //   LocalizedText            the same, with a language              unused
    //   IppAttributeCollection   a collection                           unused
    private readonly object? _content;
    private readonly int _first;
    private readonly int _second;
    private readonly int _unitAndTag;

    private IppValue(IppTag tag, object? content, int first = 0, int second = 0, byte unit = 0)
    {
        _content = content;
        _first = first;
        _second = second;
        _unitAndTag = (unit << UnitShift) | (byte)tag;
    }

    private IppValue(IppValue original, int flags)
    {
        this = original;
        _unitAndTag |= flags;
    }

    /// <summary>The syntax on the wire.</summary>
    public IppTag Tag => (IppTag)(byte)_unitAndTag;

    /// <summary>What the value says in place of content, or null for an ordinary value.</summary>
    public IppOutOfBand? OutOfBand => Tag.IsOutOfBand() ? (IppOutOfBand)Tag : null;

    /// <summary>The language of a textWithLanguage or nameWithLanguage value.</summary>
    public string? Language =>
        _content switch
        {
            LocalizedText localized => localized.Language,
            WireBuffer wire => wire.ReadLanguage(Tag, Offset, Length),
            _ => null,
        };

    internal object? Content => _content;

    /// <summary>Whether the struct itself holds the whole value: a well-formed number, or out of band.</summary>
    internal bool IsInline => _content is null;

    /// <summary>
    /// An inline integer, enum or boolean (0 or 1), the start of a range, or a cross-feed resolution.
    /// </summary>
    internal int FirstNumber => _first;

    /// <summary>The end of a range, or a feed resolution. Other inline values repeat their first number.</summary>
    internal int SecondNumber => _second;

    /// <summary>The unit of an inline resolution.</summary>
    internal byte Unit => (byte)(_unitAndTag >> UnitShift);

    /// <summary>The buffer of a value that is held as bytes, or null.</summary>
    internal WireBuffer? Received => _content as WireBuffer;

    /// <summary>The bytes of a value that is held as bytes. Empty for any other.</summary>
    internal ReadOnlySpan<byte> Bytes => Received is { } wire ? wire.Bytes.AsSpan(Offset, Length) : default;

    /// <summary>Where a string came from.</summary>
    internal TextSource Source =>
        _content switch
        {
            WireBuffer { IsMessage: true } => TextSource.Echo,
            string => (TextSource)_first,
            _ => TextSource.Caller,
        };

    /// <summary>Equal for values that mean the same: a keyword is the same as the name with its text.</summary>
    internal object Meaning => (object?)AsString() ?? this;

    internal Kind Kind =>
        Tag switch
        {
            IppTag.TextWithLanguage => Kind.Text,
            IppTag.NameWithLanguage => Kind.Name,
            _ => (Kind)Tag,
        };

    private bool IsSecret => (_unitAndTag & SecretFlag) != 0;

    private int Offset => _first;

    private int Length => _second;

    /// <summary>An integer value.</summary>
    public static implicit operator IppValue(int number) => Inline(IppTag.Integer, number, number);

    /// <summary>A boolean value.</summary>
    public static implicit operator IppValue(bool truth)
    {
        var number = truth ? 1 : 0;
        return Inline(IppTag.Boolean, number, number);
    }

    /// <summary>A rangeOfInteger value.</summary>
    public static implicit operator IppValue(IppRange range) => Inline(IppTag.RangeOfInteger, range.Lower, range.Upper);

    /// <summary>A resolution value.</summary>
    public static implicit operator IppValue(IppResolution resolution) =>
        Inline(IppTag.Resolution, resolution.CrossFeed, resolution.Feed, checked((byte)resolution.Unit));

    /// <summary>A dateTime value. The wire keeps tenths of a second.</summary>
    public static implicit operator IppValue(DateTimeOffset time) =>
        FromBytes(IppTag.DateTime, WireDateTime.Write(time));

    /// <summary>An out-of-band value.</summary>
    public static implicit operator IppValue(IppOutOfBand outOfBand)
    {
        var tag = (IppTag)outOfBand;
        if (!tag.IsOutOfBand())
            throw new ArgumentOutOfRangeException(nameof(outOfBand));

        return Inline(tag);
    }

    /// <summary>Compares tag and content. The members of collections may be in any order.</summary>
    public static bool operator ==(IppValue left, IppValue right) => left.Equals(right);

    /// <summary>Compares tag and content. The members of collections may be in any order.</summary>
    public static bool operator !=(IppValue left, IppValue right) => !left.Equals(right);

    /// <summary>An enum value.</summary>
    public static IppValue FromEnum(int number) => Inline(IppTag.Enum, number, number);

    /// <summary>A keyword value.</summary>
    public static IppValue FromKeyword(string keyword)
    {
        Require.NotNull(keyword, nameof(keyword));
        return FromString(IppTag.Keyword, keyword);
    }

    /// <summary>A name value, with its own language if one is given.</summary>
    public static IppValue FromName(string name, string? language = null)
    {
        Require.NotNull(name, nameof(name));

        if (language is null)
            return FromString(IppTag.Name, name);

        return new IppValue(IppTag.NameWithLanguage, new LocalizedText(name, language));
    }

    /// <summary>A text value, with its own language if one is given.</summary>
    public static IppValue FromText(string text, string? language = null)
    {
        if (language is null)
            return FromString(IppTag.Text, text);

        return new IppValue(IppTag.TextWithLanguage, new LocalizedText(Require.NotNull(text, nameof(text)), language));
    }

    /// <summary>
    /// A value of any string syntax without a language: <see cref="IppTag.Uri"/>, <see cref="IppTag.Charset"/> and
    /// so on.
    /// </summary>
    public static IppValue FromString(IppTag tag, string text)
    {
        if (!tag.IsString())
            throw new ArgumentException($"{tag} is not a string syntax.", nameof(tag));

        return new IppValue(tag, Require.NotNull(text, nameof(text)));
    }

    /// <summary>A collection value. It refers to the members, so later changes to them are sent.</summary>
    public static IppValue FromCollection(IppAttributeCollection members) =>
        new(IppTag.Collection, Require.NotNull(members, nameof(members)));

    /// <summary>
    /// A value with exactly these bytes, which are copied: an octetString, or a syntax that has no other factory.
    /// </summary>
    public static IppValue FromBytes(IppTag tag, ReadOnlySpan<byte> bytes)
    {
        if (!tag.CanCarryBytes())
            throw new ArgumentException($"Tag 0x{(int)tag:X2} frames a message and cannot carry bytes.", nameof(tag));

        var copy = new WireBuffer(bytes.ToArray());
        return ValueReader.ReadContent(tag, copy, 0, bytes.Length);
    }

    /// <summary>An integer or enum, or a range that holds one number.</summary>
    public int? AsInteger()
    {
        if (AsRange() is { } range && range.Lower == range.Upper)
            return range.Lower;

        return null;
    }

    /// <summary>A boolean, or an integer that is 0 or 1.</summary>
    public bool? AsBoolean()
    {
        if (!IsInline || Tag is not (IppTag.Boolean or IppTag.Integer))
            return null;

        return FirstNumber switch
        {
            0 => false,
            1 => true,
            _ => null,
        };
    }

    /// <summary>A range, or an integer as the range that holds it.</summary>
    public IppRange? AsRange()
    {
        if (!IsInline || Tag is not (IppTag.Integer or IppTag.Enum or IppTag.RangeOfInteger))
            return null;

        return new IppRange(FirstNumber, SecondNumber);
    }

    /// <summary>A resolution.</summary>
    public IppResolution? AsResolution()
    {
        if (!IsInline || Tag != IppTag.Resolution)
            return null;

        return new IppResolution(FirstNumber, SecondNumber, (IppResolutionUnit)Unit);
    }

    /// <summary>A dateTime that exists in the calendar.</summary>
    public DateTimeOffset? AsDateTime() => Tag == IppTag.DateTime ? WireDateTime.Read(Bytes) : null;

    /// <summary>
    /// The text of any string syntax, or of an octetString. Bytes that the charset does not allow become U+FFFD.
    /// </summary>
    public string? AsString() =>
        _content switch
        {
            WireBuffer wire => wire.ReadText(Tag, Offset, Length),
            string text => text,
            LocalizedText localized => localized.Text,
            _ => null,
        };

    /// <summary>The members of a collection.</summary>
    public IppAttributeCollection? AsCollection() => _content as IppAttributeCollection;

    /// <summary>
    /// A copy of the value's bytes on the wire, however odd they are. A collection has none of its own.
    /// </summary>
    public byte[] GetBytes() => Received is null ? ValueWriter.ToBytes(this) : Bytes.ToArray();

    /// <inheritdoc/>
    public bool Equals(IppValue other) => ValueEquality.AreEqual(this, other);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is IppValue other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => ValueEquality.HashOf(this);

    /// <summary>The value for people to read, without secrets or control characters.</summary>
    public override string ToString() => IsSecret ? Masking.Mask : ValueFormatter.Format(this);

    /// <summary>The same value, which <see cref="ToString"/> masks unless it is out of band.</summary>
    internal IppValue AsSecret() => OutOfBand is null ? new IppValue(this, SecretFlag) : this;

    /// <summary>A string that remembers where it came from.</summary>
    internal static IppValue FromSource(IppTag tag, string text, TextSource source) => new(tag, text, (int)source);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static IppValue Inline(IppTag tag, int first = 0, int second = 0, byte unit = 0) =>
        new(tag, content: null, first, second, unit);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static IppValue InBuffer(IppTag tag, WireBuffer wire, int offset, int length) =>
        new(tag, wire, offset, length);
}

using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using TypedIpp.Core.Protocol;
using TypedIpp.Messages;
using TypedIpp.Wire;

namespace TypedIpp;

/// <summary>
/// One value of an attribute, with its own tag. The <c>As</c> methods never throw: they convert where the
/// meaning is plain, whatever the tag, and return null otherwise.
/// </summary>
public readonly struct IppValue : IEquatable<IppValue>
{
    // Null for a well-formed number or out-of-band value, whose content is in the fields below. Otherwise a string,
    // a LocalizedText, a collection, or a WireBuffer of which _first and _second are an offset and a length.
    private readonly object? _content;
    private readonly int _first;
    private readonly int _second;

    // One field, because the JIT keeps a struct of up to four in registers.
    private readonly int _unitAndTag;

    private IppValue(IppTag tag, object? content, int first = 0, int second = 0, byte unit = 0) =>
        (_content, _first, _second, _unitAndTag) = (content, first, second, (unit << 8) | (byte)tag);

    /// <summary>The syntax on the wire.</summary>
    public IppTag Tag => (IppTag)(byte)_unitAndTag;

    /// <summary>What the value says in place of content, or null for an ordinary value.</summary>
    public IppOutOfBand? OutOfBand => ((Kind)Tag).IsOutOfBand() ? (IppOutOfBand)Tag : null;

    /// <summary>The language of a textWithLanguage or nameWithLanguage value.</summary>
    public string? Language =>
        _content is LocalizedText localized ? localized.Language
        : Received is { } wire ? wire.Language(Tag, _first, _second)
        : null;

    internal object? Content => _content;

    internal WireBuffer? Received => _content as WireBuffer;

    /// <summary>The bytes of a value that is held as bytes.</summary>
    internal ReadOnlySpan<byte> Bytes => Received is { } wire ? wire.Bytes.AsSpan(_first, _second) : default;

    internal (int First, int Second, byte Unit) Numbers => (_first, _second, Unit);

    /// <summary>Whether the value is a string that came in a message, or a copy of one.</summary>
    internal bool IsEcho => Received is { IsMessage: true } || (_content is string && _first == 1);

    /// <summary>Equal for values that mean the same: a keyword is the same as the name with its text.</summary>
    internal object Meaning => (object?)AsString() ?? this;

    internal Kind Kind =>
        Tag switch
        {
            IppTag.TextWithLanguage => Kind.Text,
            IppTag.NameWithLanguage => Kind.Name,
            _ => (Kind)Tag,
        };

    private byte Unit => (byte)(_unitAndTag >> 8);

    /// <summary>An integer value.</summary>
    public static implicit operator IppValue(int number) => new(IppTag.Integer, null, number, number);

    /// <summary>A boolean value.</summary>
    public static implicit operator IppValue(bool truth) => new(IppTag.Boolean, null, truth ? 1 : 0, truth ? 1 : 0);

    /// <summary>A rangeOfInteger value.</summary>
    public static implicit operator IppValue(IppRange range) =>
        new(IppTag.RangeOfInteger, null, range.Lower, range.Upper);

    /// <summary>A resolution value.</summary>
    public static implicit operator IppValue(IppResolution resolution) =>
        new(IppTag.Resolution, null, resolution.CrossFeed, resolution.Feed, checked((byte)resolution.Unit));

    /// <summary>A dateTime value. The wire keeps tenths of a second.</summary>
    public static implicit operator IppValue(DateTimeOffset time) =>
        FromBytes(IppTag.DateTime, WireDateTime.Write(time));

    /// <summary>An out-of-band value.</summary>
    public static implicit operator IppValue(IppOutOfBand outOfBand) =>
        (int)outOfBand is >= 0x10 and <= 0x1F
            ? new((IppTag)outOfBand, null)
            : throw new ArgumentOutOfRangeException(nameof(outOfBand));

    /// <summary>Compares tag and content. The members of collections may be in any order.</summary>
    public static bool operator ==(IppValue left, IppValue right) => left.Equals(right);

    /// <summary>Compares tag and content. The members of collections may be in any order.</summary>
    public static bool operator !=(IppValue left, IppValue right) => !left.Equals(right);

    /// <summary>An enum value.</summary>
    public static IppValue FromEnum(int number) => new(IppTag.Enum, null, number, number);

    /// <summary>A keyword value.</summary>
    public static IppValue FromKeyword(string keyword) => FromString(IppTag.Keyword, keyword);

    /// <summary>A name value, with its own language if one is given.</summary>
    public static IppValue FromName(string name, string? language = null) =>
        language is null
            ? FromString(IppTag.Name, name)
            : new(IppTag.NameWithLanguage, new LocalizedText(NotNull(name), language));

    /// <summary>A text value, with its own language if one is given.</summary>
    public static IppValue FromText(string text, string? language = null) =>
        language is null
            ? FromString(IppTag.Text, text)
            : new(IppTag.TextWithLanguage, new LocalizedText(NotNull(text), language));

    /// <summary>A value of any string syntax without a language: <see cref="IppTag.Uri"/>, <see cref="IppTag.Charset"/> and so on.</summary>
    public static IppValue FromString(IppTag tag, string text) =>
        IsString(tag)
            ? new(tag, NotNull(text))
            : throw new ArgumentException($"{tag} is not a string syntax.", nameof(tag));

    /// <summary>A collection value. It refers to the members, so later changes to them are sent.</summary>
    public static IppValue FromCollection(IppAttributeCollection members) => new(IppTag.Collection, NotNull(members));

    /// <summary>A value with exactly these bytes, which are copied: an octetString, or a syntax that has no other factory.</summary>
    public static IppValue FromBytes(IppTag tag, ReadOnlySpan<byte> bytes) =>
        (int)tag
            is <= Framing.LastDelimiter
                or > byte.MaxValue
                or Framing.BeginCollection
                or Framing.EndCollection
                or Framing.MemberName
            ? throw new ArgumentException($"Tag 0x{(int)tag:X2} frames a message and cannot carry bytes.", nameof(tag))
            : Read((byte)tag, new WireBuffer(bytes.ToArray()), 0, bytes.Length);

    /// <summary>An integer or enum, or a range that holds one number.</summary>
    public int? AsInteger() => AsRange() is { } range && range.Lower == range.Upper ? range.Lower : null;

    /// <summary>A boolean, or an integer that is 0 or 1.</summary>
    public bool? AsBoolean() =>
        _content is null && Tag is IppTag.Boolean or IppTag.Integer && _first is 0 or 1 ? _first == 1 : null;

    /// <summary>A range, or an integer as the range that holds it.</summary>
    public IppRange? AsRange() =>
        _content is null && Tag is IppTag.Integer or IppTag.Enum or IppTag.RangeOfInteger
            ? new IppRange(_first, _second)
            : null;

    /// <summary>A resolution.</summary>
    public IppResolution? AsResolution() =>
        _content is null && Tag == IppTag.Resolution
            ? new IppResolution(_first, _second, (IppResolutionUnit)Unit)
            : null;

    /// <summary>A dateTime that exists in the calendar.</summary>
    public DateTimeOffset? AsDateTime() => Tag == IppTag.DateTime ? WireDateTime.Read(Bytes) : null;

    /// <summary>The text of any string syntax, or of an octetString. Bytes that the charset does not allow become U+FFFD.</summary>
    public string? AsString() =>
        _content switch
        {
            WireBuffer wire => wire.Text(Tag, _first, _second),
            string text => text,
            LocalizedText localized => localized.Text,
            _ => null,
        };

    /// <summary>The members of a collection.</summary>
    public IppAttributeCollection? AsCollection() => _content as IppAttributeCollection;

    /// <summary>A copy of the value's bytes on the wire, however odd they are. A collection has none of its own.</summary>
    public byte[] GetBytes() => Received is null ? MessageWriter.ContentOf(this) : Bytes.ToArray();

    /// <inheritdoc/>
    public bool Equals(IppValue other) => ValueEquality.AreEqual(this, other);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is IppValue other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => ValueEquality.HashOf(this);

    /// <summary>The value for people to read, with control characters spelt out.</summary>
    public override string ToString() => ValueFormatter.Format(this);

    internal static IppValue Echo(IppTag tag, string text) => new(tag, text, first: 1);

    internal static bool IsString(IppTag tag) => (int)tag is >= 0x40 and <= 0x5F and not Framing.MemberName;

    /// <summary>A received value. Numbers of the right size are read now; everything else stays where it is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static IppValue Read(byte tag, WireBuffer wire, int offset, int length)
    {
        var bytes = wire.Bytes.AsSpan(offset, length);
        switch ((IppTag)tag)
        {
            case IppTag.Integer or IppTag.Enum when length == 4:
                var number = BinaryPrimitives.ReadInt32BigEndian(bytes);
                return new((IppTag)tag, null, number, number);
            case IppTag.Boolean when length == 1 && bytes[0] <= 1:
                return bytes[0] == 1;
            case IppTag.RangeOfInteger when length == 8:
            case IppTag.Resolution when length == 9:
                var second = BinaryPrimitives.ReadInt32BigEndian(bytes.Slice(4));
                return new(
                    (IppTag)tag,
                    null,
                    BinaryPrimitives.ReadInt32BigEndian(bytes),
                    second,
                    length == 9 ? bytes[8] : default
                );
            default:
                return length == 0 && ((Kind)tag).IsOutOfBand()
                    ? new((IppTag)tag, null)
                    : new((IppTag)tag, wire, offset, length);
        }
    }

    private static T NotNull<T>(T value) => value ?? throw new ArgumentNullException(nameof(value));
}

/// <summary>The content of a with-language value that was built rather than received.</summary>
internal sealed record LocalizedText(string Text, string Language);

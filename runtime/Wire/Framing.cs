using System.Buffers.Binary;
using System.Runtime.CompilerServices;

namespace TypedIpp.Wire;

/// <summary>
/// The layout of a message (RFC 8010 §3.1). Numbers are big-endian and signed.
/// <code>
/// message     version(2) code(2) request-id(4) { group-tag(1) { record } } end-tag(1) data
/// record      tag(1) name-length(2) name value-length(2) value
/// attribute   a named record, then a nameless one for each further value
/// collection  a 0x34 record, { a nameless 0x4A record whose value is a member's name, that member's values }, a 0x37 record
/// </code>
/// </summary>
internal static class Framing
{
    public const int HeaderLength = 8;

    /// <summary>The tag and the two lengths.</summary>
    public const int RecordOverhead = 5;

    public const int LongestField = short.MaxValue;
    public const int EndOfAttributes = 0x03;
    public const int LastDelimiter = 0x0F;
    public const int BeginCollection = 0x34;
    public const int EndCollection = 0x37;
    public const int MemberName = 0x4A;

    private const int LongestLanguage = 63;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int ReadLength(byte[] bytes, int offset) =>
        BinaryPrimitives.ReadUInt16BigEndian(new ReadOnlySpan<byte>(bytes, offset, 2));

    /// <summary>
    /// Whether a record, which is followed by at least one byte, is a with-language value that starts straight with its
    /// language. Then what stands in the next tag's place is the high byte of its text's length, which no sound message has there.
    /// </summary>
    public static bool LacksOuterLength(byte[] bytes, int start) =>
        WireBuffer.HasLanguage((IppTag)bytes[start])
        && new Record(bytes, start) is { ValueLength: <= LongestLanguage } record
        && bytes[record.End] <= (int)IppGroupTag.Operation
        && WireBuffer.TextOffset(bytes.AsSpan(record.ValueStart, record.ValueLength)) < 0;
}

/// <summary>One record of bytes whose lengths are known to fit.</summary>
internal readonly struct Record
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Record(byte[] bytes, int start)
    {
        Tag = bytes[start];
        NameLength = Framing.ReadLength(bytes, start + 1);
        ValueStart = start + Framing.RecordOverhead + NameLength;
        ValueLength = Framing.ReadLength(bytes, ValueStart - 2);
    }

    public byte Tag { get; }

    public int NameLength { get; }

    public int ValueStart { get; }

    public int ValueLength { get; }

    public int End => ValueStart + ValueLength;
}

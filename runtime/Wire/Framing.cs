using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using TypedIpp.Core.Protocol;

namespace TypedIpp.Wire;

/// <summary>
/// The layout of a message (RFC 8010 §3.1). Numbers are big-endian and signed.
/// <code>
/// message     version(2) code(2) request-id(4) { group-tag(1) { record } } end-tag(1) data
/// record      tag(1) name-length(2) name value-length(2) value
/// attribute   a named record, then a nameless one for each further value
/// collection  a 0x34 record, { member }, a 0x37 record
/// member      a nameless 0x4A record whose value is the member's name, then a nameless record for each value
/// </code>
/// A group tag or the end tag is called a delimiter.
/// </summary>
internal static class Framing
{
    public const int HeaderLength = 8;
    public const int CodeOffset = 2;
    public const int RequestIdOffset = 4;

    public const int TagSize = 1;
    public const int LengthSize = 2;

    /// <summary>Where a record's name starts, from the start of the record.</summary>
    public const int NameOffset = TagSize + LengthSize;

    /// <summary>The tag and the two lengths.</summary>
    public const int RecordOverhead = NameOffset + LengthSize;

    /// <summary>The most bytes in a name or a value.</summary>
    public const int LongestField = short.MaxValue;

    public const int EndOfAttributes = 0x03;
    public const int LastDelimiter = 0x0F;
    public const int BeginCollection = 0x34;
    public const int EndCollection = 0x37;
    public const int MemberName = 0x4A;

    /// <summary>Stands for the end of a record that does not fit in the bytes.</summary>
    public const int DoesNotFit = -1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int ReadLength(byte[] bytes, int offset) =>
        BinaryPrimitives.ReadUInt16BigEndian(new ReadOnlySpan<byte>(bytes, offset, LengthSize));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsDelimiter(byte tag) => tag <= LastDelimiter;

    /// <summary>Whether a record with this tag carries no value, and only has a meaning inside a collection.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsCollectionMarker(byte tag) => tag is MemberName or EndCollection;

    /// <summary>By how much a record with this tag changes the number of open collections.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int DepthChange(byte tag) =>
        tag switch
        {
            BeginCollection => 1,
            EndCollection => -1,
            _ => 0,
        };

    /// <summary>
    /// Where a record ends, or <see cref="DoesNotFit"/> if it passes the limit or has a negative length.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int EndOfRecord(byte[] bytes, int start, int limit, out bool isNamed)
    {
        var room = limit - start - RecordOverhead;
        if (room < 0)
        {
            isNamed = false;
            return DoesNotFit;
        }

        var lengths = ReadBothLengths(bytes, start);
        isNamed = lengths > ushort.MaxValue;
        if (!isNamed)
            return lengths > (uint)room || lengths > LongestField ? DoesNotFit : start + RecordOverhead + (int)lengths;

        var nameLength = (int)(lengths >> 16);
        if (nameLength > room)
            return DoesNotFit;

        var valueLength = ReadLength(bytes, start + NameOffset + nameLength);
        if (valueLength > room - nameLength)
            return DoesNotFit;

        // Lengths are read as unsigned, so a negative one shows as too long. One comparison tests both.
        if ((nameLength | valueLength) > LongestField)
            return DoesNotFit;

        return start + RecordOverhead + nameLength + valueLength;
    }

    /// <summary>Where a record ends whose lengths are known to fit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int EndOfRecord(byte[] bytes, int start)
    {
        var lengths = ReadBothLengths(bytes, start);
        if (lengths <= ushort.MaxValue)
            return start + RecordOverhead + (int)lengths;

        return new Record(bytes, start).End;
    }

    /// <summary>Whether the records between two offsets are complete, and close every collection they open.</summary>
    public static bool AreWholeRecords(byte[] bytes, int start, int end)
    {
        var depth = 0;
        var position = start;
        while (position < end)
        {
            var next = EndOfRecord(bytes, position, end, out _);
            if (next == DoesNotFit)
                return false;

            depth += DepthChange(bytes[position]);
            position = next;
        }

        return position == end && depth == 0;
    }

    /// <summary>
    /// Whether a record is a with-language value whose sender left out the value's own length. The record then seems to
    /// hold only the language, and the high byte of the text's length stands where the next tag should be. No sound
    /// message has so low a tag there. At least one byte must follow the record.
    /// </summary>
    public static bool LacksOuterLength(byte[] bytes, int start)
    {
        var tag = (IppTag)bytes[start];
        if (!tag.HasLanguage())
            return false;

        var record = new Record(bytes, start);
        if (record.ValueLength > Limits.LongestLanguage)
            return false;

        var nextTag = bytes[record.End];
        if (nextTag > (int)IppGroupTag.Operation)
            return false;

        var value = bytes.AsSpan(record.ValueStart, record.ValueLength);
        return !WithLanguage.TryFindText(value, out _);
    }

    /// <summary>
    /// The name's length in the upper half, and the two bytes after it. Most records have no name, and then this one
    /// number is the value's length, so the processor need not wait for one length to find the other.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint ReadBothLengths(byte[] bytes, int start) =>
        BinaryPrimitives.ReadUInt32BigEndian(new ReadOnlySpan<byte>(bytes, start + TagSize, 2 * LengthSize));
}

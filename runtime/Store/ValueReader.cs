using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using TypedIpp.Wire;

namespace TypedIpp;

/// <summary>Reads the values of one attribute or member, whose framing the scanner has checked.</summary>
internal struct ValueReader(WireBuffer wire, int start, int end)
{
    private const int MembersOnStack = 12;

    private int _position = start;

    /// <summary>
    /// Makes a value of a record's content. A well-formed number is read now; everything else stays in the buffer.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static IppValue ReadContent(IppTag tag, WireBuffer wire, int offset, int length)
    {
        var bytes = wire.Bytes.AsSpan(offset, length);
        switch (tag)
        {
            case IppTag.Integer or IppTag.Enum when length == ValueLengths.Integer:
                var number = ReadFirstNumber(bytes);
                return IppValue.Inline(tag, number, number);
            case IppTag.Boolean when length == ValueLengths.Boolean && bytes[0] is 0 or 1:
                var truth = bytes[0];
                return IppValue.Inline(tag, truth, truth);
            case IppTag.RangeOfInteger when length == ValueLengths.Range:
                return IppValue.Inline(tag, ReadFirstNumber(bytes), ReadSecondNumber(bytes));
            case IppTag.Resolution when length == ValueLengths.Resolution:
                var unit = bytes[ValueLengths.Resolution - 1];
                return IppValue.Inline(tag, ReadFirstNumber(bytes), ReadSecondNumber(bytes), unit);
        }

        if (length == 0 && tag.IsOutOfBand())
            return IppValue.Inline(tag);

        return IppValue.InBuffer(tag, wire, offset, length);
    }

    /// <summary>The number of values still to be read.</summary>
    public readonly int CountRemaining()
    {
        var bytes = wire.Bytes;
        var count = 0;
        for (var position = _position; position < end; position = SkipValue(bytes, position))
        {
            if (bytes[position] != Framing.MemberName)
                count++;
        }

        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryRead(out IppValue value)
    {
        while (_position < end)
        {
            var record = new Record(wire.Bytes, _position);
            _position = record.End;

            // A member starts with its name, and some senders put an empty name between its values.
            if (record.Tag == Framing.MemberName)
                continue;

            if (record.Tag == Framing.BeginCollection)
                value = IppValue.FromCollection(ReadMembers());
            else
                value = ReadContent((IppTag)record.Tag, wire, record.ValueStart, record.ValueLength);

            return true;
        }

        value = default;
        return false;
    }

    /// <summary>
    /// Reads the next value without moving on, unless it is a collection. Only the attribute may create a collection,
    /// because every reader has to get the same object.
    /// </summary>
    public readonly bool TryPeekSimple(out IppValue value)
    {
        var record = new Record(wire.Bytes, _position);
        if (record.Tag == Framing.MemberName && record.End < end)
            record = new Record(wire.Bytes, record.End);

        if (record.Tag is Framing.MemberName or Framing.BeginCollection)
        {
            value = default;
            return false;
        }

        value = ReadContent((IppTag)record.Tag, wire, record.ValueStart, record.ValueLength);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int ReadFirstNumber(ReadOnlySpan<byte> bytes) => BinaryPrimitives.ReadInt32BigEndian(bytes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int ReadSecondNumber(ReadOnlySpan<byte> bytes) =>
        BinaryPrimitives.ReadInt32BigEndian(bytes.Slice(ValueLengths.Integer));

    /// <summary>Skips one record, or the whole of a collection.</summary>
    private static int SkipValue(byte[] bytes, int position)
    {
        var depth = 0;
        do
        {
            depth += Framing.DepthChange(bytes[position]);
            position = Framing.EndOfRecord(bytes, position);
        } while (depth > 0);

        return position;
    }

    /// <summary>Whether a record names a member. An empty name continues the member before it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool StartsMember(byte[] bytes, int position) =>
        bytes[position] == Framing.MemberName && new Record(bytes, position).ValueLength > 0;

    /// <summary>Indexes the members of the collection that has just begun, and moves past its end.</summary>
    private IppAttributeCollection ReadMembers()
    {
        var bytes = wire.Bytes;
        var starts = new OffsetList(stackalloc int[MembersOnStack]);
        while (bytes[_position] != Framing.EndCollection)
        {
            if (StartsMember(bytes, _position))
                starts.Add(_position);

            _position = SkipValue(bytes, _position);
        }

        var members = new IppAttributeCollection(wire, starts.Offsets, _position, areMembers: true);
        _position = new Record(bytes, _position).End;
        return members;
    }
}

using System.Runtime.CompilerServices;
using TypedIpp.Wire;

namespace TypedIpp;

/// <summary>Reads the values of one attribute or member, whose framing the scanner has checked.</summary>
internal struct ValueReader(WireBuffer wire, int start, int end)
{
    private int _position = start;

    /// <summary>The number of values still to be read.</summary>
    public readonly int Count()
    {
        var count = 0;
        for (var position = _position; position < end; position = SkipValue(wire.Bytes, position))
            count += wire.Bytes[position] == Framing.MemberName ? 0 : 1;
        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryRead(out IppValue value)
    {
        while (_position < end)
        {
            var record = new Record(wire.Bytes, _position);
            _position = record.End;

            // A member starts with its name, and some senders put an empty one between its values.
            if (record.Tag == Framing.MemberName)
                continue;

            value =
                record.Tag == Framing.BeginCollection
                    ? IppValue.FromCollection(ReadMembers())
                    : IppValue.Read(record.Tag, wire, record.ValueStart, record.ValueLength);
            return true;
        }

        value = default;
        return false;
    }

    /// <summary>Reads the next value unless it is a collection, which only its attribute may create.</summary>
    public readonly bool TryReadSimple(out IppValue value)
    {
        var record = new Record(wire.Bytes, _position);
        if (record.Tag == Framing.MemberName && record.End < end)
            record = new Record(wire.Bytes, record.End);

        var isSimple = record.Tag is not (Framing.MemberName or Framing.BeginCollection);
        value = isSimple ? IppValue.Read(record.Tag, wire, record.ValueStart, record.ValueLength) : default;
        return isSimple;
    }

    private static int SkipValue(byte[] bytes, int position)
    {
        var depth = 0;
        do
        {
            var tag = bytes[position];
            depth +=
                tag == Framing.BeginCollection ? 1
                : tag == Framing.EndCollection ? -1
                : 0;
            position += 3 + Framing.ReadLength(bytes, position + 1);
            position += 2 + Framing.ReadLength(bytes, position);
        } while (depth > 0);
        return position;
    }

    private IppAttributeCollection ReadMembers()
    {
        var bytes = wire.Bytes;
        var starts = new OffsetList(stackalloc int[12]);
        for (; bytes[_position] != Framing.EndCollection; _position = SkipValue(bytes, _position))
        {
            if (bytes[_position] == Framing.MemberName && new Record(bytes, _position).ValueLength > 0)
                starts.Add(_position);
        }

        var members = new IppAttributeCollection(wire, starts.Offsets, _position, areMembers: true);
        _position = new Record(bytes, _position).End;
        return members;
    }
}

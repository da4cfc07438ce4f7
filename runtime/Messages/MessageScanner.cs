using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using System.Text;
using TypedIpp.Core.Text;
using TypedIpp.Wire;

namespace TypedIpp.Messages;

/// <summary>Checks a message's framing in one pass, and notes where each attribute starts. No value is looked at.</summary>
internal ref struct MessageScanner
{
    private readonly WireBuffer _wire;
    private readonly byte[] _bytes;
    private readonly int _start;
    private readonly int _end;
    private readonly IppDecodeOptions _options;
    private readonly IppMessage _message;
    private OffsetList _attributes;
    private int _group = -1;
    private int _lastAttribute = -1;

    // Records may not pass this: the end of the input, or the size limit if that comes first.
    private readonly int _limit;

    private MessageScanner(ArraySegment<byte> input, IppDecodeOptions options, Span<int> scratch)
    {
        _bytes = input.Array!;
        _wire = new WireBuffer(_bytes) { IsMessage = true };
        _start = input.Offset;
        _end = _start + input.Count;
        _limit = _start + Math.Min(input.Count, options.MaxAttributeBytes);
        _options = options;
        _attributes = new OffsetList(scratch);
        _message = new IppMessage(
            BinaryPrimitives.ReadUInt16BigEndian(input.AsSpan(2)),
            BinaryPrimitives.ReadInt32BigEndian(input.AsSpan(4))
        )
        {
            Version = new IppVersion(_bytes[_start], _bytes[_start + 1]),
        };
    }

    public static IppMessage Scan(ArraySegment<byte> input, IppDecodeOptions options)
    {
        if (input.Count < Framing.HeaderLength)
        {
            throw new IppFormatException(
                $"the message ends inside its {Framing.HeaderLength}-byte header",
                input.Count,
                null,
                null
            );
        }

        return new MessageScanner(input, options, stackalloc int[256]).ScanGroups();
    }

    private IppMessage ScanGroups()
    {
        var position = _start + Framing.HeaderLength;
        while (true)
        {
            if (position >= _limit)
                throw PastLimit(position, "the message has no end-of-attributes tag", isInAttribute: false);

            var tag = _bytes[position];
            if (tag > Framing.LastDelimiter)
            {
                position =
                    _group < 0
                        ? throw Broken(position, "an attribute stands before the first group tag")
                        : ScanAttributes(position);
                continue;
            }

            CloseGroup(position++);
            if (tag == Framing.EndOfAttributes)
                break;
            if (_message.Groups.Count >= _options.MaxGroups)
            {
                throw Broken(
                    position - 1,
                    $"there are more than {Wording.Number(_options.MaxGroups)} groups (see IppDecodeOptions.MaxGroups)",
                    isLimit: true
                );
            }

            _group = tag;
        }

        _message.Data = _bytes.AsMemory(position, _end - position);
        return _message;
    }

    /// <summary>Scans up to the next delimiter. This loop is nearly all that decoding costs.</summary>
    private int ScanAttributes(int position)
    {
        var bytes = _bytes;
        var limit = _limit;
        var last = position;
        while (position < limit && bytes[position] is > Framing.LastDelimiter and var tag)
        {
            last = position;
            var next = EndOfRecord(bytes, position, limit, out var isNamed);
            if (isNamed)
                _attributes.Add(_lastAttribute = position);
            if (next < 0)
                throw BadRecord(position);
            if (!isNamed && _attributes.Count == 0)
                throw Broken(position, "a group starts with a value that has no name");
            if (tag is Framing.MemberName or Framing.EndCollection)
            {
                throw Broken(
                    position,
                    tag == Framing.MemberName
                        ? "a member stands outside any collection"
                        : "a collection is closed that was never opened"
                );
            }

            position = tag == Framing.BeginCollection ? ScanCollection(next) : next;
        }

        return position < limit && Framing.LacksOuterLength(bytes, last)
            ? throw Broken(new Record(bytes, last).ValueStart - 2, "a value with a language lacks its outer length")
            : position;
    }

    private int ScanCollection(int position)
    {
        var bytes = _bytes;
        var limit = _limit;
        var hasMember = false;
        for (var depth = 1; depth > 0; )
        {
            if (depth > _options.MaxDepth)
            {
                throw Broken(
                    position,
                    $"collections nest more than {Wording.Number(_options.MaxDepth)} deep (see IppDecodeOptions.MaxDepth)",
                    isLimit: true
                );
            }

            if (position >= limit)
                throw PastLimit(position, "the message ends inside a collection");

            var tag = bytes[position];
            if (tag <= Framing.LastDelimiter)
                throw Broken(position, "a collection is never closed");

            var next = EndOfRecord(bytes, position, limit, out var isNamed);
            if (next < 0)
                throw BadRecord(position);
            if (isNamed && tag != Framing.EndCollection)
                throw Broken(position, "a collection is never closed, or a member has its name in the name field");

            if (tag == Framing.EndCollection)
                (depth, hasMember) = (depth - 1, true);
            else if (tag == Framing.MemberName)
                hasMember |= next - position > Framing.RecordOverhead;
            else if (!hasMember)
                throw Broken(position, "a collection has a value with no member name");
            else if (tag == Framing.BeginCollection)
                (depth, hasMember) = (depth + 1, false);
            position = next;
        }

        return position;
    }

    /// <summary>Returns -1 for a record that does not fit, or has a negative length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int EndOfRecord(byte[] bytes, int position, int limit, out bool isNamed)
    {
        var room = limit - position - Framing.RecordOverhead;
        var nameLength = room < 0 ? 0 : Framing.ReadLength(bytes, position + 1);
        isNamed = nameLength > 0;
        if (nameLength > room)
            return -1;

        var valueLength = Framing.ReadLength(bytes, position + 3 + nameLength);
        return valueLength > room - nameLength || (nameLength | valueLength) > Framing.LongestField
            ? -1
            : position + Framing.RecordOverhead + nameLength + valueLength;
    }

    private void CloseGroup(int end)
    {
        if (_group < 0)
            return;

        var attributes = new IppAttributeCollection(_wire, _attributes.Offsets, end, areMembers: false);
        _message.Groups.Add(new IppGroup((IppGroupTag)_group, attributes));
        _attributes.Clear();
        if (_message.Groups.Count == 1)
            _wire.Charset = Charset.Of(attributes);
    }

    private IppFormatException BadRecord(int position)
    {
        var lengthAt = position + 1;
        if (lengthAt + 1 < _end && _bytes[lengthAt] <= sbyte.MaxValue)
            lengthAt += 2 + Framing.ReadLength(_bytes, lengthAt);
        return lengthAt + 1 < _end && _bytes[lengthAt] > sbyte.MaxValue
            ? Broken(lengthAt, "a length is negative")
            : PastLimit(position, "a name or value runs past the end of the message");
    }

    private IppFormatException PastLimit(int position, string problem, bool isInAttribute = true) =>
        _limit < _end
            ? Broken(position, TooLong(_options), isLimit: true)
            : Broken(position, problem, isInAttribute: isInAttribute);

    public static string TooLong(IppDecodeOptions options) =>
        $"the attributes are longer than {Wording.Number(options.MaxAttributeBytes)} bytes (see IppDecodeOptions.MaxAttributeBytes)";

    private IppFormatException Broken(int position, string problem, bool isLimit = false, bool isInAttribute = true)
    {
        var name = NameAt(_lastAttribute)
            ?? (_attributes.Count > 1 ? NameAt(_attributes.Offsets[_attributes.Count - 2]) : LastIntactName());

        // The attribute in which the fault lies is left out of what the exception keeps.
        var intactEnd = position;
        if (
            isInAttribute
            && _attributes.Count > 0
            && (position == _lastAttribute || !IsWhole(_lastAttribute, position))
        )
        {
            intactEnd = _lastAttribute;
            _attributes.RemoveLast();
        }

        CloseGroup(intactEnd);
        return new IppFormatException(problem, position - _start, name, _message) { IsLimit = isLimit };
    }

    /// <summary>Whether the records between two offsets are complete and close every collection that they open.</summary>
    private readonly bool IsWhole(int position, int end)
    {
        var depth = 0;
        while (position < end && EndOfRecord(_bytes, position, end, out _) is > 0 and var next)
        {
            depth +=
                _bytes[position] == Framing.BeginCollection ? 1
                : _bytes[position] == Framing.EndCollection ? -1
                : 0;
            position = next;
        }

        return position == end && depth == 0;
    }

    private readonly string? LastIntactName() =>
        _message.Groups.LastOrDefault(group => group.Attributes.Count > 0)?.Attributes is { } last
            ? last[last.Count - 1].Name
            : null;

    private readonly string? NameAt(int record) =>
        record >= 0 && Framing.ReadLength(_bytes, record + 1) is var length && length <= _end - record - 3
            ? Encoding.UTF8.GetString(_bytes, record + 3, length)
            : null;
}

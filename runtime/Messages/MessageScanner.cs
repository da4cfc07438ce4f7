using System.Buffers.Binary;
using System.Text;
using TypedIpp.Wire;

namespace TypedIpp.Messages;

/// <summary>
/// Checks a message's framing in one pass, and notes where each attribute starts. No value is looked at.
/// </summary>
internal ref struct MessageScanner
{
    private const int None = -1;
    private const int AttributesOnStack = 256;

    private readonly WireBuffer _wire;
    private readonly byte[] _bytes;
    private readonly int _start;
    private readonly int _end;

    // Records may not pass this: the end of the input, or the size limit if that comes first.
    private readonly int _limit;
    private readonly IppDecodeOptions _options;
    private readonly IppMessage _message;

    // The group that is being scanned, and where each of its attributes starts.
    private int _groupTag = None;
    private OffsetList _attributeStarts;

    // Where the latest attribute starts, which may be in an earlier group.
    private int _lastAttribute = None;

    private MessageScanner(ArraySegment<byte> input, IppDecodeOptions options, Span<int> scratch)
    {
        _bytes = input.Array!;
        _wire = new WireBuffer(_bytes) { IsMessage = true };
        _start = input.Offset;
        _end = _start + input.Count;
        _limit = _start + Math.Min(input.Count, options.MaxAttributeBytes);
        _options = options;
        _attributeStarts = new OffsetList(scratch);
        _message = ReadHeader(input.AsSpan());
    }

    public static IppMessage Scan(ArraySegment<byte> input, IppDecodeOptions options)
    {
        if (input.Count < Framing.HeaderLength)
        {
            var problem = DecodeProblems.ShortHeader;
            throw new IppFormatException(problem, input.Count, attributeName: null, partialMessage: null);
        }

        var scanner = new MessageScanner(input, options, stackalloc int[AttributesOnStack]);
        return scanner.ScanGroups();
    }

    private static IppMessage ReadHeader(ReadOnlySpan<byte> header)
    {
        var version = new IppVersion(major: header[0], minor: header[1]);
        var code = BinaryPrimitives.ReadUInt16BigEndian(header.Slice(Framing.CodeOffset));
        var requestId = BinaryPrimitives.ReadInt32BigEndian(header.Slice(Framing.RequestIdOffset));
        return new IppMessage(code, requestId) { Version = version };
    }

    private IppMessage ScanGroups()
    {
        var position = _start + Framing.HeaderLength;
        while (true)
        {
            if (position >= _limit)
                throw PastLimit(position, "the message has no end-of-attributes tag", isInAttribute: false);

            var tag = _bytes[position];
            if (!Framing.IsDelimiter(tag))
            {
                if (_groupTag == None)
                    throw Broken(position, "an attribute stands before the first group tag");

                position = ScanAttributes(position);
                continue;
            }

            CloseGroup(position);
            if (tag == Framing.EndOfAttributes)
                break;
            if (_message.Groups.Count >= _options.MaxGroups)
                throw Broken(position, DecodeProblems.TooManyGroups(_options), isLimit: true);

            _groupTag = tag;
            position += Framing.TagSize;
        }

        var dataStart = position + Framing.TagSize;
        _message.Data = _bytes.AsMemory(dataStart, _end - dataStart);
        return _message;
    }

    /// <summary>Scans up to the next delimiter. This loop is nearly all that decoding costs.</summary>
    private int ScanAttributes(int position)
    {
        var bytes = _bytes;
        var limit = _limit;
        var first = position;
        var lastRecord = position;
        while (position < limit)
        {
            var tag = bytes[position];
            if (Framing.IsDelimiter(tag))
                break;

            var next = Framing.EndOfRecord(bytes, position, limit, out var isNamed);
            if (isNamed)
            {
                _lastAttribute = position;
                _attributeStarts.Add(position);
            }

            if (next == Framing.DoesNotFit)
                throw BadRecord(position);
            if (position == first && !isNamed)
                throw Broken(position, "a group starts with a value that has no name");
            if (tag == Framing.MemberName)
                throw Broken(position, "a member stands outside any collection");
            if (tag == Framing.EndCollection)
                throw Broken(position, "a collection is closed that was never opened");

            lastRecord = position;
            position = tag == Framing.BeginCollection ? ScanCollection(next) : next;
        }

        // What looks like a delimiter may be the first byte of a text's length.
        if (position < limit && Framing.LacksOuterLength(bytes, lastRecord))
            throw MissingOuterLength(lastRecord);

        return position;
    }

    /// <summary>Scans the members of a collection that has just begun, and returns where it ends.</summary>
    private int ScanCollection(int position)
    {
        var bytes = _bytes;
        var limit = _limit;
        var depth = 1;
        var isInMember = false;
        while (depth > 0)
        {
            if (position >= limit)
                throw PastLimit(position, "the message ends inside a collection");

            var tag = bytes[position];
            if (Framing.IsDelimiter(tag))
                throw Broken(position, "a collection is never closed");

            var next = Framing.EndOfRecord(bytes, position, limit, out var isNamed);
            if (next == Framing.DoesNotFit)
                throw BadRecord(position);
            if (isNamed && tag != Framing.EndCollection)
                throw Broken(position, "a collection is never closed, or a member has its name in the name field");

            if (tag == Framing.EndCollection)
            {
                // This returns to the member whose value the collection was.
                depth--;
                isInMember = true;
            }
            else if (tag == Framing.MemberName)
            {
                var namesMember = next - position > Framing.RecordOverhead;
                isInMember |= namesMember;
            }
            else if (!isInMember)
            {
                throw Broken(position, "a collection has a value with no member name");
            }
            else if (tag == Framing.BeginCollection)
            {
                depth++;
                isInMember = false;
                if (depth > _options.MaxDepth)
                    throw Broken(next, DecodeProblems.TooDeep(_options), isLimit: true);
            }

            position = next;
        }

        return position;
    }

    private void CloseGroup(int end)
    {
        if (_groupTag == None)
            return;

        var attributes = new IppAttributeCollection(_wire, _attributeStarts.Offsets, end, areMembers: false);
        _message.Groups.Add(new IppGroup((IppGroupTag)_groupTag, attributes));
        _attributeStarts.Clear();
        _groupTag = None;

        var isFirstGroup = _message.Groups.Count == 1;
        if (isFirstGroup)
            _wire.Charset = LeadingAttributes.CharsetOf(attributes);
    }

    private IppFormatException MissingOuterLength(int recordStart)
    {
        var record = new Record(_bytes, recordStart);
        return Broken(record.ValueLengthStart, "a value with a language lacks its outer length");
    }

    /// <summary>Finds out why a record does not fit.</summary>
    private IppFormatException BadRecord(int position)
    {
        // Look at the name's length, and if that is sound, at the value's.
        var lengthAt = position + Framing.TagSize;
        if (HasLengthAt(lengthAt) && !IsNegativeLength(lengthAt))
            lengthAt += Framing.LengthSize + Framing.ReadLength(_bytes, lengthAt);

        if (HasLengthAt(lengthAt) && IsNegativeLength(lengthAt))
            return Broken(lengthAt, "a length is negative");

        return PastLimit(position, DecodeProblems.PastEnd);
    }

    private readonly bool HasLengthAt(int position) => position + Framing.LengthSize <= _end;

    private readonly bool IsNegativeLength(int position) => Framing.ReadLength(_bytes, position) > Framing.LongestField;

    /// <summary>Blames the size limit if the input goes on beyond it, and otherwise the given problem.</summary>
    private IppFormatException PastLimit(int position, string problem, bool isInAttribute = true)
    {
        if (_limit < _end)
            return Broken(position, DecodeProblems.TooLong(_options), isLimit: true);

        return Broken(position, problem, isInAttribute: isInAttribute);
    }

    /// <summary>Finishes the message with the attributes before a fault, and makes the exception that has it.</summary>
    private IppFormatException Broken(int position, string problem, bool isLimit = false, bool isInAttribute = true)
    {
        var attributeName = LastReadableName();

        // The attribute in which the fault lies is left out of the partial message.
        var intactEnd = position;
        if (isInAttribute && SpoilsLastAttribute(position))
        {
            intactEnd = _lastAttribute;
            _attributeStarts.RemoveLast();
        }

        CloseGroup(intactEnd);
        return new IppFormatException(problem, position - _start, attributeName, _message) { IsLimit = isLimit };
    }

    private readonly bool SpoilsLastAttribute(int fault)
    {
        if (_attributeStarts.Count == 0)
            return false;

        return fault == _lastAttribute || !Framing.AreWholeRecords(_bytes, _lastAttribute, fault);
    }

    /// <summary>The name of the latest attribute; or, if that name is cut off, of the one before it.</summary>
    private readonly string? LastReadableName()
    {
        if (_lastAttribute != None && NameAt(_lastAttribute) is { } name)
            return name;

        var starts = _attributeStarts.Offsets;
        if (starts.Length > 1)
            return NameAt(starts[starts.Length - 2]);

        var earlierGroup = _message.Groups.LastOrDefault(group => group.Attributes.Count > 0);
        if (earlierGroup is null)
            return null;

        var attributes = earlierGroup.Attributes;
        return attributes[attributes.Count - 1].Name;
    }

    private readonly string? NameAt(int recordStart)
    {
        var nameStart = recordStart + Framing.NameOffset;
        var length = Framing.ReadLength(_bytes, recordStart + Framing.TagSize);
        if (length > _end - nameStart)
            return null;

        return Encoding.UTF8.GetString(_bytes, nameStart, length);
    }
}

using System.Buffers;
using System.Buffers.Binary;
using System.Text;
using TypedIpp.Core.Text;
using TypedIpp.Wire;

namespace TypedIpp.Messages;

/// <summary>
/// Rewrites a message that has known firmware faults into a well-framed one. It runs only after the scanner has refused
/// the message, so sound messages pay nothing for it, and all other code sees only sound framing.
/// </summary>
internal sealed class FrameRepairer(DamagedMessage input, PooledBuffer output)
{
    private readonly byte[] _bytes = input.Bytes;
    private readonly List<IppRepair> _repairs = [];

    // Where each open collection begins, with the innermost on top.
    private readonly Stack<int> _open = [];
    private string? _lastAttributeName;
    private bool _groupHasAttribute;

    // A stray is a record that belongs to no attribute. A run of them is set aside as one repair.
    private bool _isAmongStrays;
    private byte _lastWrittenTag;

    private bool IsInCollection => _open.Count > 0;

    /// <summary>Returns null if the faults are not of the known kinds.</summary>
    /// <exception cref="IppFormatException">After the faults that could be mended, a record does not fit.</exception>
    public static IppMessage? Repair(ArraySegment<byte> bytes, IppDecodeOptions options, IppFormatException refusal)
    {
        var input = new DamagedMessage(bytes, options.MaxAttributeBytes);
        using var output = new PooledBuffer();
        var repairer = new FrameRepairer(input, output);
        repairer.Rewrite();
        if (repairer._repairs.Count == 0)
            return null;

        if (input.IsCutShort)
        {
            var isTooLong = bytes.Count > options.MaxAttributeBytes;
            var problem = isTooLong ? DecodeProblems.TooLong(options) : DecodeProblems.PastEnd;
            var offset = input.RecordsEnd - input.Start;
            throw new IppFormatException(problem, offset, repairer._lastAttributeName, refusal.PartialMessage);
        }

        try
        {
            var rewritten = new ArraySegment<byte>(output.Written.AsSpan().ToArray());
            var message = MessageScanner.Scan(rewritten, options);
            message.Data = input.Data;
            message.Repairs = repairer._repairs;
            return message;
        }
        catch (IppFormatException exception) when (!exception.IsLimit)
        {
            return null;
        }
    }

    private void Rewrite()
    {
        Copy(input.Start, Framing.HeaderLength);

        var position = input.Start + Framing.HeaderLength;
        while (position < input.RecordsEnd)
        {
            if (Framing.IsDelimiter(_bytes[position]))
                StartGroup(position);
            else
                RewriteRecord(position);

            position = input.EndOf(position);
        }

        if (!input.IsCutShort)
            EndAttributes();
    }

    private void StartGroup(int position)
    {
        CloseAll(position);
        _groupHasAttribute = false;
        _isAmongStrays = false;
        Copy(position, Framing.TagSize);
    }

    private void EndAttributes()
    {
        CloseAll(input.RecordsEnd);
        if (!input.HasEndTag)
            Note(input.RecordsEnd, "the end-of-attributes tag is missing, and was added");

        WriteTag(Framing.EndOfAttributes);
    }

    private void RewriteRecord(int position)
    {
        var record = new Record(_bytes, position);
        AddMissingEnds(position, record);
        if (IsStray(record))
        {
            SetAside(position, record.Tag);
            return;
        }

        if (record.IsNamed && !IsInCollection)
            StartAttribute(position, record);

        var hasMisplacedName = record.IsNamed && IsInCollection && record.Tag != Framing.EndCollection;
        if (hasMisplacedName)
            RewriteNamedMember(position, record);
        else
            Write(record.Tag, NameOf(position, record), MendedValueOf(position, record));

        if (record.Tag == Framing.BeginCollection)
            _open.Push(position);
        else if (record.Tag == Framing.EndCollection)
            _open.Pop();
    }

    /// <summary>In a collection that is never closed, guesses whether its end is missing before this record.</summary>
    private void AddMissingEnds(int position, Record record)
    {
        var isInUnclosedCollection = IsInCollection && input.IsNeverClosed(_open.Peek());
        if (!isInUnclosedCollection || Framing.IsCollectionMarker(record.Tag))
            return;

        // A name starts the next attribute.
        if (record.IsNamed)
        {
            CloseAll(position);
            return;
        }

        // A collection that follows a plain value is the next in a set of collections.
        var followsPlainValue = !Framing.IsCollectionMarker(_lastWrittenTag);
        if (record.Tag == Framing.BeginCollection && followsPlainValue)
            Close(position);
    }

    private bool IsStray(Record record)
    {
        if (IsInCollection)
            return false;
        if (Framing.IsCollectionMarker(record.Tag))
            return true;
        if (record.IsNamed)
            return false;

        // A nameless record is a further value, which has to follow its attribute.
        return _isAmongStrays || !_groupHasAttribute;
    }

    private void SetAside(int position, byte tag)
    {
        var isSurplusEnd = tag == Framing.EndCollection;
        if (!_isAmongStrays)
        {
            if (isSurplusEnd)
                Note(position, "the end of a collection that is not open was set aside");
            else
                Note(position, "records that belong to no attribute were set aside");
        }

        var repair = _repairs[_repairs.Count - 1];
        var firstStray = input.Start + repair.Offset;
        repair.SetAside = _bytes.AsMemory(firstStray, input.EndOf(position) - firstStray);

        // After one end too many, the attribute's values go on.
        if (!isSurplusEnd)
            _isAmongStrays = true;
    }

    private void StartAttribute(int position, Record record)
    {
        _lastAttributeName = NameTextOf(position, record);
        _groupHasAttribute = true;
        _isAmongStrays = false;
    }

    /// <summary>
    /// Moves a member's name from the name field to where it belongs: the value of a member-name record.
    /// </summary>
    private void RewriteNamedMember(int position, Record record)
    {
        var quoted = Wording.Quote(NameTextOf(position, record));
        Note(position, $"the member {quoted} has its name in the name field, and was read all the same");

        var name = NameOf(position, record);
        var value = MendedValueOf(position, record);
        if (record.Tag == Framing.MemberName)
        {
            WriteNameless(Framing.MemberName, value.IsEmpty ? name : value);
            return;
        }

        if (_lastWrittenTag != Framing.MemberName)
            WriteNameless(Framing.MemberName, name);

        WriteNameless(record.Tag, value);
    }

    private ReadOnlySpan<byte> NameOf(int position, Record record) =>
        _bytes.AsSpan(position + Framing.NameOffset, record.NameLength);

    private string NameTextOf(int position, Record record) =>
        Encoding.UTF8.GetString(_bytes, position + Framing.NameOffset, record.NameLength);

    /// <summary>
    /// A record's value. If that lacks its outer length, this notes the repair and returns all of it.
    /// </summary>
    private ReadOnlySpan<byte> MendedValueOf(int position, Record record)
    {
        var end = input.EndOf(position);
        if (end == record.End)
            return _bytes.AsSpan(record.ValueStart, record.ValueLength);

        // What seemed to be the value's length is its language's length, and so a part of the value.
        var start = record.ValueLengthStart;
        Note(start, "a value with a language lacks its outer length, which was added");
        return _bytes.AsSpan(start, end - start);
    }

    private void CloseAll(int position)
    {
        while (IsInCollection)
            Close(position);
    }

    private void Close(int position)
    {
        _open.Pop();
        Note(position, "a collection is never closed, and was closed here");
        WriteNameless(Framing.EndCollection, value: default);
    }

    private void Note(int position, string description) =>
        _repairs.Add(new IppRepair(position - input.Start, _lastAttributeName, description));

    private void Copy(int position, int count) => output.Write(_bytes.AsSpan(position, count));

    private void WriteNameless(byte tag, ReadOnlySpan<byte> value) => Write(tag, name: default, value);

    private void Write(byte tag, ReadOnlySpan<byte> name, ReadOnlySpan<byte> value)
    {
        _lastWrittenTag = tag;
        WriteTag(tag);
        WriteField(name);
        WriteField(value);
    }

    private void WriteTag(byte tag) => output.Write([tag]);

    private void WriteField(ReadOnlySpan<byte> field)
    {
        Span<byte> length = stackalloc byte[Framing.LengthSize];
        BinaryPrimitives.WriteUInt16BigEndian(length, (ushort)field.Length);
        output.Write(length);
        output.Write(field);
    }
}

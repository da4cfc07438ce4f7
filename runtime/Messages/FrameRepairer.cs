using System.Buffers;
using System.Text;
using TypedIpp.Core.Text;
using TypedIpp.Wire;

namespace TypedIpp.Messages;

/// <summary>
/// Rewrites a message that has known firmware faults into a well-framed one. It runs only after the scanner has refused
/// the message, so sound messages pay nothing for it, and all other code sees only sound framing.
/// </summary>
internal sealed class FrameRepairer(ArraySegment<byte> input, int limit, PooledBuffer output)
{
    private readonly byte[] _bytes = input.Array!;
    private readonly int _end = input.Offset + Math.Min(input.Count, limit);
    private readonly List<IppRepair> _repairs = [];
    private readonly HashSet<int> _neverClosed = [];
    private readonly Stack<int> _open = [];
    private string? _attribute;
    private bool _hasAttribute;
    private bool _isAmongStrays;
    private byte _previousTag;

    /// <summary>Returns null if the faults are not of the known kinds.</summary>
    /// <exception cref="IppFormatException">After the faults that could be mended, a record does not fit.</exception>
    public static IppMessage? Repair(ArraySegment<byte> input, IppDecodeOptions options, IppFormatException refusal)
    {
        using var output = new PooledBuffer();
        var repairer = new FrameRepairer(input, options.MaxAttributeBytes, output);
        var stop = repairer.FindUnclosedCollections();
        var dataStart = repairer.Rewrite(stop);
        if (repairer._repairs.Count == 0)
            return null;

        if (dataStart < 0)
        {
            var problem =
                input.Count > options.MaxAttributeBytes
                    ? MessageScanner.TooLong(options)
                    : "a name or value runs past the end of the message";
            throw new IppFormatException(problem, stop - input.Offset, repairer._attribute, refusal.PartialMessage);
        }

        try
        {
            var message = MessageScanner.Scan(new(output.Written.AsSpan().ToArray()), options);
            message.Data = input.AsMemory(dataStart - input.Offset);
            message.Repairs = repairer._repairs;
            return message;
        }
        catch (IppFormatException exception) when (!exception.IsLimit)
        {
            return null;
        }
    }

    /// <summary>Pairs the starts and ends of collections, and returns where the end tag is or the records stop.</summary>
    private int FindUnclosedCollections()
    {
        var position = input.Offset + Framing.HeaderLength;
        for (
            int next;
            position < _end && _bytes[position] != Framing.EndOfAttributes && (next = EndOf(position)) > 0;
            position = next
        )
        {
            if (_bytes[position] == Framing.BeginCollection)
                _open.Push(position);
            else if (_bytes[position] == Framing.EndCollection && _open.Count > 0)
                _open.Pop();

            while (_bytes[position] <= Framing.LastDelimiter && _open.Count > 0)
                _neverClosed.Add(_open.Pop());
        }

        while (_open.Count > 0)
            _neverClosed.Add(_open.Pop());
        return position;
    }

    /// <summary>Returns where the data starts, or -1 if the records stop short of an end.</summary>
    private int Rewrite(int stop)
    {
        Copy(input.Offset, Framing.HeaderLength);
        for (var position = input.Offset + Framing.HeaderLength; position < stop; position = EndOf(position))
        {
            if (_bytes[position] > Framing.LastDelimiter)
            {
                RewriteRecord(position, new Record(_bytes, position));
                continue;
            }

            CloseAll(position);
            (_hasAttribute, _isAmongStrays) = (false, false);
            Copy(position, 1);
        }

        var hasEndTag = stop < _end && _bytes[stop] == Framing.EndOfAttributes;
        if (!hasEndTag && stop < input.Offset + input.Count)
            return -1;

        CloseAll(stop);
        if (!hasEndTag)
            Note(stop, "the end-of-attributes tag is missing, and was added");
        output.Write<byte>([Framing.EndOfAttributes]);
        return hasEndTag ? stop + 1 : stop;
    }

    private void RewriteRecord(int position, Record record)
    {
        var name = _bytes.AsSpan(position + 3, record.NameLength);
        var value = _bytes.AsSpan(record.ValueStart, record.ValueLength);
        var isFraming = record.Tag is Framing.MemberName or Framing.EndCollection;

        // In a collection that is never closed, a name starts the next attribute, and a collection after a plain value is the next of a set.
        if (_open.Count > 0 && _neverClosed.Contains(_open.Peek()) && !isFraming)
        {
            if (!name.IsEmpty)
            {
                CloseAll(position);
            }
            else if (
                record.Tag == Framing.BeginCollection
                && _previousTag is not (Framing.MemberName or Framing.EndCollection)
            )
            {
                Close(position);
            }
        }

        if (_open.Count == 0 && (isFraming || (name.IsEmpty && (_isAmongStrays || !_hasAttribute))))
        {
            SetAside(position, record.Tag);
            return;
        }

        if (_open.Count == 0 && !name.IsEmpty)
        {
            (_attribute, _hasAttribute, _isAmongStrays) = (
                Encoding.UTF8.GetString(_bytes, position + 3, name.Length),
                true,
                false
            );
        }
        else if (!name.IsEmpty && record.Tag != Framing.EndCollection)
        {
            Note(
                position,
                $"the member {Wording.Quote(Encoding.UTF8.GetString(_bytes, position + 3, name.Length))} has its name in the name field, and was read all the same"
            );
            if (record.Tag == Framing.MemberName)
                value = value.IsEmpty ? name : value;
            else if (_previousTag != Framing.MemberName)
                Write(Framing.MemberName, default, name);
            name = default;
        }

        if (EndOf(position) is var end && end > record.End)
        {
            Note(record.ValueStart - 2, "a value with a language lacks its outer length, which was added");
            value = _bytes.AsSpan(record.ValueStart - 2, end - record.ValueStart + 2);
        }

        Write(record.Tag, name, value);
        if (record.Tag == Framing.BeginCollection)
            _open.Push(position);
        else if (record.Tag == Framing.EndCollection)
            _open.Pop();
    }

    /// <summary>Where a delimiter or record ends, or -1 if it does not fit.</summary>
    private int EndOf(int position)
    {
        if (_bytes[position] <= Framing.LastDelimiter)
            return position + 1;

        var end = MessageScanner.EndOfRecord(_bytes, position, _end, out _);
        if (end < 0 || end + 2 > _end || !Framing.LacksOuterLength(_bytes, position))
            return end;

        end += 2 + Framing.ReadLength(_bytes, end);
        return end <= _end ? end : -1;
    }

    private void SetAside(int position, byte tag)
    {
        if (!_isAmongStrays)
        {
            Note(
                position,
                tag == Framing.EndCollection
                    ? "the end of a collection that is not open was set aside"
                    : "records that belong to no attribute were set aside"
            );
        }

        var repair = _repairs[_repairs.Count - 1];
        repair.SetAside = _bytes.AsMemory(input.Offset + repair.Offset, EndOf(position) - input.Offset - repair.Offset);

        // After one end too many, the attribute's values go on.
        _isAmongStrays |= tag != Framing.EndCollection;
    }

    private void CloseAll(int position)
    {
        while (_open.Count > 0)
            Close(position);
    }

    private void Close(int position)
    {
        _open.Pop();
        Note(position, "a collection is never closed, and was closed here");
        Write(Framing.EndCollection, default, default);
    }

    private void Note(int position, string description) =>
        _repairs.Add(new IppRepair(position - input.Offset, _attribute, description));

    private void Copy(int position, int count) => output.Write(_bytes.AsSpan(position, count));

    private void Write(byte tag, ReadOnlySpan<byte> name, ReadOnlySpan<byte> value)
    {
        output.Write([_previousTag = tag, (byte)(name.Length >> 8), (byte)name.Length]);
        output.Write(name);
        output.Write([(byte)(value.Length >> 8), (byte)value.Length]);
        output.Write(value);
    }
}

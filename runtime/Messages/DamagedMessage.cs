using TypedIpp.Wire;

namespace TypedIpp.Messages;

/// <summary>
/// A first look at bytes that the scanner refused. It finds where their records end and which collections are never
/// closed, which the repairer has to know in advance. Positions are offsets in <see cref="Bytes"/>.
/// </summary>
internal sealed class DamagedMessage
{
    private readonly ArraySegment<byte> _input;

    // Records may not pass this: the end of the input, or the size limit if that comes first.
    private readonly int _limit;
    private readonly HashSet<int> _neverClosed = [];

    public DamagedMessage(ArraySegment<byte> input, int maxAttributeBytes)
    {
        _input = input;
        _limit = input.Offset + Math.Min(input.Count, maxAttributeBytes);
        Bytes = input.Array!;
        RecordsEnd = PairCollections();
    }

    public byte[] Bytes { get; }

    public int Start => _input.Offset;

    /// <summary>Where the end tag is, or where the last record that fits ends.</summary>
    public int RecordsEnd { get; }

    public bool HasEndTag => RecordsEnd < _limit && Bytes[RecordsEnd] == Framing.EndOfAttributes;

    /// <summary>Whether the records are followed by bytes that are neither a whole record nor the end tag.</summary>
    public bool IsCutShort => !HasEndTag && RecordsEnd < End;

    /// <summary>The bytes after the attributes.</summary>
    public ReadOnlyMemory<byte> Data
    {
        get
        {
            var dataStart = HasEndTag ? RecordsEnd + Framing.TagSize : RecordsEnd;
            return Bytes.AsMemory(dataStart, End - dataStart);
        }
    }

    private int End => _input.Offset + _input.Count;

    public bool IsNeverClosed(int collectionStart) => _neverClosed.Contains(collectionStart);

    /// <summary>
    /// Where a delimiter or record ends, or <see cref="Framing.DoesNotFit"/>. A with-language value that lacks its
    /// outer length ends after its text.
    /// </summary>
    public int EndOf(int position)
    {
        if (Framing.IsDelimiter(Bytes[position]))
            return position + Framing.TagSize;

        var end = Framing.EndOfRecord(Bytes, position, _limit, out _);
        if (end == Framing.DoesNotFit)
            return Framing.DoesNotFit;

        var textStart = end + Framing.LengthSize;
        if (textStart > _limit || !Framing.LacksOuterLength(Bytes, position))
            return end;

        var textEnd = textStart + Framing.ReadLength(Bytes, end);
        return textEnd <= _limit ? textEnd : Framing.DoesNotFit;
    }

    /// <summary>Notes each collection that has no end within its group, and returns where the records end.</summary>
    private int PairCollections()
    {
        var open = new Stack<int>();
        var position = Start + Framing.HeaderLength;
        while (position < _limit)
        {
            var tag = Bytes[position];
            var next = EndOf(position);
            if (tag == Framing.EndOfAttributes || next == Framing.DoesNotFit)
                break;

            if (tag == Framing.BeginCollection)
                open.Push(position);
            else if (tag == Framing.EndCollection && open.Count > 0)
                open.Pop();
            else if (Framing.IsDelimiter(tag))
                NoteNeverClosed(open);

            position = next;
        }

        NoteNeverClosed(open);
        return position;
    }

    private void NoteNeverClosed(Stack<int> open)
    {
        while (open.Count > 0)
        {
            var collectionStart = open.Pop();
            _neverClosed.Add(collectionStart);
        }
    }
}

using TypedIpp.Wire;

namespace TypedIpp.Messages;

/// <summary>
/// Gathers a message's attributes from a stream. It asks for exactly the bytes that the framing promises, so it never
/// takes one from the document. It does no reading itself, and so serves blocking and asynchronous callers alike.
/// </summary>
internal sealed class FrameCollector(IppDecodeOptions options)
{
    private const int FirstCapacity = 1024;

    private byte[] _bytes = new byte[FirstCapacity];
    private int _length;
    private int _wantedLength = Framing.HeaderLength + Framing.TagSize;
    private int _recordStart = Framing.HeaderLength;
    private Awaiting _awaiting = Awaiting.Tag;

    /// <summary>What the bytes that have been asked for end with.</summary>
    private enum Awaiting
    {
        Tag,
        NameLength,
        ValueLength,

        /// <summary>A value and the byte after it, which in a sound message is the next tag.</summary>
        ValueAndTag,

        /// <summary>
        /// The second byte of the text's length, in a with-language value that lacks its outer length.
        /// </summary>
        TextLength,
        Nothing,
    }

    /// <summary>Whether the attributes are complete, or can no longer become so.</summary>
    public bool IsDone => _awaiting == Awaiting.Nothing;

    /// <summary>Where the next read goes.</summary>
    public ArraySegment<byte> Room => new(_bytes, _length, _wantedLength - _length);

    public ArraySegment<byte> Collected => new(_bytes, 0, _length);

    /// <summary>The length that the last two bytes give.</summary>
    private int LengthJustRead => Framing.ReadLength(_bytes, _length - Framing.LengthSize);

    /// <summary>Takes note of the bytes that were read into <see cref="Room"/>. Zero means the stream's end.</summary>
    public void Advance(int count)
    {
        _length += count;
        if (count == 0)
            _awaiting = Awaiting.Nothing;
        else if (_length == _wantedLength)
            ExpectNextPart();
    }

    private void ExpectNextPart()
    {
        switch (_awaiting)
        {
            case Awaiting.NameLength:
                Expect(Awaiting.ValueLength, LengthJustRead + Framing.LengthSize);
                break;
            case Awaiting.ValueLength:
                Expect(Awaiting.ValueAndTag, LengthJustRead + Framing.TagSize);
                break;
            case Awaiting.ValueAndTag when Framing.LacksOuterLength(_bytes, _recordStart):
                Expect(Awaiting.TextLength, Framing.LengthSize - Framing.TagSize);
                break;
            case Awaiting.TextLength:
                Expect(Awaiting.Tag, LengthJustRead + Framing.TagSize);
                break;
            default:
                ExpectWhatFollowsTag();
                break;
        }
    }

    private void ExpectWhatFollowsTag()
    {
        _recordStart = _length - Framing.TagSize;
        var tag = _bytes[_recordStart];
        if (tag == Framing.EndOfAttributes)
            _awaiting = Awaiting.Nothing;
        else if (Framing.IsDelimiter(tag))
            Expect(Awaiting.Tag, Framing.TagSize);
        else
            Expect(Awaiting.NameLength, Framing.LengthSize);
    }

    private void Expect(Awaiting part, int count)
    {
        // Reading stops once the limit is passed, and the scanner then reports it.
        var isPastLimit = _length > options.MaxAttributeBytes;
        _awaiting = isPastLimit ? Awaiting.Nothing : part;
        _wantedLength = _length + count;
        if (_wantedLength > _bytes.Length)
            Grow();
    }

    private void Grow()
    {
        // Reading can pass the limit by one field at most, so doubling stops there.
        var mostNeeded = (long)options.MaxAttributeBytes + ushort.MaxValue;
        var doubled = Math.Min(2L * _bytes.Length, mostNeeded);
        Array.Resize(ref _bytes, (int)Math.Max(_wantedLength, doubled));
    }
}

using TypedIpp.Wire;

namespace TypedIpp.Messages;

/// <summary>
/// Gathers a message's attributes from a stream. It asks for exactly the bytes that the framing promises, so it never
/// takes one from the document. It does no reading itself, and so serves blocking and asynchronous callers alike.
/// </summary>
internal sealed class FrameCollector(IppDecodeOptions options)
{
    private byte[] _bytes = new byte[1024];
    private int _length;
    private int _wanted = Framing.HeaderLength + 1;
    private int _record = Framing.HeaderLength;
    private Awaiting _awaiting = Awaiting.Tag;

    private enum Awaiting
    {
        Tag,
        NameLength,
        ValueLength,
        ValueAndTag,
        TextLength,
        Nothing,
    }

    /// <summary>Where the next read goes. Empty once the attributes are complete, or can no longer become so.</summary>
    public ArraySegment<byte> Next => new(_bytes, _length, _awaiting == Awaiting.Nothing ? 0 : _wanted - _length);

    public ArraySegment<byte> Collected => new(_bytes, 0, _length);

    public void Advance(int count)
    {
        _length += count;
        if (count == 0)
            _awaiting = Awaiting.Nothing;
        else if (_length == _wanted)
            Step();
    }

    private void Step()
    {
        switch (_awaiting)
        {
            case Awaiting.NameLength:
                Expect(Awaiting.ValueLength, Framing.ReadLength(_bytes, _length - 2) + 2);
                break;
            case Awaiting.ValueLength:
                Expect(Awaiting.ValueAndTag, Framing.ReadLength(_bytes, _length - 2) + 1);
                break;
            case Awaiting.ValueAndTag when Framing.LacksOuterLength(_bytes, _record):
                Expect(Awaiting.TextLength, 1);
                break;
            case Awaiting.TextLength:
                Expect(Awaiting.Tag, Framing.ReadLength(_bytes, _length - 2) + 1);
                break;
            default:
                _record = _length - 1;
                if (_bytes[_record] == Framing.EndOfAttributes)
                    _awaiting = Awaiting.Nothing;
                else if (_bytes[_record] <= Framing.LastDelimiter)
                    Expect(Awaiting.Tag, 1);
                else
                    Expect(Awaiting.NameLength, 2);
                break;
        }
    }

    // Reading stops once the limit is passed, and the scanner then reports it.
    private void Expect(Awaiting part, int count)
    {
        _awaiting = _length > options.MaxAttributeBytes ? Awaiting.Nothing : part;
        _wanted = _length + count;
        if (_wanted > _bytes.Length)
        {
            Array.Resize(
                ref _bytes,
                (int)Math.Max(_wanted, Math.Min(2L * _bytes.Length, options.MaxAttributeBytes + (long)ushort.MaxValue))
            );
        }
    }
}

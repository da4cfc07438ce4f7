using System.Buffers;
using System.Buffers.Binary;
using System.Text;
using TypedIpp.Core.Text;
using TypedIpp.Wire;

namespace TypedIpp.Messages;

/// <summary>Writes a message's header and attributes. What was received and not changed is copied as it came.</summary>
internal ref struct MessageWriter(IBufferWriter<byte> output, Charset charset)
{
    // Beyond any real message, and reached quickly by a collection that contains itself.
    private const int DeepestNesting = 256;

    private Span<byte> _room;
    private int _used;
    private string _attribute = "";

    public static void Write(IppMessage message, IBufferWriter<byte> output)
    {
        var groups = message.GroupList;
        var writer = new MessageWriter(output, Charset.Of(groups.Count > 0 ? groups[0].Attributes : null));
        var header = writer.Take(Framing.HeaderLength);
        header[0] = message.Version.Major;
        header[1] = message.Version.Minor;
        BinaryPrimitives.WriteUInt16BigEndian(header.Slice(2), (ushort)message.Code);
        BinaryPrimitives.WriteInt32BigEndian(header.Slice(4), message.RequestId);

        foreach (var group in groups)
        {
            writer.Take(1)[0] = (byte)group.Tag;
            writer.WriteAll(group.Attributes, depth: 0);
        }

        writer.Take(1)[0] = Framing.EndOfAttributes;
        output.Advance(writer._used);
    }

    /// <summary>The bytes that a built value would have on the wire.</summary>
    public static byte[] ContentOf(IppValue value)
    {
        if (value.Tag is IppTag.Collection or IppTag.None)
            return [];

        using var buffer = new PooledBuffer();
        var writer = new MessageWriter(buffer, Charset.Utf8);
        writer.WriteContent(value);
        buffer.Advance(writer._used);
        return buffer.Written.AsSpan(2).ToArray();
    }

    private void WriteAll(IppAttributeCollection attributes, int depth)
    {
        if (depth > DeepestNesting)
            throw Unwritable($"nests more than {DeepestNesting} collections deep, or contains itself");

        for (var i = 0; i < attributes.Count; i++)
        {
            if (
                attributes.TryGetReceived(i, asMember: depth > 0, out var wire, out var received)
                && wire.Charset.Name == charset.Name
            )
            {
                received.CopyTo(Take(received.Length));
            }
            else
            {
                WriteAttribute(attributes[i], depth);
            }
        }
    }

    private void WriteAttribute(IppAttribute attribute, int depth)
    {
        _attribute = attribute.Name;
        var values = attribute.ValueArray;
        if (values.Length == 0)
            throw Unwritable("has no values");

        if (depth > 0)
        {
            WriteNamelessTag(Framing.MemberName);
            WriteField(attribute.Name, Charset.Utf8);
        }

        for (var i = 0; i < values.Length; i++)
        {
            if (i == 0 && depth == 0)
            {
                Take(1)[0] = (byte)values[i].Tag;
                WriteField(attribute.Name, Charset.Utf8);
            }
            else
            {
                WriteNamelessTag((byte)values[i].Tag);
            }

            if (values[i].AsCollection() is not { } members)
            {
                WriteContent(values[i]);
                continue;
            }

            TakeField(0);
            WriteAll(members, depth + 1);
            WriteNamelessTag(Framing.EndCollection);
            TakeField(0);
        }
    }

    private void WriteContent(in IppValue value)
    {
        switch (value.Content)
        {
            case null:
                WriteNumbers(value);
                break;
            case string text:
                WriteField(text, WireBuffer.UsesCharset(value.Tag) ? charset : Charset.Utf8);
                break;
            case LocalizedText localized:
                WriteLocalized(localized.Text, localized.Language);
                break;
            case WireBuffer wire
                when wire.Charset.Name != charset.Name
                    && WireBuffer.UsesCharset(value.Tag)
                    && value.AsString() is { } text:
                if (value.Language is { } language)
                    WriteLocalized(text, language);
                else
                    WriteField(text, charset);
                break;
            default:
                value.Bytes.CopyTo(TakeField(value.Bytes.Length));
                break;
        }
    }

    private void WriteNumbers(in IppValue value)
    {
        var (first, second, unit) = value.Numbers;
        var field = TakeField(
            value.Tag switch
            {
                IppTag.Integer or IppTag.Enum => 4,
                IppTag.Boolean => 1,
                IppTag.RangeOfInteger => 8,
                IppTag.Resolution => 9,
                _ => 0,
            }
        );

        if (field.Length == 1)
            field[0] = (byte)first;
        if (field.Length >= 4)
            BinaryPrimitives.WriteInt32BigEndian(field, first);
        if (field.Length >= 8)
            BinaryPrimitives.WriteInt32BigEndian(field.Slice(4), second);
        if (field.Length == 9)
            field[8] = unit;
    }

    private void WriteLocalized(string text, string language)
    {
        BinaryPrimitives.WriteInt16BigEndian(
            Take(2),
            CheckLength(Measure(language, Charset.Utf8) + Measure(text, charset) + 4L)
        );
        WriteField(language, Charset.Utf8);
        WriteField(text, charset);
    }

    private void WriteField(string text, Charset target)
    {
        var field = TakeField(Measure(text, target));
#if NET
        target.Strict.GetBytes(text, field);
#else
        var scratch = ArrayPool<byte>.Shared.Rent(field.Length);
        scratch.AsSpan(0, target.Strict.GetBytes(text, 0, text.Length, scratch, 0)).CopyTo(field);
        ArrayPool<byte>.Shared.Return(scratch);
#endif
    }

    private readonly int Measure(string text, Charset target)
    {
        try
        {
            return target.Strict.GetByteCount(text);
        }
        catch (EncoderFallbackException)
        {
            throw Unwritable($"has a character that the charset {Wording.Quote(target.Name)} cannot hold");
        }
    }

    private void WriteNamelessTag(byte tag)
    {
        var bytes = Take(3);
        (bytes[0], bytes[1], bytes[2]) = (tag, 0, 0);
    }

    /// <summary>Writes a length, and returns the room for that many bytes.</summary>
    private Span<byte> TakeField(int length)
    {
        var field = Take(CheckLength(length) + 2);
        BinaryPrimitives.WriteInt16BigEndian(field, (short)length);
        return field.Slice(2);
    }

    private readonly short CheckLength(long length) =>
        length <= Framing.LongestField
            ? (short)length
            : throw Unwritable(
                $"has {Wording.Number(length)} octets, and the wire carries at most {Framing.LongestField}"
            );

    private Span<byte> Take(int count)
    {
        if (_room.Length - _used < count)
        {
            if (_used > 0)
                output.Advance(_used);
            _room = output.GetSpan(count);
            _used = 0;
        }

        _used += count;
        return _room.Slice(_used - count, count);
    }

    private readonly InvalidOperationException Unwritable(string problem) =>
        new($"{Wording.Quote(_attribute)} cannot be encoded: it {problem}.");
}

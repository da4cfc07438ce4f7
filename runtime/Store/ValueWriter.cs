using System.Buffers.Binary;
using TypedIpp.Wire;

namespace TypedIpp;

/// <summary>Writes the content of one value that is not a collection (RFC 8010 §3.9).</summary>
internal static class ValueWriter
{
    /// <summary>The bytes that a built value would have on the wire.</summary>
    public static byte[] ToBytes(IppValue value)
    {
        if (value.Tag is IppTag.Collection or IppTag.None)
            return [];

        using var buffer = new PooledBuffer();
        var writer = new FieldWriter(buffer, Charset.Utf8);
        Write(ref writer, value);
        writer.Finish();
        return buffer.Written.AsSpan(Framing.LengthSize).ToArray();
    }

    /// <summary>Writes the value's length and its bytes.</summary>
    public static void Write(ref FieldWriter writer, in IppValue value)
    {
        switch (value.Content)
        {
            case null:
                WriteInline(ref writer, value);
                break;
            case string text:
                var charset = value.Tag.UsesCharset() ? writer.Charset : Charset.Utf8;
                writer.WriteField(text, charset);
                break;
            case LocalizedText localized:
                writer.WriteFieldWithLanguage(localized.Text, localized.Language);
                break;
            case WireBuffer wire:
                WriteReceived(ref writer, value, wire.Charset);
                break;
        }
    }

    private static void WriteInline(ref FieldWriter writer, in IppValue value)
    {
        switch (value.Tag)
        {
            case IppTag.Integer or IppTag.Enum:
                var integer = writer.TakeField(ValueLengths.Integer);
                BinaryPrimitives.WriteInt32BigEndian(integer, value.FirstNumber);
                break;
            case IppTag.Boolean:
                var boolean = writer.TakeField(ValueLengths.Boolean);
                boolean[0] = (byte)value.FirstNumber;
                break;
            case IppTag.RangeOfInteger:
                var range = writer.TakeField(ValueLengths.Range);
                WriteBothNumbers(range, value);
                break;
            case IppTag.Resolution:
                var resolution = writer.TakeField(ValueLengths.Resolution);
                WriteBothNumbers(resolution, value);
                resolution[ValueLengths.Resolution - 1] = value.Unit;
                break;
            default:
                // An out-of-band value is all in its tag.
                writer.WriteEmptyField();
                break;
        }
    }

    private static void WriteBothNumbers(Span<byte> field, in IppValue value)
    {
        BinaryPrimitives.WriteInt32BigEndian(field, value.FirstNumber);
        BinaryPrimitives.WriteInt32BigEndian(field.Slice(ValueLengths.Integer), value.SecondNumber);
    }

    /// <summary>Copies the bytes, unless they are readable text that has to change its charset.</summary>
    private static void WriteReceived(ref FieldWriter writer, in IppValue value, Charset source)
    {
        var changesCharset = source.Name != writer.Charset.Name && value.Tag.UsesCharset();
        if (changesCharset && value.AsString() is { } text)
        {
            if (value.Language is { } language)
                writer.WriteFieldWithLanguage(text, language);
            else
                writer.WriteField(text, writer.Charset);

            return;
        }

        var bytes = value.Bytes;
        bytes.CopyTo(writer.TakeField(bytes.Length));
    }
}

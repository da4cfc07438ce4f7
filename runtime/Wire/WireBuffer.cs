using System.Text;

namespace TypedIpp.Wire;

/// <summary>Received bytes, and the charset of the text in them.</summary>
internal sealed class WireBuffer(byte[] bytes)
{
    public byte[] Bytes { get; } = bytes;

    /// <summary>False for the bytes of a single value that the caller built.</summary>
    public bool IsMessage { get; init; }

    public Charset Charset { get; set; } = Charset.Utf8;

    public static bool UsesCharset(IppTag tag) => tag is IppTag.Text or IppTag.Name || HasLanguage(tag);

    public static bool HasLanguage(IppTag tag) => tag is IppTag.TextWithLanguage or IppTag.NameWithLanguage;

    /// <summary>Finds the text in <c>language-length(2) language text-length(2) text</c>. Returns -1 if the lengths do not add up.</summary>
    public static int TextOffset(ReadOnlySpan<byte> value)
    {
        var offset = value.Length < 4 ? int.MaxValue : ((value[0] << 8) | value[1]) + 4;
        return offset <= value.Length && ((value[offset - 2] << 8) | value[offset - 1]) == value.Length - offset
            ? offset
            : -1;
    }

    public string? Text(IppTag tag, int offset, int length)
    {
        if (HasLanguage(tag))
        {
            var skipped = TextOffset(Bytes.AsSpan(offset, length));
            return skipped < 0 ? null : Decode(offset + skipped, length - skipped);
        }

        return tag is IppTag.Text or IppTag.Name ? Decode(offset, length)
            : IppValue.IsString(tag) || tag == IppTag.OctetString ? Utf8(offset, length)
            : null;
    }

    public string? Language(IppTag tag, int offset, int length) =>
        HasLanguage(tag) && TextOffset(Bytes.AsSpan(offset, length)) is > 0 and var text
            ? Encoding.UTF8.GetString(Bytes, offset + 2, text - 4)
            : null;

    public string Utf8(int offset, int length)
    {
#if NET
        // Nearly all text is ASCII, which is widened in one pass.
        var widened = string.Create(length, (Bytes, offset), static (text, from) =>
        {
            if (
                Ascii.ToUtf16(from.Bytes.AsSpan(from.offset, text.Length), text, out _)
                != System.Buffers.OperationStatus.Done
            )
            {
                text[0] = char.MaxValue;
            }
        });
        if (widened is not [char.MaxValue, ..])
            return widened;
#endif
        return Encoding.UTF8.GetString(Bytes, offset, length);
    }

    private string? Decode(int offset, int length)
    {
        if (Charset == Charset.Utf8)
            return Utf8(offset, length);
        if (Charset.Forgiving is { } encoding)
            return encoding.GetString(Bytes, offset, length);

        var text = Encoding.UTF8.GetString(Bytes, offset, length);
        return text.All(character => character <= '~') ? text : null;
    }
}

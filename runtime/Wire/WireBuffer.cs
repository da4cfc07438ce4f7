using System.Text;

namespace TypedIpp.Wire;

/// <summary>Received bytes, and the charset of the text in them.</summary>
internal sealed class WireBuffer(byte[] bytes)
{
    public byte[] Bytes { get; } = bytes;

    /// <summary>False for the bytes of a single value that the caller built.</summary>
    public bool IsMessage { get; init; }

    public Charset Charset { get; set; } = Charset.Utf8;

    /// <summary>The text of a value, or null if its syntax has none or the text cannot be read.</summary>
    public string? ReadText(IppTag tag, int offset, int length)
    {
        if (tag is IppTag.Keyword or IppTag.MimeMediaType)
            return ReadWord(offset, length);
        if (tag.HasLanguage())
            return ReadTextAfterLanguage(offset, length);
        if (tag.UsesCharset())
            return ReadInCharset(offset, length);
        if (tag.IsString() || tag == IppTag.OctetString)
            return ReadUtf8(offset, length);

        return null;
    }

    /// <summary>The language of a well-formed with-language value, or null.</summary>
    public string? ReadLanguage(IppTag tag, int offset, int length)
    {
        if (!tag.HasLanguage())
            return null;
        if (!WithLanguage.TryFindText(Bytes.AsSpan(offset, length), out var textOffset))
            return null;

        var languageLength = textOffset - WithLanguage.Overhead;
        return Encoding.UTF8.GetString(Bytes, offset + Framing.LengthSize, languageLength);
    }

    /// <summary>A name or a keyword, which is likely to have been read before.</summary>
    public string ReadWord(int offset, int length) =>
#if NET
        RecentWords.Read(this, offset, length);
#else
        ReadUtf8(offset, length);
#endif

    public string ReadUtf8(int offset, int length)
    {
#if NET
        // Nearly all text is ASCII, which is widened in one pass.
        var ascii = TryReadAscii(offset, length);
        if (ascii is not null)
            return ascii;
#endif
        return Encoding.UTF8.GetString(Bytes, offset, length);
    }

#if NET
    private string? TryReadAscii(int offset, int length)
    {
        // The callback cannot return a result, so it reports failure by starting the text with this character.
        const char NotAscii = char.MaxValue;

        var widened = string.Create(length, (Bytes, Offset: offset), static (text, source) =>
        {
            var ascii = source.Bytes.AsSpan(source.Offset, text.Length);
            var status = Ascii.ToUtf16(ascii, text, out _);
            if (status != System.Buffers.OperationStatus.Done)
                text[0] = NotAscii;
        });
        return widened.StartsWith(NotAscii) ? null : widened;
    }
#endif

    private string? ReadTextAfterLanguage(int offset, int length)
    {
        if (!WithLanguage.TryFindText(Bytes.AsSpan(offset, length), out var textOffset))
            return null;

        return ReadInCharset(offset + textOffset, length - textOffset);
    }

    private string? ReadInCharset(int offset, int length)
    {
        if (Charset == Charset.Utf8)
            return ReadUtf8(offset, length);
        if (Charset.Forgiving is { } encoding)
            return encoding.GetString(Bytes, offset, length);

        // In a charset that .NET does not know, only ASCII can be trusted.
        var text = Encoding.UTF8.GetString(Bytes, offset, length);
        var isAscii = text.All(character => character <= '~');
        return isAscii ? text : null;
    }
}

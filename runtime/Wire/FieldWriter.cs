using System.Buffers;
using System.Buffers.Binary;
using System.Text;
using TypedIpp.Core.Text;

namespace TypedIpp.Wire;

/// <summary>
/// Writes the parts of records. A field is a name or a value, with its length in front. The writer keeps track of its
/// place, so pass it by <c>ref</c>.
/// </summary>
internal ref struct FieldWriter(IBufferWriter<byte> output, Charset charset)
{
    // The span that the output last gave, and how much of it is filled.
    private Span<byte> _room;
    private int _used;

    /// <summary>The charset of the message's text and name values.</summary>
    public readonly Charset Charset => charset;

    /// <summary>The attribute that an exception names. Null for a value on its own.</summary>
    public string? AttributeName { get; set; }

    public void WriteTag(byte tag) => Take(Framing.TagSize)[0] = tag;

    /// <summary>Writes a tag, and a name length of zero.</summary>
    public void WriteNamelessTag(byte tag)
    {
        var bytes = Take(Framing.TagSize + Framing.LengthSize);
        bytes[0] = tag;
        BinaryPrimitives.WriteInt16BigEndian(bytes.Slice(Framing.TagSize), 0);
    }

    public void WriteEmptyField() => TakeField(0);

    public void WriteField(string text, Charset target)
    {
        var field = TakeField(Measure(text, target));
#if NET
        target.Strict.GetBytes(text, field);
#else
        var scratch = ArrayPool<byte>.Shared.Rent(field.Length);
        var length = target.Strict.GetBytes(text, 0, text.Length, scratch, 0);
        scratch.AsSpan(0, length).CopyTo(field);
        ArrayPool<byte>.Shared.Return(scratch);
#endif
    }

    /// <summary>Writes a field that holds two fields: see <see cref="WithLanguage"/>.</summary>
    public void WriteFieldWithLanguage(string text, string language)
    {
        var outerLength = Take(Framing.LengthSize);
        var contentLength = Measure(language, Charset.Utf8) + Measure(text, charset);
        var length = CheckLength((long)contentLength + WithLanguage.Overhead);
        BinaryPrimitives.WriteInt16BigEndian(outerLength, length);
        WriteField(language, Charset.Utf8);
        WriteField(text, charset);
    }

    /// <summary>Writes a length, and returns the room for that many bytes.</summary>
    public Span<byte> TakeField(int length)
    {
        var checkedLength = CheckLength(length);
        var field = Take(Framing.LengthSize + checkedLength);
        BinaryPrimitives.WriteInt16BigEndian(field, checkedLength);
        return field.Slice(Framing.LengthSize);
    }

    /// <summary>Returns the room for the next bytes, which the caller must fill before it writes more.</summary>
    public Span<byte> Take(int count)
    {
        if (_room.Length - _used < count)
        {
            if (_used > 0)
                output.Advance(_used);

            _room = output.GetSpan(count);
            _used = 0;
        }

        var taken = _room.Slice(_used, count);
        _used += count;
        return taken;
    }

    /// <summary>Hands the last bytes to the output. Nothing may be written after this.</summary>
    public readonly void Finish() => output.Advance(_used);

    public readonly InvalidOperationException Unwritable(string problem)
    {
        var subject = AttributeName is null ? "The value" : Wording.Quote(AttributeName);
        return new InvalidOperationException($"{subject} cannot be encoded: it {problem}.");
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

    private readonly short CheckLength(long length)
    {
        if (length > Framing.LongestField)
            throw TooLong(length);

        return (short)length;
    }

    private readonly InvalidOperationException TooLong(long length) =>
        Unwritable($"has {Wording.Number(length)} octets, and the wire carries at most {Framing.LongestField}");
}

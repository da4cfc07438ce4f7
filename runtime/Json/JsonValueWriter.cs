#if NET
using System.Text;
using System.Text.Json;
using TypedIpp.Core.Protocol;
using TypedIpp.Wire;

namespace TypedIpp.Json;

/// <summary>Writes one value that is not a collection. It gets its tag unless it reads back the same without.</summary>
internal static class JsonValueWriter
{
    public static void Write(Utf8JsonWriter writer, IppValue value, JsonField? field, JsonPlace place)
    {
        var text = ExactTextOf(value, place);
        var hasContent = text is not null || IsExactNumberOrTime(value);
        if (hasContent && field is not null && ReadsBack(value, text, field))
        {
            WriteContent(writer, value, text, field.Enums);
            return;
        }

        writer.WriteStartObject();
        writer.WriteString(JsonKeys.Tag, JsonTags.Spell(value.Tag));
        if (hasContent)
        {
            // An explicit enum is a number, so that it needs no table.
            writer.WritePropertyName(JsonKeys.Value);
            WriteContent(writer, value, text, enums: default);
            if (value.Language is { } language)
                writer.WriteString(JsonKeys.Language, language);
        }
        else if (value.Received is { } wire)
        {
            writer.WriteString(JsonKeys.Hex, Convert.ToHexString(value.Bytes));
            if (value.Tag.UsesCharset() && wire.Charset != Charset.Utf8)
                writer.WriteString(JsonKeys.Charset, wire.Charset.Name);
        }

        writer.WriteEndObject();
    }

    /// <summary>Refuses half of a surrogate pair, which the JSON writer would replace without a word.</summary>
    public static string RequireUnicode(string text, JsonPlace place) =>
        Encode(text, Charset.Utf8) is null ? throw place.Fault("is not valid Unicode") : text;

    private static bool ReadsBack(IppValue value, string? text, JsonField field)
    {
        if (value.Tag.HasLanguage())
            return false;

        var kind = value.Kind;
        if (text is not null)
        {
            var couldBeMisread = field.Syntax.Allows(Kind.Keyword) && field.Keywords.CouldMisread(text);
            return !couldBeMisread && field.KindOfString(text) == kind;
        }

        return kind switch
        {
            Kind.Enum when field.Enums.NameOf(value.FirstNumber) is not null => field.Syntax.Allows(kind),
            Kind.Integer or Kind.Enum => field.KindOfNumber == kind,
            Kind.RangeOfInteger or Kind.Resolution => field.KindOfObject == kind,
            _ => field.Syntax.Allows(kind),
        };
    }

    private static void WriteContent(Utf8JsonWriter writer, IppValue value, string? text, JsonEnums enums)
    {
        switch (value.Tag)
        {
            case IppTag.Integer:
                writer.WriteNumberValue(value.FirstNumber);
                break;
            case IppTag.Enum:
                enums.Write(writer, value.FirstNumber);
                break;
            case IppTag.Boolean:
                writer.WriteBooleanValue(value.AsBoolean()!.Value);
                break;
            case IppTag.RangeOfInteger:
                JsonNumbers.Write(writer, value.AsRange()!.Value);
                break;
            case IppTag.Resolution:
                JsonNumbers.Write(writer, value.AsResolution()!.Value);
                break;
            case IppTag.DateTime:
                writer.WriteStringValue(value.AsDateTime()!.Value);
                break;
            default:
                writer.WriteStringValue(text);
                break;
        }
    }

    private static bool IsExactNumberOrTime(IppValue value)
    {
        if (value.IsInline)
            return value.OutOfBand is null;

        return value.AsDateTime() is { } time && value.Bytes.SequenceEqual(WireDateTime.Write(time));
    }

    /// <summary>The value's text, unless that would encode to other bytes than the value has.</summary>
    private static string? ExactTextOf(IppValue value, JsonPlace place)
    {
        if (value.AsString() is not { } text)
            return null;

        if (value.Received is not { } wire)
        {
            RequireUnicode(value.Language ?? "", place);
            return RequireUnicode(text, place);
        }

        if (value.Tag == IppTag.OctetString && text.Any(char.IsControl))
            return null;

        var bytes = value.Bytes;
        if (value.Language is { } language)
        {
            WithLanguage.TryFindText(bytes, out var textOffset);
            var languageBytes = bytes[Framing.LengthSize..(textOffset - Framing.LengthSize)];
            if (!EncodesTo(languageBytes, language, Charset.Utf8))
                return null;

            bytes = bytes[textOffset..];
        }

        var charset = value.Tag.UsesCharset() ? wire.Charset : Charset.Utf8;
        return EncodesTo(bytes, text, charset) ? text : null;
    }

    private static bool EncodesTo(ReadOnlySpan<byte> bytes, string text, Charset charset) =>
        Encode(text, charset) is { } encoded && bytes.SequenceEqual(encoded);

    private static byte[]? Encode(string text, Charset charset)
    {
        try
        {
            return charset.Strict.GetBytes(text);
        }
        catch (EncoderFallbackException)
        {
            return null;
        }
    }
}
#endif

using System.Text;
using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Text;
using TypedIpp.Wire;

namespace TypedIpp.Validation;

/// <summary>Shows a real value that is not a collection to the evaluator, with any defect in its bytes.</summary>
internal static class StoredValues
{
    private const int MostBytesShown = 16;

    public static KnownValue Describe(IppValue value)
    {
        if (value.IsInline)
            return DescribeInline(value);
        if (value.Received is { } wire)
            return DescribeBytes(value, wire.Charset);

        return DescribeBuiltString(value);
    }

    private static KnownValue DescribeInline(IppValue value) =>
        new(value.Kind)
        {
            Lower = value.FirstNumber,
            Upper = value.SecondNumber,
            Units = value.Tag == IppTag.Resolution ? value.Unit : null,
        };

    private static KnownValue DescribeBuiltString(IppValue value)
    {
        var text = value.AsString() ?? "";
        return new KnownValue(value.Kind)
        {
            Text = text,
            Language = value.Language,
            IsEcho = value.Source == TextSource.Echo,
            IsImplicitName = value.Source == TextSource.ImplicitName,
            Octets = Encoding.UTF8.GetByteCount(text),
        };
    }

    private static KnownValue DescribeBytes(IppValue value, Charset charset)
    {
        var isDateTime = value.AsDateTime() is not null;
        return new KnownValue(value.Kind)
        {
            Text = isDateTime ? ValueFormatter.Format(value) : value.AsString(),
            Language = value.Language,
            IsEcho = value.Source == TextSource.Echo,
            Octets = TextBytes(value).Length,
            Defect = DefectOf(value, charset),
        };
    }

    /// <summary>A value's bytes, without the language and the lengths of a well-formed with-language value.</summary>
    private static ReadOnlySpan<byte> TextBytes(IppValue value)
    {
        if (value.Tag.HasLanguage() && WithLanguage.TryFindText(value.Bytes, out var textOffset))
            return value.Bytes.Slice(textOffset);

        return value.Bytes;
    }

    private static string? DefectOf(IppValue value, Charset charset)
    {
        // A well-formed out-of-band value or number would be inline, and not held as bytes.
        if (value.OutOfBand is not null)
            return $"is '{value.Kind.Spelling()}', yet has content";
        if (IsNumeric(value.Tag))
            return $"holds {Show(value)}, which is no {value.Kind.Spelling()}";

        if (value.Tag == IppTag.DateTime && !IsValidDateTime(value))
            return $"holds {Show(value)}, which is no valid dateTime";
        if (value.Tag.HasLanguage() && !WithLanguage.TryFindText(value.Bytes, out _))
            return "has a language and a text whose lengths do not add up";
        if (value.Tag.UsesCharset() && !CanBeRead(TextBytes(value), charset))
            return $"has bytes that cannot be read as {Wording.Quote(charset.Name)}";

        return null;
    }

    private static bool IsNumeric(IppTag tag) =>
        tag is IppTag.Integer or IppTag.Enum or IppTag.Boolean or IppTag.RangeOfInteger or IppTag.Resolution;

    // Reading forgives an offset of zero that has no sign, but validation does not.
    public static bool IsValidDateTime(IppValue value) =>
        value.AsDateTime() is not null && WireDateTime.HasSign(value.Bytes);

    private static string Show(IppValue value)
    {
        var length = value.Bytes.Length;
        if (length is > 0 and <= MostBytesShown)
            return ValueFormatter.Hexadecimal(value);

        return $"{Wording.Number(length)} bytes";
    }

    private static bool CanBeRead(ReadOnlySpan<byte> text, Charset charset)
    {
        try
        {
            _ = charset.Strict.GetCharCount(text.ToArray());
            return true;
        }
        catch (DecoderFallbackException)
        {
            return false;
        }
    }
}

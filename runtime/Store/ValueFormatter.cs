using System.Globalization;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;

namespace TypedIpp;

/// <summary>Writes values and attributes for people to read.</summary>
internal static class ValueFormatter
{
    private const string DateTimeFormat = "yyyy-MM-dd'T'HH:mm:ss.FK";

    /// <summary>Where the attribute's field is known, an enum shows by its name.</summary>
    public static string Format(IppValue value, Field? field = null, int depth = 0)
    {
        if (value.OutOfBand is not null)
            return value.Kind.Spelling();
        if (value.AsCollection() is { } members)
            return FormatCollection(members, field?.Members, depth);

        return FormatEnum(value, field) ?? FormatNumberOrTime(value) ?? FormatText(value) ?? Hexadecimal(value);
    }

    public static string Format(IppAttribute attribute, Field? field = null, int depth = 0) =>
        Wording.Printable(attribute.Name) + "=" + FormatValues(attribute, field, depth);

    public static string Format(IppAttributeCollection attributes, Shape? shape = null, int depth = 0)
    {
        var formatted = attributes.Select(attribute => Format(attribute, shape?.Find(attribute.Name), depth));
        return string.Join(" ", formatted);
    }

    public static string FormatValues(IppAttribute attribute, Field? field, int depth = 0)
    {
        if (attribute.IsSecret && attribute.OutOfBand is null)
            return Masking.Mask;

        var values = attribute.Values.Select(value => Format(value, field, depth));
        return string.Join(",", values);
    }

    /// <summary>The value's bytes, as <c>&lt;00FF&gt;</c>.</summary>
    public static string Hexadecimal(IppValue value)
    {
        var digits = value.GetBytes().Select(octet => octet.ToString("X2", CultureInfo.InvariantCulture));
        return "<" + string.Concat(digits) + ">";
    }

    private static string FormatCollection(IppAttributeCollection members, Shape? shape, int depth)
    {
        if (depth > Limits.DeepestNesting)
            return "{...}";

        return "{" + Format(members, shape, depth + 1) + "}";
    }

    private static string? FormatEnum(IppValue value, Field? field)
    {
        if (value.Tag != IppTag.Enum || value.AsInteger() is not { } number)
            return null;

        return field?.Values?.NameOf(number);
    }

    /// <summary>Null for any other syntax, and for a malformed value.</summary>
    private static string? FormatNumberOrTime(IppValue value) =>
        value.Tag switch
        {
            IppTag.Integer or IppTag.Enum when value.AsInteger() is { } number => Wording.Number(number),
            IppTag.Boolean when value.AsBoolean() is { } truth => truth ? "true" : "false",
            IppTag.RangeOfInteger => value.AsRange()?.ToString(),
            IppTag.Resolution => value.AsResolution()?.ToString(),
            IppTag.DateTime => value.AsDateTime()?.ToString(DateTimeFormat, CultureInfo.InvariantCulture),
            _ => null,
        };

    /// <summary>Null for a value that has no text, and for an octetString that is not plain ASCII.</summary>
    private static string? FormatText(IppValue value)
    {
        var text = value.AsString();
        if (text is null)
            return null;
        if (value.Tag == IppTag.OctetString && !text.All(IsPrintableAscii))
            return null;

        text = Masking.WithoutPassword(text);
        if (value.Language is { } language)
            return Wording.Printable($"{text} [{language}]");

        return Wording.Printable(text);
    }

    private static bool IsPrintableAscii(char character) => character is >= ' ' and <= '~';
}

using System.Globalization;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Text;

namespace TypedIpp;

/// <summary>Writes values and attributes for people to read.</summary>
internal static class ValueFormatter
{
    public static string Format(IppValue value, int depth = 0) =>
        value.Tag switch
        {
            _ when value.OutOfBand is not null => value.Kind.Spelling(),
            IppTag.Collection =>
                $"{{{(depth > Limits.DeepestNesting ? "..." : Format(value.AsCollection()!, depth + 1))}}}",
            IppTag.Integer or IppTag.Enum when value.AsInteger() is { } number => Wording.Number(number),
            IppTag.Boolean when value.AsBoolean() is { } truth => truth ? "true" : "false",
            IppTag.RangeOfInteger when value.AsRange() is { } range => range.ToString(),
            IppTag.Resolution when value.AsResolution() is { } resolution => resolution.ToString(),
            IppTag.DateTime when value.AsDateTime() is { } time => time.ToString(
                "yyyy-MM-dd'T'HH:mm:ss.FK",
                CultureInfo.InvariantCulture
            ),
            IppTag.OctetString when value.AsString()!.Any(character => character is < ' ' or > '~') => Hexadecimal(
                value
            ),
            _ when value.AsString() is { } text => Wording.Printable(
                value.Language is { } language ? $"{text} [{language}]" : text
            ),
            _ => Hexadecimal(value),
        };

    public static string Format(IppAttribute attribute, int depth = 0) =>
        $"{Wording.Printable(attribute.Name)}={string.Join(",", attribute.Values.Select(value => Format(value, depth)))}";

    public static string Format(IppAttributeCollection attributes, int depth = 0) =>
        string.Join(" ", attributes.Select(attribute => Format(attribute, depth)));

    public static string Hexadecimal(IppValue value) =>
        $"<{string.Concat(value.GetBytes().Select(octet => octet.ToString("X2", CultureInfo.InvariantCulture)))}>";
}

using System.Text;
using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Text;

namespace TypedIpp.Core.Profiles;

/// <summary>Reads the values of ATTR text that are one token long, which is all but collections.</summary>
internal static class ProfileValues
{
    private const string HexPrefix = "0x";
    private const int DigitsPerOctet = 2;

    /// <summary>Returns null if the token is no value of that syntax.</summary>
    public static KnownValue? Parse(Kind kind, Token token) =>
        kind switch
        {
            Kind.Integer => ParseNumber(kind, token.Text),
            Kind.Enum => ParseEnum(token.Text),
            Kind.Boolean => ParseBoolean(token),
            Kind.RangeOfInteger => ParsePair(kind, token.Text, '-'),
            Kind.Resolution => ParseResolution(token.Text),
            Kind.OctetString => new KnownValue(kind) { Text = ParseOctets(token) },
            _ => new KnownValue(kind) { Text = token.Text },
        };

    private static KnownValue? ParseNumber(Kind kind, string text)
    {
        if (ParseInteger(text) is not { } number)
            return null;

        return KnownValue.Number(kind, number);
    }

    /// <summary>An enum is given by its number or by its name.</summary>
    private static KnownValue ParseEnum(string text)
    {
        return ParseNumber(Kind.Enum, text) ?? new KnownValue(Kind.Enum) { Text = text };
    }

    private static KnownValue? ParseBoolean(Token token)
    {
        if (token.Is("true"))
            return KnownValue.Number(Kind.Boolean, KnownValue.True);
        if (token.Is("false"))
            return KnownValue.Number(Kind.Boolean, KnownValue.False);

        return null;
    }

    private static KnownValue? ParseResolution(string text)
    {
        return ParseResolution(text, "dpi", ResolutionUnits.DotsPerInch)
            ?? ParseResolution(text, "dpcm", ResolutionUnits.DotsPerCentimetre);
    }

    private static KnownValue? ParseResolution(string text, string suffix, int units)
    {
        if (!text.EndsWith(suffix, StringComparison.Ordinal))
            return null;

        var numbers = text.Substring(0, text.Length - suffix.Length);
        var resolution = ParsePair(Kind.Resolution, numbers, 'x');
        if (resolution is null)
            return null;

        return resolution with
        {
            Units = units,
        };
    }

    /// <summary>Reads <c>1-5</c> or <c>300x600</c>, or one number for both.</summary>
    private static KnownValue? ParsePair(Kind kind, string text, char separator)
    {
        if (text.Length == 0)
            return null;

        // The search passes over the first character, which may be a minus sign.
        var split = text.IndexOf(separator, 1);
        if (split < 0)
            return ParseNumber(kind, text);

        var first = ParseInteger(text.Substring(0, split));
        var second = ParseInteger(text.Substring(split + 1));
        if (first is null || second is null)
            return null;

        return new KnownValue(kind) { Lower = first, Upper = second };
    }

    private static int? ParseInteger(string text)
    {
        if (text.StartsWith(HexPrefix, StringComparison.OrdinalIgnoreCase))
            return Integers.ParseHexOrNull(text.Substring(HexPrefix.Length));

        return Integers.ParseOrNull(text);
    }

    /// <summary>
    /// Reads <c>&lt;48656C&gt;</c>, or else text as UTF-8. The result has a character for each octet.
    /// </summary>
    private static string ParseOctets(Token token)
    {
        var octets = ParseHexOctets(token) ?? Encoding.UTF8.GetBytes(token.Text);
        return string.Concat(octets.Select(octet => (char)octet));
    }

    private static byte[]? ParseHexOctets(Token token)
    {
        if (token.IsQuoted || token.Text is not ['<', .., '>'])
            return null;

        var digits = token.Text.Substring(1, token.Text.Length - 2);
        if (digits.Length % DigitsPerOctet != 0 || !digits.All(Uri.IsHexDigit))
            return null;

        var octets = new byte[digits.Length / DigitsPerOctet];
        for (var i = 0; i < octets.Length; i++)
        {
            var pair = digits.Substring(i * DigitsPerOctet, DigitsPerOctet);
            octets[i] = Convert.ToByte(pair, fromBase: 16);
        }

        return octets;
    }
}

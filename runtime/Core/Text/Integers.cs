using System.Globalization;

namespace TypedIpp.Core.Text;

/// <summary>Reads whole numbers in the same way in every culture.</summary>
internal static class Integers
{
    public static int Parse(string text)
    {
        return int.Parse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture);
    }

    public static int? ParseOrNull(string text) => ParseOrNull(text, NumberStyles.AllowLeadingSign);

    /// <summary>Reads hexadecimal digits that have no prefix.</summary>
    public static int? ParseHexOrNull(string digits) => ParseOrNull(digits, NumberStyles.AllowHexSpecifier);

    private static int? ParseOrNull(string text, NumberStyles style)
    {
        if (int.TryParse(text, style, CultureInfo.InvariantCulture, out var number))
            return number;

        return null;
    }
}

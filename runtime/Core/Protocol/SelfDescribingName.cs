using System.Globalization;

namespace TypedIpp.Core.Protocol;

/// <summary>A media name that holds its own size, such as <c>iso_a4_210x297mm</c> (PWG 5101.1 §5.1).</summary>
/// <param name="Prefix">The class and the size's name, such as <c>iso_a4</c>.</param>
/// <param name="Width">The first number.</param>
/// <param name="Length">The second number.</param>
/// <param name="IsInInches">Whether the numbers are inches. Otherwise they are millimetres.</param>
internal sealed record SelfDescribingName(string Prefix, decimal Width, decimal Length, bool IsInInches)
{
    private const string Inches = "in";
    private const string Millimetres = "mm";
    private const int UnitLength = 2;
    private const int HundredthsPerInch = 2540;
    private const int HundredthsPerMillimetre = 100;
    private const int LongestNumber = 12;

    /// <summary>The size in hundredths of a millimetre, which is IPP's unit of length.</summary>
    public (decimal Width, decimal Length) Hundredths
    {
        get
        {
            var scale = IsInInches ? HundredthsPerInch : HundredthsPerMillimetre;
            return (Width * scale, Length * scale);
        }
    }

    public static SelfDescribingName? Parse(string name)
    {
        var lastUnderscore = name.LastIndexOf('_');
        var hasThreeParts = lastUnderscore > name.IndexOf('_');
        if (!hasThreeParts)
            return null;

        var isInInches = name.EndsWith(Inches, StringComparison.Ordinal);
        if (!isInInches && !name.EndsWith(Millimetres, StringComparison.Ordinal))
            return null;

        var sizeStart = lastUnderscore + 1;
        var sizeEnd = name.Length - UnitLength;
        var size = name.Substring(sizeStart, sizeEnd - sizeStart);
        if (size.Split('x') is not [var widthText, var lengthText])
            return null;

        var width = ParseDimension(widthText);
        var length = ParseDimension(lengthText);
        if (width is null || length is null)
            return null;

        var prefix = name.Substring(0, lastUnderscore);
        return new SelfDescribingName(prefix, width.Value, length.Value, isInInches);
    }

    public bool IsAtLeast(SelfDescribingName other) =>
        Hundredths.Width >= other.Hundredths.Width && Hundredths.Length >= other.Hundredths.Length;

    /// <summary>The name as the grammar wants it: the shorter side first, and no needless zeros.</summary>
    public override string ToString()
    {
        var shorter = FormatDimension(Math.Min(Width, Length));
        var longer = FormatDimension(Math.Max(Width, Length));
        var unit = IsInInches ? Inches : Millimetres;
        return $"{Prefix}_{shorter}x{longer}{unit}";
    }

    private static string FormatDimension(decimal dimension) =>
        dimension.ToString("0.############", CultureInfo.InvariantCulture);

    private static decimal? ParseDimension(string text)
    {
        if (text.Length > LongestNumber)
            return null;

        var isNumber = decimal.TryParse(
            text,
            NumberStyles.AllowDecimalPoint,
            CultureInfo.InvariantCulture,
            out var number
        );
        if (!isNumber || number <= 0)
            return null;

        return number;
    }
}

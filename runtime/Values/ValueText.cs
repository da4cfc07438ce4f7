using TypedIpp.Core.Text;

namespace TypedIpp;

/// <summary>Reads ranges, resolutions, sizes and versions from text, in the same way in every culture.</summary>
internal static class ValueText
{
    // How a resolution in a unit that IPP does not define is written.
    private const string OtherUnitMark = " in unit ";

    public static IppRange? ToRange(string? text)
    {
        text = text?.Trim();
        if (text is null or "")
            return null;

        // A hyphen at the start is the first number's sign.
        var hyphen = text.IndexOf('-', 1);
        var lower = ToInteger(hyphen < 0 ? text : text.Substring(0, hyphen));
        var upper = hyphen < 0 ? lower : ToInteger(text.Substring(hyphen + 1));
        if (lower is null || upper is null)
            return null;

        return new IppRange(lower.Value, upper.Value);
    }

    public static IppResolution? ToResolution(string? text)
    {
        if (text is null)
            return null;

        text = text.Trim().ToLowerInvariant();
        if (Before("dpi", text) is { } perInch)
            return ToResolution(perInch, IppResolutionUnit.DotsPerInch);
        if (Before("dpcm", text) is { } perCentimetre)
            return ToResolution(perCentimetre, IppResolutionUnit.DotsPerCentimeter);
        if (text.Split([OtherUnitMark], StringSplitOptions.None) is [var dots, var unit] && ToByte(unit) is { } number)
            return ToResolution(dots, (IppResolutionUnit)number);

        return null;
    }

    public static IppMediaSize? ToMediaSize(string? text)
    {
        if (text is null)
            return null;

        // Bare dimensions are the last part of a self-describing name.
        text = text.Trim();
        var isName = text.Contains("_");
        return IppMediaSize.FromName(isName ? text : $"custom_size_{text}");
    }

    public static IppVersion? ToVersion(string? text)
    {
        if (text?.Split('.') is not [var majorText, var minorText])
            return null;
        if (ToByte(majorText) is not { } major || ToByte(minorText) is not { } minor)
            return null;

        return new IppVersion(major, minor);
    }

    /// <summary>What a <c>Parse</c> method throws.</summary>
    public static Exception Refusal(string? text, string expected)
    {
        if (text is null)
            return new ArgumentNullException(nameof(text));

        return new FormatException($"{Wording.Quote(text)} is not {expected}.");
    }

    /// <summary>Ends a <c>TryParse</c> method.</summary>
    public static bool TryTake<T>(T? parsed, out T result)
        where T : struct
    {
        result = parsed.GetValueOrDefault();
        return parsed.HasValue;
    }

    /// <summary>Compares as <see cref="IComparable"/> asks: null is less than any value.</summary>
    public static int CompareToObject<T>(T value, object? obj)
        where T : struct, IComparable<T>
    {
        if (obj is null)
            return 1;
        if (obj is not T other)
            throw new ArgumentException($"The object is not of the type {typeof(T).Name}.", nameof(obj));

        return value.CompareTo(other);
    }

    private static IppResolution? ToResolution(string dots, IppResolutionUnit unit) =>
        Array.ConvertAll(dots.Split('x'), ToInteger) switch
        {
            [{ } both] => new IppResolution(both, both, unit),
            [{ } crossFeed, { } feed] => new IppResolution(crossFeed, feed, unit),
            _ => null,
        };

    private static string? Before(string ending, string text) =>
        text.EndsWith(ending, StringComparison.Ordinal) ? text.Substring(0, text.Length - ending.Length) : null;

    private static int? ToInteger(string text) => Integers.ParseOrNull(text.Trim());

    private static byte? ToByte(string text)
    {
        if (ToInteger(text) is not { } number || number is < byte.MinValue or > byte.MaxValue)
            return null;

        return (byte)number;
    }
}

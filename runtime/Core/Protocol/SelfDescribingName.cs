using System.Globalization;

namespace TypedIpp.Core.Protocol;

/// <summary>A media name that holds its own size, such as <c>iso_a4_210x297mm</c> (PWG 5101.1 §5.1).</summary>
internal sealed record SelfDescribingName(string Prefix, decimal Width, decimal Length, bool IsInInches)
{
    private const int LongestNumber = 12;

    public (decimal Width, decimal Length) Hundredths =>
        IsInInches ? (Width * 2540, Length * 2540) : (Width * 100, Length * 100);

    public static SelfDescribingName? Parse(string name)
    {
        var last = name.LastIndexOf('_');
        var inInches = name.EndsWith("in", StringComparison.Ordinal);
        if (last <= name.IndexOf('_') || !(inInches || name.EndsWith("mm", StringComparison.Ordinal)))
            return null;

        return
            name.Substring(last + 1, name.Length - last - 3).Split('x') is [var first, var second]
            && ParseSide(first) is { } width
            && ParseSide(second) is { } length
            ? new SelfDescribingName(name.Substring(0, last), width, length, inInches)
            : null;
    }

    public bool IsAtLeast(SelfDescribingName other) =>
        Hundredths.Width >= other.Hundredths.Width && Hundredths.Length >= other.Hundredths.Length;

    /// <summary>The name as the grammar wants it: the shorter side first, and no needless zeros.</summary>
    public override string ToString() =>
        FormattableString.Invariant(
            $"{Prefix}_{Math.Min(Width, Length):0.############}x{Math.Max(Width, Length):0.############}{(IsInInches ? "in" : "mm")}"
        );

    private static decimal? ParseSide(string text) =>
        text.Length <= LongestNumber
        && decimal.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var side)
        && side > 0
            ? side
            : null;
}

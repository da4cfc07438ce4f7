using TypedIpp.Core.Protocol;

namespace TypedIpp.Core.Evaluation;

/// <summary>
/// Names such as <c>custom_min_3x5in</c> and <c>custom_max_8.5x14in</c> stand for every size between them
/// (PWG 5101.1 §5.1).
/// </summary>
internal static class CustomSizes
{
    public static bool Cover(KnownValue value, IReadOnlyList<KnownValue> offered)
    {
        var size = SizeNamedBy(value);
        if (size is null)
            return false;

        var limits = ListIndex.Of(offered)?.SizeLimits ?? offered;
        var offeredSizes = limits.Select(SizeNamedBy).OfType<SelfDescribingName>().ToArray();
        var isLargeEnough = offeredSizes.Where(IsMinimum).Any(minimum => size.IsAtLeast(minimum));
        var isSmallEnough = offeredSizes.Where(IsMaximum).Any(maximum => maximum.IsAtLeast(size));
        return isLargeEnough && isSmallEnough;
    }

    public static bool IsLimit(KnownValue value) =>
        SizeNamedBy(value) is { } size && (IsMinimum(size) || IsMaximum(size));

    private static SelfDescribingName? SizeNamedBy(KnownValue value)
    {
        if (value.Text is null)
            return null;

        return SelfDescribingName.Parse(value.Text);
    }

    public static bool IsMinimum(SelfDescribingName size) => size.Prefix.EndsWith("_min", StringComparison.Ordinal);

    public static bool IsMaximum(SelfDescribingName size) => size.Prefix.EndsWith("_max", StringComparison.Ordinal);
}

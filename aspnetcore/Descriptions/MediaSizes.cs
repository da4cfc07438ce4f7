using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;

namespace TypedIpp.AspNetCore.Descriptions;

/// <summary>Turns the names of media into values of "media-size", and back.</summary>
/// <param name="preferred">The names to try first for a size.</param>
/// <param name="registered">The names to try next.</param>
internal sealed class MediaSizes(string[] preferred, ValueSet? registered)
{
    public const string Size = "media-size";
    public const string SizeName = "media-size-name";

    private const string Width = "x-dimension";
    private const string Length = "y-dimension";

    /// <summary>Whether a name is one end of a range of custom sizes.</summary>
    public static bool IsLimit(IppValue name) =>
        Parse(name) is { } parsed && (CustomSizes.IsMinimum(parsed) || CustomSizes.IsMaximum(parsed));

    public static IppAttributeCollection? SizeOf(IppValue name)
    {
        if (SizeNames.SizeOf(name.AsString()) is not { } size)
            return null;

        return new() { { Width, size.Width }, { Length, size.Length } };
    }

    /// <summary>A size with ranges for each pair of a smallest and a largest custom size.</summary>
    public static IEnumerable<IppAttributeCollection> RangesIn(IppValue[] names)
    {
        var pairs = Limits(names, CustomSizes.IsMinimum).Zip(Limits(names, CustomSizes.IsMaximum));
        foreach (var (smallest, largest) in pairs)
        {
            yield return new()
            {
                { Width, new IppRange(smallest.Width, largest.Width) },
                { Length, new IppRange(smallest.Length, largest.Length) },
            };
        }
    }

    /// <summary>The name of a "media-col" value's size, or the two names of its range.</summary>
    public IEnumerable<IppValue> NamesOfEntry(IppAttributeCollection entry)
    {
        if (entry.TryGetFirst(SizeName, out var name))
            return [name];

        return entry.TryGetFirst(Size, out var size) ? NamesOfSize(size.AsCollection() ?? []) : [];
    }

    public IEnumerable<IppValue> NamesOfSize(IppAttributeCollection size)
    {
        if (Dimension(size, Width) is not { } width || Dimension(size, Length) is not { } length)
            return [];

        var smallest = new IppMediaSize(width.Lower, length.Lower);
        var largest = new IppMediaSize(width.Upper, length.Upper);
        if (smallest != largest)
            return [IppValue.FromKeyword($"custom_min_{smallest}"), IppValue.FromKeyword($"custom_max_{largest}")];

        var known = preferred.Concat(registered?.All.Select(value => value.Name) ?? []).Select(IppValue.FromKeyword);
        var fitting = known.Where(name => !IsLimit(name) && IppMediaSize.FromName(name.AsString()) == smallest);
        var label = smallest.ToString().Replace('.', '-');
        return [fitting.FirstOrDefault(IppValue.FromKeyword($"custom_{label}_{smallest}"))];
    }

    private static SelfDescribingName? Parse(IppValue name) => SelfDescribingName.Parse(name.AsString() ?? "");

    private static IEnumerable<IppMediaSize> Limits(IppValue[] names, Func<SelfDescribingName, bool> isWanted)
    {
        var limits = names.Where(name => Parse(name) is { } parsed && isWanted(parsed));
        return limits.Select(name => IppMediaSize.FromName(name.AsString())).OfType<IppMediaSize>();
    }

    private static IppRange? Dimension(IppAttributeCollection size, string name) =>
        size.TryGetFirst(name, out var value) ? value.AsRange() : null;
}

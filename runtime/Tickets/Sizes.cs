using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Rules;
using TypedIpp.Core.Schema;

namespace TypedIpp.Tickets;

/// <summary>Reads sizes from names and from dimensions, and finds the nearest one that a printer offers.</summary>
internal static class Sizes
{
    // Printers round dimensions differently, so a listed size within 2 mm in all is better than a custom one.
    private const int Tolerance = 200;
    private const decimal HundredthsPerMillimetre = 100;

    public static bool AreHeldBy(Field? field) => field?.Members?.Find(AttributeNames.XDimension) is not null;

    /// <summary>The size in a name, in an old name's successor, or in a pair of dimensions. Otherwise null.</summary>
    public static IppMediaSize? Of(IppValue value, Model model)
    {
        if (value.AsString() is { } name)
            return IppMediaSize.FromName(name) ?? IppMediaSize.FromName(SuccessorOf(name, model));
        if (BoundsOf(value) is { IsCustom: false } bounds)
            return new IppMediaSize(bounds.Width.Lower, bounds.Length.Lower);

        return null;
    }

    public static IppValue ToDimensions(IppMediaSize size) =>
        IppValue.FromCollection(
            new IppAttributeCollection
            {
                { AttributeNames.XDimension, size.Width },
                { AttributeNames.YDimension, size.Length },
            }
        );

    /// <summary>The name of a custom size (PWG 5101.1 §5.1).</summary>
    public static IppValue ToCustomName(IppMediaSize size)
    {
        var width = size.Width / HundredthsPerMillimetre;
        var length = size.Length / HundredthsPerMillimetre;
        return IppValue.FromKeyword(new SelfDescribingName("custom_size", width, length, IsInInches: false).ToString());
    }

    /// <summary>A value for each size and each range of sizes among the offers, the nearest first.</summary>
    public static IEnumerable<IppValue> ByNearness(IppMediaSize wanted, List<IppValue> offers, Model model)
    {
        var candidates = new List<Candidate>();
        foreach (var offer in offers)
        {
            if (BoundsOf(offer) is { } bounds)
                candidates.Add(Nearest(wanted, bounds, ToDimensions));
            else if (!IsLimit(offer) && Of(offer, model) is { } size)
                candidates.Add(Nearest(wanted, Bounds.Between(size, size), _ => offer));
        }

        var smallest = LimitAmong(offers, CustomSizes.IsMinimum);
        var largest = LimitAmong(offers, CustomSizes.IsMaximum);
        if (smallest is not null && largest is not null)
            candidates.Add(Nearest(wanted, Bounds.Between(smallest.Value, largest.Value), ToCustomName));

        return candidates.OrderBy(candidate => candidate.Distance).Select(candidate => candidate.Value);
    }

    private static string? SuccessorOf(string name, Model model)
    {
        var successions = model.FindGroup(GroupTags.Job)?.RuleIndex.Of(RuleKind.Becomes) ?? [];
        var succession = Array.Find(successions, rule => rule.Terms[0].Values.Contains(name));
        return succession?.Terms[1].Values.FirstOrDefault();
    }

    private static bool IsLimit(IppValue offer) =>
        Names(offer, CustomSizes.IsMinimum) || Names(offer, CustomSizes.IsMaximum);

    private static bool Names(IppValue offer, Predicate<SelfDescribingName> test) =>
        SelfDescribingName.Parse(offer.AsString() ?? "") is { } name && test(name);

    private static IppMediaSize? LimitAmong(List<IppValue> offers, Predicate<SelfDescribingName> test) =>
        IppMediaSize.FromName(offers.Find(offer => Names(offer, test)).AsString());

    private static Bounds? BoundsOf(IppValue value)
    {
        var members = value.AsCollection();
        var width = members?[AttributeNames.XDimension]?.ValueArray.FirstOrDefault().AsRange();
        var length = members?[AttributeNames.YDimension]?.ValueArray.FirstOrDefault().AsRange();
        return width is null || length is null ? null : new Bounds(width.Value, length.Value);
    }

    private static Candidate Nearest(IppMediaSize wanted, Bounds bounds, Func<IppMediaSize, IppValue> toValue)
    {
        var turned = new IppMediaSize(wanted.Length, wanted.Width);
        var uprightDistance = Distance(wanted, bounds.Clamp(wanted));
        var turnedDistance = Distance(turned, bounds.Clamp(turned)) + 1;
        var size = bounds.Clamp(uprightDistance <= turnedDistance ? wanted : turned);
        var distance = Math.Min(uprightDistance, turnedDistance);

        // Nobody stocks a size that was cut down to a range, so it has to be much nearer than a listed one.
        if (bounds.IsCustom)
            distance = (2 * distance) + Tolerance;

        return new Candidate(toValue(size), distance);
    }

    private static long Distance(IppMediaSize one, IppMediaSize other) =>
        Math.Abs((long)one.Width - other.Width) + Math.Abs((long)one.Length - other.Length);

    private sealed record Candidate(IppValue Value, long Distance);

    private sealed record Bounds(IppRange Width, IppRange Length)
    {
        public bool IsCustom => Width.Lower != Width.Upper || Length.Lower != Length.Upper;

        public static Bounds Between(IppMediaSize smallest, IppMediaSize largest) =>
            new(new IppRange(smallest.Width, largest.Width), new IppRange(smallest.Length, largest.Length));

        public IppMediaSize Clamp(IppMediaSize size) =>
            new(Substitutes.Clamp(size.Width, Width), Substitutes.Clamp(size.Length, Length));
    }
}

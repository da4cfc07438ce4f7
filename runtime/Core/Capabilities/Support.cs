using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;

namespace TypedIpp.Core.Capabilities;

/// <summary>Decides whether one "-supported" attribute admits a value.</summary>
internal static class Support
{
    public static Truth Of(KnownValue value, Field? field, LocatedAttribute source)
    {
        var offered = source.Attribute.Values!;

        // A lone boolean speaks of the attribute. Only a set of them lists its values.
        if (
            offered is [{ Kind: Kind.Boolean } answer]
            && (value.Kind != Kind.Boolean || source.Field?.Syntax.IsSet != true)
        )
        {
            return answer.Lower == 0 && value is { Kind: Kind.Boolean, Lower: 1 } ? Truth.No : Truth.Yes;
        }

        // A number where a range belongs can only be its upper end.
        if (
            offered is [{ Kind: Kind.Integer } most]
            && source.Field?.Syntax.Alternatives is [{ Kind: Kind.RangeOfInteger }]
        )
        {
            return value.Upper > most.Lower ? Truth.No : Truth.Yes;
        }

        var truth = Membership.Among(value, field, offered, source.Field ?? field);
        return
            truth == Truth.No
            && value.Text is { } text
            && SelfDescribingName.Parse(text) is { } size
            && IsWithinCustomSizes(size, offered)
            ? Truth.Yes
            : truth;
    }

    /// <summary>Names such as <c>custom_min_3x5in</c> and <c>custom_max_8.5x14in</c> stand for every size between them (PWG 5101.1 §5.1).</summary>
    private static bool IsWithinCustomSizes(SelfDescribingName size, IReadOnlyList<KnownValue> offered)
    {
        var limits = offered
            .Select(value => value.Text is null ? null : SelfDescribingName.Parse(value.Text))
            .OfType<SelfDescribingName>()
            .ToArray();
        return limits.Any(least => least.Prefix.EndsWith("_min", StringComparison.Ordinal) && size.IsAtLeast(least))
            && limits.Any(most => most.Prefix.EndsWith("_max", StringComparison.Ordinal) && most.IsAtLeast(size));
    }
}

using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;

namespace TypedIpp.Core.Capabilities;

/// <summary>Decides whether one "-supported" attribute, the source, admits a value.</summary>
internal static class Support
{
    public static Truth Of(KnownValue value, Field? field, LocatedAttribute source)
    {
        var onlyOffer = source.Attribute.OnlyValue;
        if (onlyOffer is { Kind: Kind.Boolean } && !ListsBooleansFor(value, source))
        {
            // The boolean says whether the attribute is supported at all. Here that rules out only the value 'true'.
            var isRefused = onlyOffer.IsFalse && value.IsTrue;
            return Truths.Of(!isRefused);
        }

        if (onlyOffer is { Kind: Kind.Integer } && IsRegisteredAsRange(source))
        {
            // The printer sent a number where a range belongs, and can only mean the upper end.
            var isTooLarge = value.Upper > onlyOffer.Lower;
            return Truths.Of(!isTooLarge);
        }

        var offered = source.Attribute.ValuesOrEmpty;
        var truth = Membership.Among(value, field, offered, source.Field ?? field);
        if (truth == Truth.No && CustomSizes.Cover(value, offered))
            return Truth.Yes;

        return truth;
    }

    /// <summary>Only a source that is registered as a set of booleans lists the values of a boolean attribute.</summary>
    private static bool ListsBooleansFor(KnownValue value, LocatedAttribute source)
    {
        if (value.Kind != Kind.Boolean || source.Field is not { Syntax.IsSet: true } field)
            return false;

        // Beside a set of keywords, a boolean is the other way to say that the attribute is supported.
        return !field.Syntax.Allows(Kind.Keyword);
    }

    private static bool IsRegisteredAsRange(LocatedAttribute source)
    {
        var alternatives = source.Field?.Syntax.Alternatives;
        return alternatives is [var only] && only.Kind == Kind.RangeOfInteger;
    }
}

using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;

namespace TypedIpp.Core.Evaluation;

/// <summary>Decides whether a value is one of those that another attribute lists.</summary>
internal static class Membership
{
    private static readonly KnownValue[] OneUnknownValue = [KnownValue.Unknown];

    public static Truth Among(KnownValue value, Field? field, IReadOnlyList<KnownValue> listed, Field? listedField)
    {
        return AnyCovers(listed, listedField, value, field, depth: 0);
    }

    private static Truth AnyCovers(
        IReadOnlyList<KnownValue> offers,
        Field? offerField,
        KnownValue value,
        Field? field,
        int depth
    )
    {
        if (ListIndex.Of(offers) is { } index)
        {
            var truth = Walk(index.CandidatesFor(value), offerField, value, field, depth);
            if (truth == Truth.Yes || index.Settles(value))
                return truth;
        }

        return Walk(offers, offerField, value, field, depth);
    }

    private static Truth Walk(
        IReadOnlyList<KnownValue> offers,
        Field? offerField,
        KnownValue value,
        Field? field,
        int depth
    )
    {
        var truth = Truth.No;
        for (var i = 0; i < offers.Count && truth != Truth.Yes; i++)
        {
            var covered = Covers(offers[i], offerField, value, field, depth);
            truth = truth.Or(covered);
        }

        return truth;
    }

    /// <summary>Whether one listed value, the offer, is the same as a value or includes it.</summary>
    private static Truth Covers(KnownValue offer, Field? offerField, KnownValue value, Field? field, int depth)
    {
        if (offer.Kind.IsOutOfBand())
            return Truth.No;

        if (offer.Members is not null && value.Members is not null)
            return CoversMembers(offer.Members, offerField?.Members, value.Members, field?.Members, depth);

        if (offer.HasNumbers && value.HasNumbers)
            return Truths.Of(CoversNumbers(offer, value));

        var offeredText = TextOf(offer, offerField);
        var text = TextOf(value, field);
        if (offeredText is null || text is null)
            return Truth.Maybe;

        if (offer.Kind == Kind.MimeMediaType || value.Kind == Kind.MimeMediaType)
            return Truths.Of(MediaTypes.AreSame(offeredText, text));

        var comparison = ComparisonFor(offer.Kind, value.Kind);
        return Truths.Of(offeredText.Equals(text, comparison));
    }

    /// <summary>A collection covers another if it covers each member that both of them have.</summary>
    private static Truth CoversMembers(
        KnownAttributes offer,
        Shape? offerShape,
        KnownAttributes collection,
        Shape? shape,
        int depth
    )
    {
        if (depth > Limits.DeepestNesting)
            return Truth.Maybe;

        var areComplete = offer.IsComplete && collection.IsComplete;
        var truth = areComplete ? Truth.Yes : Truth.Maybe;
        foreach (var member in collection.All)
        {
            var offered = offer.Find(member.Name);
            if (offered is null)
                continue;

            var offers = offered.Values ?? OneUnknownValue;
            var offerField = offerShape?.Find(member.Name);
            var values = member.Values ?? OneUnknownValue;
            var field = shape?.Find(member.Name);
            foreach (var value in values)
            {
                var covered = AnyCovers(offers, offerField, value, field, depth + 1);
                truth = truth.And(covered);
            }
        }

        return truth;
    }

    /// <summary>A range covers the numbers and ranges within it. A resolution covers only itself.</summary>
    private static bool CoversNumbers(KnownValue offer, KnownValue value)
    {
        if (offer.Kind == Kind.Resolution || value.Kind == Kind.Resolution)
            return offer.Lower == value.Lower && offer.Upper == value.Upper && offer.Units == value.Units;

        return offer.Lower <= value.Lower && value.Upper <= offer.Upper;
    }

    /// <summary>An enum's text is its name, so a keyword covers the enum of the same name.</summary>
    private static string? TextOf(KnownValue value, Field? field)
    {
        if (value.Kind == Kind.Enum && value.Lower is { } number)
            return field?.Values?.Find(number)?.Name;

        return value.Text;
    }

    private static StringComparison ComparisonFor(Kind offerKind, Kind valueKind)
    {
        var areKeywords = offerKind == Kind.Keyword && valueKind == Kind.Keyword;
        if (areKeywords || valueKind is Kind.Uri or Kind.Text)
            return StringComparison.Ordinal;

        // RFC 8011 §5.1.3.3 recommends that names match in any letter case. The remaining syntaxes do by definition.
        return StringComparison.OrdinalIgnoreCase;
    }
}

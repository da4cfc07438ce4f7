using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;

namespace TypedIpp.Core.Evaluation;

/// <summary>Decides whether a value is one of those that another attribute lists.</summary>
internal static class Membership
{
    public static Truth Among(KnownValue value, Field? field, IReadOnlyList<KnownValue> listed, Field? listedField) =>
        listed.Select(offer => Covers(offer, listedField, value, field, 0)).DefaultIfEmpty(Truth.No).Max();

    /// <summary>
    /// The attributes of a ticket that certainly meet a constraint, or none. A constraint is met when each of its members is:
    /// by any of the values that it lists, and for a collection by the members that it names (PWG 5100.13 §6.5.5).
    /// </summary>
    public static List<KnownAttribute> Meeting(Container ticket, Container constraint)
    {
        // The constraint's own members, such as its name, are no part of the condition.
        var conditions = constraint
            .Attributes.All.Where(fact =>
                !constraint.Amends
                || constraint.Shape!.Find(fact.Name) is null
                || constraint.Shape.Base!.Find(fact.Name) is not null
            )
            .ToArray();
        var parties = conditions
            .Select(condition =>
                ticket.Attributes.Find(condition.Name) is { } fact && Meets(ticket, fact, constraint, condition)
                    ? fact
                    : null
            )
            .OfType<KnownAttribute>()
            .ToList();
        return constraint.Attributes.IsComplete && parties.Count == conditions.Length ? parties : [];
    }

    private static bool Meets(Container ticket, KnownAttribute fact, Container constraint, KnownAttribute condition) =>
        ticket
            .Children(fact)
            .Any(value => constraint.Children(condition).Any(listed => Meeting(value, listed).Count > 0))
        || (fact.Values ?? []).Any(value =>
            value.Members is null
            && Among(value, ticket.Shape?.Find(fact.Name), condition.Values ?? [], constraint.Shape?.Find(fact.Name))
                == Truth.Yes
        );

    /// <summary>
    /// A range covers the numbers in it. A collection covers one whose members it covers, where both have the member.
    /// A keyword covers the enum of the same name.
    /// </summary>
    private static Truth Covers(KnownValue offer, Field? offerField, KnownValue value, Field? field, int depth)
    {
        if (offer.Kind.IsOutOfBand())
            return Truth.No;
        if (offer.Members is not null && value.Members is not null)
        {
            return depth > Limits.DeepestNesting
                ? Truth.Maybe
                : CoversMembers(offer.Members, offerField?.Members, value.Members, field?.Members, depth);
        }

        if (offer.Lower is not null && offer.Upper is not null && value.Lower is not null && value.Upper is not null)
        {
            return Is(
                offer.Kind == Kind.Resolution || value.Kind == Kind.Resolution
                    ? (offer.Lower, offer.Upper, offer.Units) == (value.Lower, value.Upper, value.Units)
                    : offer.Lower <= value.Lower && value.Upper <= offer.Upper
            );
        }

        if (TextOf(offer, offerField) is not { } offered || TextOf(value, field) is not { } text)
            return Truth.Maybe;

        // RFC 8011 §5.1.3.3 recommends that names match in any case; the other syntaxes here are defined so.
        var exact = offer.Kind == Kind.Keyword && value.Kind == Kind.Keyword || value.Kind is Kind.Uri or Kind.Text;
        return Is(offered.Equals(text, exact ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase));
    }

    private static Truth CoversMembers(
        KnownAttributes offer,
        Shape? offerShape,
        KnownAttributes value,
        Shape? shape,
        int depth
    )
    {
        var truth = offer.IsComplete && value.IsComplete ? Truth.Yes : Truth.Maybe;
        foreach (var member in value.All)
        {
            if (offer.Find(member.Name) is not { } offered)
                continue;

            foreach (var one in member.Values ?? [KnownValue.Unknown])
            {
                var covered = (offered.Values ?? [KnownValue.Unknown])
                    .Select(candidate =>
                        Covers(candidate, offerShape?.Find(member.Name), one, shape?.Find(member.Name), depth + 1)
                    )
                    .DefaultIfEmpty(Truth.No)
                    .Max();
                truth = covered < truth ? covered : truth;
            }
        }

        return truth;
    }

    private static string? TextOf(KnownValue value, Field? field) =>
        value is { Kind: Kind.Enum, Lower: { } number } ? field?.Values?.Find(number)?.Name : value.Text;

    private static Truth Is(bool answer) => answer ? Truth.Yes : Truth.No;
}

using TypedIpp.Core.Capabilities;
using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Rules;
using TypedIpp.Core.Schema;
using TypedIpp.Validation;

namespace TypedIpp.Tickets;

/// <summary>Proposes tickets that may no longer meet one of a printer's constraints, each with one change.</summary>
internal sealed class ConstraintEscapes(Draft draft, PrinterOffers printer, Substitutes substitutes)
{
    private const int MostOffersTried = 16;

    /// <summary>What the constraint's resolver says, in the printer's order (PWG 5100.13 §6.5.9).</summary>
    public IEnumerable<IppAttributeCollection> ByResolver(Container constraint)
    {
        var resolvers = printer.InRole(RuleRoles.Resolvers).SelectMany(list => list.Children());
        var settings = resolvers.Where(resolver => HaveSameName(constraint, resolver)).SelectMany(SettingsOf);
        return settings.SelectMany(setting => Apply(setting.Name, Alternatives(setting, draft.Shape)));
    }

    /// <summary>The ticket without each part of the constraint, or with another value. A size goes last.</summary>
    public IEnumerable<IppAttributeCollection> WithoutResolver(Container constraint)
    {
        var conditions = SettingsOf(constraint).Reverse().OrderBy(IsAboutSize);
        foreach (var condition in conditions)
        {
            if (Without(condition) is { } smaller)
                yield return smaller;
            foreach (var changed in Apply(condition.Name, OtherValues(condition, draft.Shape)))
                yield return changed;
        }
    }

    private static IEnumerable<IppAttribute> SettingsOf(Container collection) =>
        collection.StoreOf().Where(member => !ConstraintMatcher.IsOwnMember(collection, member.Name));

    private static bool HaveSameName(Container constraint, Container resolver)
    {
        var names = constraint.StoreOf().Where(member => ConstraintMatcher.IsOwnMember(constraint, member.Name));
        return names.Any(name => Contents.AreSame(name.ValueArray, resolver.StoreOf()[name.Name]?.ValueArray ?? []));
    }

    /// <summary>Each value that a setting lists. A collection gives those of its members, and then itself.</summary>
    private static IEnumerable<IppValue> Alternatives(IppAttribute setting, Shape? shape)
    {
        var memberShape = shape?.Find(setting.Name)?.Members;
        foreach (var value in setting.ValueArray)
        {
            if (value.AsCollection() is { } members && !memberShape.IsIndivisible())
            {
                foreach (var member in members)
                {
                    foreach (var alternative in Alternatives(member, memberShape))
                        yield return Shapes.Holding(member.Name, alternative);
                }
            }

            yield return value;
        }
    }

    private static bool IsListedIn(IppAttribute condition, IppValue value) =>
        condition.ValueArray.Any(listed => Contents.AreSame([listed], [value]));

    private IEnumerable<IppAttributeCollection> Apply(string name, IEnumerable<IppValue> values) =>
        values.Select(value => Merger.Merge(draft.Store, [new IppAttribute(name, value)], draft.Shape));

    private bool IsAboutSize(IppAttribute condition)
    {
        var members = condition.ValueArray.SelectMany(value => value.AsCollection() ?? []);
        var values = condition.ValueArray.Concat(members.SelectMany(member => member.ValueArray));
        return values.Any(value => Sizes.Of(value, draft.Shape.Model) is not null);
    }

    private IEnumerable<IppValue> OtherValues(IppAttribute condition, Shape? shape)
    {
        var memberShape = shape?.Find(condition.Name)?.Members;
        if (condition.ValueArray.FirstOrDefault().AsCollection() is { } members && !memberShape.IsIndivisible())
        {
            return members.SelectMany(member =>
                OtherValues(member, memberShape).Select(value => Shapes.Holding(member.Name, value))
            );
        }

        var offers = substitutes.DefaultsFor(condition.Name).Concat(substitutes.OffersFor(condition.Name));
        var singles = offers.Select(Substitutes.ToSingle);
        return singles.Where(offer => !IsListedIn(condition, offer)).Take(MostOffersTried);
    }

    /// <summary>The ticket without the values or members that a condition lists. Null if it has none of them.</summary>
    private IppAttributeCollection? Without(IppAttribute condition)
    {
        var ticket = Copies.Of(draft.Store);
        if (ticket[condition.Name] is not { } attribute)
            return null;

        var kept = Array.FindAll(attribute.ValueArray, value => !IsListedIn(condition, value));
        if (attribute.OnlyCollection() is { } members)
        {
            foreach (var listed in condition.ValueArray.SelectMany(value => value.AsCollection() ?? []))
                members.Remove(listed.Name);

            kept = members.Count > 0 ? attribute.ValueArray : [];
        }
        else if (kept.Length == attribute.ValueArray.Length)
        {
            kept = [];
        }

        ticket[condition.Name] = kept.Length == 0 ? null : new IppAttribute(kept, condition.Name);
        return ticket;
    }
}

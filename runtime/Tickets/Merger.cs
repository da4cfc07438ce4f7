using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Rules;
using TypedIpp.Core.Schema;
using TypedIpp.Validation;

namespace TypedIpp.Tickets;

/// <summary>Lays one ticket over another, and removes from the lower one what then breaks a rule.</summary>
internal sealed class Merger
{
    // The attributes of the result that are the upper ticket's, or that hold some of its members.
    private readonly HashSet<IppAttribute> _winners = [];

    public static IppAttributeCollection Merge(IppAttributeCollection lower, IppAttributeCollection upper, Shape? shape)
    {
        var merged = Copies.Of(lower);
        var merger = new Merger();
        merger.Lay(merged, Copies.Of(upper), shape);
        if (shape is not null)
            merger.RemoveLosers(merged, lower, shape);

        return merged;
    }

    private static List<Finding> Judge(IppAttributeCollection store, Shape shape) =>
        Evaluator.Judge(StoredPlaces.Describe(store, shape, shape.Side));

    /// <summary>Where each side has one form of a setting, gives both the collection, which can hold the two.</summary>
    private static void Align(IppAttributeCollection lower, IppAttributeCollection upper, Fold fold)
    {
        var plain = fold.Plain.Name;
        var collection = fold.Collection.Name;
        if (upper.Contains(plain) && upper.Contains(collection))
            return;

        if (upper[collection].OnlyCollection() is { } chosen && !lower.Contains(collection))
            FoldIfUseful(lower, fold, folded => AddsTo(folded, chosen, fold));
        else if (lower[collection].OnlyCollection() is { } preset)
            FoldIfUseful(upper, fold, folded => AddsTo(preset, folded, fold));
    }

    private static void FoldIfUseful(
        IppAttributeCollection store,
        Fold fold,
        Predicate<IppAttributeCollection> isUseful
    )
    {
        if (fold.Apply(store[fold.Plain.Name]) is not { } folded || !isUseful(folded.AsCollection()!))
            return;

        store.Remove(fold.Plain.Name);
        store.Set(fold.Collection.Name, folded);
    }

    /// <summary>Whether one of the lower members would outlive a merge.</summary>
    private static bool AddsTo(IppAttributeCollection lower, IppAttributeCollection upper, Fold fold) =>
        lower.Any(member =>
            !upper.Contains(member.Name) && !fold.Collection.Members.RivalsOf(member.Name).Any(upper.Contains)
        );

    private static LocatedAttribute[] PartiesTo(Finding finding)
    {
        if (finding is not { Rule: { } rule, Container: { } container })
            return [];

        Term[] terms = rule.When is null ? rule.Terms : [.. rule.Terms, rule.When];
        return terms.SelectMany(term => Matcher.Matches(container, term)).ToArray();
    }

    /// <summary>A key stands for all the members, so it must not be mixed with those of another entry.</summary>
    private static void RemoveStale(IppAttributeCollection lower, IppAttributeCollection upper, string key)
    {
        var changed = upper.Where(member => !Contents.AreSame(member.ValueArray, lower[member.Name]?.ValueArray ?? []));
        var changedNames = changed.Select(member => member.Name).ToArray();
        if (changedNames.Contains(key))
            lower.Clear();
        else if (changedNames.Length > 0)
            lower.Remove(key);
    }

    private void Lay(IppAttributeCollection lower, IppAttributeCollection upper, Shape? shape)
    {
        foreach (var key in shape.Keys())
            RemoveStale(lower, upper, key);

        var folds = upper.Select(attribute => Fold.Of(shape, attribute.Name)).OfType<Fold>().ToArray();
        foreach (var fold in folds)
            Align(lower, upper, fold);

        // Of a repeated name, the first counts.
        foreach (var attribute in upper.Where(attribute => upper[attribute.Name] == attribute))
        {
            var field = shape?.Find(attribute.Name);
            var isReplacedWhole = field is not null && (field.Syntax.IsSet || field.Members.IsIndivisible());
            var existing = lower[attribute.Name];
            if (!isReplacedWhole && existing.OnlyCollection() is { } under && attribute.OnlyCollection() is { } over)
            {
                _winners.Add(existing!);
                Lay(under, over, field?.Members);
                continue;
            }

            lower.Put(attribute);
            AddWinners(attribute);
        }
    }

    private void AddWinners(IppAttribute attribute)
    {
        _winners.Add(attribute);
        foreach (var member in attribute.ValueArray.SelectMany(value => value.AsCollection() ?? []))
            AddWinners(member);
    }

    /// <summary>A removal may break a further rule, so this goes on until nothing is removed.</summary>
    private void RemoveLosers(IppAttributeCollection merged, IppAttributeCollection lower, Shape shape)
    {
        var ownFaults = new HashSet<FaultKey>(Judge(lower, shape).Select(FaultKey.Of));
        LocatedAttribute[] losers;
        do
        {
            losers = Judge(merged, shape).SelectMany(finding => LosersOf(finding, ownFaults)).ToArray();
            foreach (var loser in losers)
                loser.Container.StoreOf().Remove(loser.Attribute.Name);
        } while (losers.Length > 0);
    }

    private LocatedAttribute[] LosersOf(Finding finding, HashSet<FaultKey> ownFaults)
    {
        var parties = PartiesTo(finding);
        var losers = Array.FindAll(parties, party => !IsWinner(party));
        var isClash = losers.Length < parties.Length && finding.Fault is Fault.Exclusive or Fault.Conflict;

        // What the lower ticket had wrong by itself stays, for Validate() to report.
        return isClash || !ownFaults.Contains(FaultKey.Of(finding)) ? losers : [];
    }

    private bool IsWinner(LocatedAttribute party) =>
        party.Container.StoreOf()[party.Attribute.Name] is { } attribute && _winners.Contains(attribute);
}

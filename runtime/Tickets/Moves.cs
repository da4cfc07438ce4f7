using TypedIpp.Core.Evaluation;
using TypedIpp.Validation;

namespace TypedIpp.Tickets;

/// <summary>Says a setting in another form, where the printer does not take the attribute that has it.</summary>
internal sealed class Moves(Draft draft, Substitutes substitutes)
{
    public bool TryMove(LocatedAttribute located, string reason)
    {
        var container = located.Container;
        var name = located.Attribute.Name;
        if (Fold.Of(container.Shape, name) is { } fold)
            return name == fold.Plain.Name ? TryFold(container, fold, reason) : TryUnfold(container, fold, reason);
        if (SizeIn(located.StoredValues()) is not { } size)
            return false;
        if (TryOtherFormOfSize(container, name, size, reason))
            return true;

        // The size matters more than the other members.
        return container.Parent is { } parent
            && Fold.Of(parent.Shape, container.NameInParent) is { } outer
            && TryUnfold(parent, outer, reason);
    }

    private IppMediaSize? SizeIn(IEnumerable<IppValue> values) =>
        values.Select(value => Sizes.Of(value, draft.Shape.Model)).FirstOrDefault(size => size is not null);

    private bool TryFold(Container container, Fold fold, string reason)
    {
        var store = container.StoreOf();
        if (!substitutes.Takes(container, fold.Collection.Name) || fold.Apply(store[fold.Plain.Name]) is not { } folded)
            return false;

        // Where the ticket has the collection too, its members win.
        var existing = store[fold.Collection.Name].OnlyCollection() ?? [];
        var members = Merger.Merge(folded.AsCollection()!, existing, fold.Collection.Members);
        return Replace(container, fold.Plain.Name, fold.Collection.Name, IppValue.FromCollection(members), reason);
    }

    private bool TryUnfold(Container container, Fold fold, string reason)
    {
        var plain = fold.Plain.Name;
        var store = container.StoreOf();
        if (store.Contains(plain) || !substitutes.Takes(container, plain))
            return false;
        if (store[fold.Collection.Name].OnlyCollection() is not { } members)
            return false;

        return PlainValueFor(container, fold, members) is { } value
            && Replace(container, fold.Collection.Name, plain, value, reason);
    }

    private IppValue? PlainValueFor(Container container, Fold fold, IppAttributeCollection members)
    {
        var plain = fold.Plain.Name;
        if (members[fold.Member.Name]?.ValueArray is [var own] && substitutes.Accepts(container, plain, own))
            return own;

        var values = members.SelectMany(member => member.ValueArray).ToArray();
        if (SizeIn(values) is { } size)
            return substitutes.ForSize(container, fold.Plain, size);

        // A printer may list its trays and types among its media.
        var listed = substitutes.OffersFor(plain);
        return values
            .Where(value => value.AsString() is not null && listed.Contains(value))
            .Cast<IppValue?>()
            .FirstOrDefault();
    }

    private bool TryOtherFormOfSize(Container container, string name, IppMediaSize size, string reason)
    {
        foreach (var rival in container.Shape.RivalsOf(name))
        {
            if (container.StoreOf().Contains(rival) || container.Shape?.Find(rival) is not { } field)
                continue;
            if (substitutes.Takes(container, rival) && substitutes.ForSize(container, field, size) is { } value)
                return Replace(container, name, rival, value, reason);
        }

        return false;
    }

    private bool Replace(Container container, string oldName, string newName, IppValue value, string reason)
    {
        draft.Set(container, newName, [value], reason);
        draft.Set(container, oldName, [], reason);
        return true;
    }
}

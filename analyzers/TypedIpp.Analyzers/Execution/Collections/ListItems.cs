using Microsoft.CodeAnalysis;
using TypedIpp.Analyzers.Logic;
using TypedIpp.Analyzers.Memory;
using TypedIpp.Analyzers.Symbols;

namespace TypedIpp.Analyzers.Execution;

/// <summary>
/// Reads and writes single items of collections, and forgets them after a change that is not understood.
/// </summary>
internal sealed class ListItems(Interpreter run)
{
    private Machine Machine => run.Machine;

    /// <summary>Reads <c>Count</c>, <c>Length</c> or an indexer. Returns null for any other property.</summary>
    public Value? ReadProperty(Value owner, IPropertySymbol property, Value[] arguments)
    {
        var isNamedAsCount = property.Name is ListCounts.CountKey or nameof(Array.Length);
        if (isNamedAsCount && property.Type.SpecialType == SpecialType.System_Int32)
            return run.ListCounts.CountOf(owner);
        if (arguments is not [var key])
        {
            run.UnseenCode.ShareItemsOf(owner);
            return owner is ListObject ? run.Unknowns.ResultOf(property.Type, owner) : null;
        }

        var isDictionary = property.ContainingType.Name.EndsWith("Dictionary", StringComparison.Ordinal);
        return isDictionary ? Dictionaries.Get(run, owner, key, property.Type) : ItemAt(owner, key, property.Type);
    }

    public Value ItemAt(Value collection, Value position, ITypeSymbol? type) =>
        Machine.ForEachCase(collection, one => ItemOfOne(one, position, type));

    /// <summary>
    /// What a collection gives for a key. For a constant key, an unknown collection gives an input of its own.
    /// </summary>
    public Value LookUp(Value collection, string query, Value[] keys, ITypeSymbol? type)
    {
        run.UnseenCode.ShareItemsOf(collection);
        if (collection is not Unknown unknown || keys is not [Constant { Identity: { } key }, ..])
            return run.Unknowns.Computed(query, type, [collection, .. keys]);

        var member = new LookUpKey(query, key, type?.Name);
        return Members.Remember(unknown, member, () => run.Unknowns.Of(type, Members.SubjectOf(unknown, member)));
    }

    public void SetItem(Value collection, Value position, Value value)
    {
        if (collection is ListObject dictionary && dictionary.Type.IsDictionary())
        {
            Dictionaries.Set(run, dictionary, position, value);
            return;
        }

        if (collection is ListObject list && CertainPosition(list, position) is { } found)
        {
            var items = list.Content.OnlyIf(Machine.Path).Items;
            var changed = new Sequence([.. items.Take(found), .. value.Cases, .. items.Skip(found + 1)]);
            list.Content = list.Content.OnlyIf(!Machine.Path).Concat(changed.OnlyIf(Machine.Path));
            return;
        }

        run.UnseenCode.Share(value);
        foreach (var alternative in collection.Cases)
        {
            if (alternative.Value is ListObject other)
                ForgetItems(other, Machine.Path & alternative.When);
            else if (alternative.Value is Unknown unknown)
                ForgetLookUps(unknown);
        }
    }

    /// <summary>Notes that a method which is not understood may have changed a collection.</summary>
    public void NoteChange(Value collection, bool isCertain, IMethodSymbol method)
    {
        var mayChangeList = ListMethods.MayChangeList(method.Name) || !method.IsFramework();
        foreach (var alternative in collection.Cases)
        {
            if (alternative.Value is ListObject list && mayChangeList)
                ForgetItems(list, Machine.Path & alternative.When);
            else if (alternative.Value is Unknown unknown && isCertain)
                ForgetLookUps(unknown);
        }
    }

    private static void ForgetLookUps(Unknown collection)
    {
        var lookUps = collection.Members.Keys.Where(key => key is LookUpKey or ListCounts.CountKey).ToArray();
        foreach (var key in lookUps)
            collection.Members.Remove(key);
        collection.HasForgottenMembers = true;
    }

    private Value ItemOfOne(Value collection, Value position, ITypeSymbol? type)
    {
        if (CertainPosition(collection, position) is not { } found)
            return LookUp(collection, WellKnownMemberNames.Indexer, [position], type);

        var content = (Sequence)run.Lists.Snapshot(collection);
        return content.OnlyIf(Machine.Path).Items[found].Value;
    }

    private void ForgetItems(ListObject list, Condition when)
    {
        run.UnseenCode.ShareItemsOf(list);
        list.Forget(when);
    }

    /// <summary>
    /// Returns null unless the position is a constant, and the items up to it are there on all current paths.
    /// </summary>
    private int? CertainPosition(Value collection, Value position)
    {
        if (run.Lists.Snapshot(collection) is not Sequence content)
            return null;
        if (position is not Constant { Number: { } number and >= 0 })
            return null;

        var leading = content.OnlyIf(Machine.Path).Items.Take(number + 1).ToArray();
        if (leading.Length <= number)
            return null;

        var isCertain = leading.All(item => item.Value != Sequence.Gap && item.When == Machine.Path);
        return isCertain ? number : null;
    }

    private sealed record LookUpKey(string Query, object Key, string? Type);
}

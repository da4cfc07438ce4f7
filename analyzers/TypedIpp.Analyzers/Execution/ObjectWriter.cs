using Microsoft.CodeAnalysis;
using TypedIpp.Analyzers.Collections;
using TypedIpp.Analyzers.Memory;

namespace TypedIpp.Analyzers.Execution;

/// <summary>
/// Changes what tracked objects contain. It allows for aliases: two parameters <c>a</c> and <c>b</c> may be one
/// object, so after <c>a.Copies = 1; b.Copies = 2;</c> the value of <c>a.Copies</c> is no longer known.
/// </summary>
internal sealed class ObjectWriter(Heap heap)
{
    /// <summary>Writes an attribute of whichever object a value is.</summary>
    public void WriteAttribute(Value owner, string name, AttributeWrite write)
    {
        heap.Use(owner);
        var certainOwner = heap.Find(owner);
        if (certainOwner is not null && owner is ObjectReference reference)
            WriteCertainly(reference.Id, name, write);

        foreach (var alias in AliasesOf(owner, certainOwner))
            WritePossibly(alias, name, write);

        var isOwnerVisible = certainOwner is null || certainOwner.IsVisibleOutside;
        NoteHeld(owner, write.Value, isOwnerVisible);
    }

    /// <summary>Forgets all that an object contains, after a change that the analysis cannot follow.</summary>
    public void ForgetContent(Value owner)
    {
        heap.Use(owner);
        var aliases = AliasesOf(owner, heap.Find(owner));
        heap.ForgetContent([.. owner.Objects, .. aliases]);
    }

    /// <summary>Removes all the attributes of an object.</summary>
    public void Clear(Value owner)
    {
        if (heap.Find(owner) is null)
        {
            ForgetContent(owner);
            return;
        }

        // The first reachable object is the owner itself.
        var removed = heap.State.ReachableFrom(owner).WithoutAt(0);
        heap.ExemptFromJudgement(removed);
        ForgetContent(owner);
        heap.Change(owner.Objects, tracked => tracked with { MayHaveOtherAttributes = false });
    }

    /// <summary>Gives a list a new content, of which <paramref name="added"/> was not in it before.</summary>
    public void SetListContent(ObjectReference list, Value content, Value added)
    {
        var tracked = heap.Find(list);
        if (tracked is not null)
            heap.Put(list.Id, tracked with { ListContent = content });

        var isListVisible = tracked is null || tracked.IsShared;
        NoteHeld(list, added, isListVisible);
    }

    /// <summary>Whether a write to an owner may land on another object. A null owner is one that is unknown.</summary>
    private static bool MayBeSameObject(TrackedObject? owner, TrackedObject other)
    {
        if (owner is null)
            return other.IsVisibleOutside;

        // Two objects that were both made here are never the same. One that was shared may come back from elsewhere.
        var mayHaveComeBack = other.IsShared && owner.IsFromElsewhere;
        if (!other.IsFromElsewhere && !mayHaveComeBack)
            return false;

        return owner.Shape == other.Shape || owner.WrapsExistingStore || other.WrapsExistingStore;
    }

    private void WriteCertainly(IOperation id, string name, AttributeWrite write)
    {
        var state = heap.State;
        var oldValue = state.GetObject(id).ValueOf(name);
        if (oldValue.Objects.Length > 0)
        {
            var heldBefore = state.ReachableFrom(oldValue);
            var heldAfter = state.ReachableFrom(write.Value);
            heap.ExemptFromJudgement([.. heldBefore.Except(heldAfter)]);
        }

        var tracked = heap.State.GetObject(id);
        var writes = tracked.Writes.SetItem(name, write);
        heap.Put(id, tracked with { Writes = writes, IsExempt = false });
    }

    /// <summary>Gives an attribute what is true of both its old value and the one that may have replaced it.</summary>
    private void WritePossibly(IOperation id, string name, AttributeWrite write)
    {
        if (heap.Find(id) is not { } tracked)
            return;

        if (!tracked.IsList)
        {
            var value = Value.Join(tracked.ValueOf(name), write.Value);
            var firstWrite = tracked.Writes.Find(name) ?? write;
            var writes = tracked.Writes.SetItem(name, firstWrite with { Value = value });
            tracked = tracked with { Writes = writes };
        }

        heap.Put(id, tracked);
    }

    /// <summary>The objects that a write may land on, apart from the one that it certainly lands on.</summary>
    private IOperation[] AliasesOf(Value owner, TrackedObject? certainOwner)
    {
        if (certainOwner is { IsVisibleOutside: false })
            return [];

        var aliases = new List<IOperation>();
        if (certainOwner is null)
            aliases.AddRange(owner.Objects);

        foreach (var entry in heap.State.Objects.Entries)
        {
            var other = entry.Value;
            if (!other.HasKnownContent || !MayBeSameObject(certainOwner, other))
                continue;
            if (!owner.Objects.Has(entry.Key))
                aliases.Add(entry.Key);
        }

        return [.. aliases];
    }

    /// <summary>Notes that a value was put into an owner. Code that can reach the owner can now reach it too.</summary>
    private void NoteHeld(Value owner, Value content, bool isOwnerVisible)
    {
        heap.Use(content);
        foreach (var id in content.Objects)
        {
            if (heap.Find(id) is not { } held)
                continue;

            var holders = held.Holders.Including(owner.Objects);
            heap.Put(id, held with { Holders = holders, IsExempt = false });
        }

        if (isOwnerVisible)
            heap.Share(content);
    }
}

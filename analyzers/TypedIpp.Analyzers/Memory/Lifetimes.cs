using Microsoft.CodeAnalysis;
using TypedIpp.Analyzers.Collections;

namespace TypedIpp.Analyzers.Memory;

/// <summary>
/// Decides when an object is out of use, which means that the rest of the body can no longer change it, and takes it
/// out of the state.
/// </summary>
internal static class Lifetimes
{
    // Keeps a state small in a body that fills hundreds of objects from elsewhere.
    private const int MostKeptForAliases = 24;

    public static IOperation[] ObjectsOutOfUse(this State state, bool isEndOfBody)
    {
        if (state.Objects.IsEmpty)
            return [];

        var inUse = new ObjectSet();
        foreach (var variable in state.Variables.Entries)
            state.AddTracked(variable.Value.Objects, inUse);
        if (!isEndOfBody && state.Objects.Count <= MostKeptForAliases)
            AddPossibleAliases(state, inUse);

        state.AddLinked(inUse, Links.MayHold);
        if (inUse.Count == state.Objects.Count)
            return [];

        if (inUse.Count > 0)
        {
            AddHolders(state, inUse);
            AddFormerlyHeld(state, inUse);
        }

        return ObjectsExcept(state, inUse);
    }

    /// <summary>The state without some objects, and with new findings. What they held remembers their shapes.</summary>
    public static State WithoutObjects(this State state, IOperation[] dropped, FindingSet findings)
    {
        var objects = state.Objects;
        var knownShared = state.KnownSharedObjects;
        var findingsAtHandOver = state.FindingsAtHandOver;
        foreach (var id in dropped)
        {
            objects = objects.Remove(id);
            knownShared = knownShared.Remove(id);
            findingsAtHandOver = findingsAtHandOver.Remove(id);
        }

        return state with
        {
            Objects = ReplaceDroppedHoldersByShapes(objects, stateBefore: state),
            KnownSharedObjects = knownShared,
            FindingsAtHandOver = findingsAtHandOver,
            Findings = findings,
        };
    }

    /// <summary>An object that other code can reach may yet be mended under another name.</summary>
    private static void AddPossibleAliases(State state, ObjectSet inUse)
    {
        foreach (var entry in state.Objects.Entries)
        {
            if (entry.Value is { AwaitsJudgement: true, IsVisibleOutside: true })
                inUse.Add(entry.Key);
        }
    }

    /// <summary>A holder stays in use while anything in it does, unless no finding can come of it any more.</summary>
    private static void AddHolders(State state, ObjectSet inUse)
    {
        foreach (var id in state.LinkedTo(inUse.ToArray(), Links.MayHold | Links.IsHeldBy))
        {
            if (state.GetObject(id).AwaitsJudgement || state.FindingsAtHandOver.ContainsKey(id))
                inUse.Add(id);
        }

        state.AddLinked(inUse, Links.MayHold);
    }

    /// <summary>
    /// An object that was taken out of its holder is kept as long as the holder is, in case it is still in there on
    /// another path.
    /// </summary>
    private static void AddFormerlyHeld(State state, ObjectSet inUse)
    {
        foreach (var entry in state.Objects.Entries)
        {
            var tracked = entry.Value;
            if (tracked.IsExempt && inUse.ContainsAny(tracked.Holders))
                inUse.Add(entry.Key);
        }

        state.AddLinked(inUse, Links.MayHold);
    }

    private static IOperation[] ObjectsExcept(State state, ObjectSet excluded)
    {
        var rest = new IOperation[state.Objects.Count - excluded.Count];
        var count = 0;
        foreach (var entry in state.Objects.Entries)
        {
            if (excluded.Contains(entry.Key))
                continue;

            rest[count] = entry.Key;
            count++;
        }

        return rest;
    }

    private static Map<IOperation, TrackedObject> ReplaceDroppedHoldersByShapes(
        Map<IOperation, TrackedObject> remaining,
        State stateBefore
    )
    {
        var objects = remaining;
        foreach (var entry in remaining.Entries)
        {
            var tracked = entry.Value;
            var holders = tracked.Holders;
            foreach (var holder in tracked.Holders)
            {
                if (!remaining.ContainsKey(holder))
                    holders = holders.Without(holder);
            }

            if (holders == tracked.Holders)
                continue;

            var shapes = stateBefore.ShapesAround(entry.Key);
            var changed = tracked with { Holders = holders, FormerHolderShapes = shapes };
            objects = objects.SetItem(entry.Key, changed);
        }

        return objects;
    }
}

using Microsoft.CodeAnalysis;

namespace TypedIpp.Analyzers.Flow;

/// <summary>The ways from one object to another.</summary>
[Flags]
internal enum Links
{
    MayHold = 1,
    CertainlyHolds = 2,
    IsHeldBy = 4,
}

/// <summary>Follows the links between the objects of a state.</summary>
internal static class Reach
{
    /// <summary>The objects that a value refers to, then all that they may hold.</summary>
    public static IOperation[] Reachable(this State state, Value value) => value.Objects.Length == 0 ? [] : state.Closure(value.Objects, Links.MayHold).ToArray();

    public static IOperation[] CertainlyWithin(this State state, IOperation root) => state.Closure([root], Links.CertainlyHolds).ToArray();

    public static ObjectSet Closure(this State state, IOperation[] start, Links links)
    {
        var found = new ObjectSet();
        state.AddTracked(start, found);
        return state.Close(found, links);
    }

    /// <summary>The objects that no variable leads to. An object stays in use while anything that it holds does.</summary>
    public static IOperation[] OutOfUse(this State state)
    {
        if (state.Objects.IsEmpty)
            return [];

        var kept = new ObjectSet();
        foreach (var variable in state.Variables.Entries)
            state.AddTracked(variable.Value.Objects, kept);
        if (state.Close(kept, Links.MayHold | Links.IsHeldBy).Count == state.Objects.Count)
            return [];

        // One that was taken out of its holder is remembered as long as that is, in case it is still in it on another path.
        IOperation[] replaced = [];
        foreach (var entry in state.Objects.Entries)
        {
            if (entry.Value.IsSettled && !kept.Contains(entry.Key) && kept.ContainsAny(entry.Value.Holders))
                replaced = replaced.Including(entry.Key);
        }

        if (replaced.Length > 0)
            state.AddTracked(state.Closure(replaced, Links.MayHold).ToArray(), kept);

        var (dying, count) = (new IOperation[state.Objects.Count - kept.Count], 0);
        foreach (var entry in state.Objects.Entries)
        {
            if (!kept.Contains(entry.Key))
                dying[count++] = entry.Key;
        }

        return dying;
    }

    /// <summary>Of some objects, the unsettled ones that are not judged as part of another.</summary>
    public static List<IOperation> Roots(this State state, IOperation[] ids)
    {
        var (unsettled, held) = (new List<IOperation>(ids.Length), new ObjectSet());
        foreach (var id in ids)
        {
            if (state.Objects.Find(id) is { Shape: not null, IsSettled: false } tracked)
            {
                unsettled.Add(id);
                state.AddTracked(tracked.CertainlyHeld, held);
            }
        }

        unsettled.RemoveAll(held.Contains);
        return unsettled;
    }

    private static ObjectSet Close(this State state, ObjectSet found, Links links)
    {
        for (var i = 0; i < found.Count; i++)
        {
            var tracked = state.Objects.Find(found[i])!;
            if ((links & Links.MayHold) != 0)
                state.AddTracked(tracked.Held, found);
            if ((links & Links.CertainlyHolds) != 0)
                state.AddTracked(tracked.CertainlyHeld, found);
            if ((links & Links.IsHeldBy) != 0)
                state.AddTracked(tracked.Holders, found);
        }

        return found;
    }

    private static void AddTracked(this State state, IOperation[] ids, ObjectSet found)
    {
        foreach (var id in ids)
        {
            if (state.Objects.Find(id) is not null)
                found.Add(id);
        }
    }
}

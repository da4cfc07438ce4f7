using Microsoft.CodeAnalysis;
using TypedIpp.Core.Schema;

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
    public static IOperation[] Reachable(this State state, Value value) =>
        value.Objects.Length == 0 ? [] : state.Closure(value.Objects, Links.MayHold).ToArray();

    public static IOperation[] CertainlyWithin(this State state, IOperation root) =>
        state.Closure([root], Links.CertainlyHolds).ToArray();

    public static ObjectSet Closure(this State state, IOperation[] start, Links links)
    {
        var found = new ObjectSet();
        state.AddTracked(start, found);
        return state.Close(found, links);
    }

    /// <summary>The shapes of all that an object was put into.</summary>
    public static Shape[] ShapesAround(this State state, IOperation id)
    {
        var tracked = state.Objects.Find(id)!;
        var shapes = tracked.FormerHolders;
        if (tracked.Holders.Length == 0)
            return shapes;

        foreach (var around in state.Closure(tracked.Holders, Links.IsHeldBy).ToArray())
        {
            var holder = state.Objects.Find(around)!;
            shapes = (holder.Shape is null || around == id ? shapes : shapes.Including(holder.Shape.Shape)).Including(
                holder.FormerHolders
            );
        }

        return shapes;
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

    public static ObjectSet Close(this State state, ObjectSet found, Links links)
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

    public static void AddTracked(this State state, IOperation[] ids, ObjectSet found)
    {
        foreach (var id in ids)
        {
            if (state.Objects.Find(id) is not null)
                found.Add(id);
        }
    }
}

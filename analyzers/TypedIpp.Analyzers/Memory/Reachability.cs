using Microsoft.CodeAnalysis;
using TypedIpp.Analyzers.Collections;
using TypedIpp.Core.Schema;

namespace TypedIpp.Analyzers.Memory;

/// <summary>Follows the links between the objects of a state.</summary>
internal static class Reachability
{
    /// <summary>The objects that a value refers to, then all that they may hold, at any depth.</summary>
    public static IOperation[] ReachableFrom(this State state, Value value)
    {
        if (value.Objects.Length == 0)
            return [];
        return state.LinkedTo(value.Objects, Links.MayHold);
    }

    /// <summary>An object, then all that it certainly holds, at any depth.</summary>
    public static IOperation[] CertainlyWithin(this State state, IOperation root) =>
        state.LinkedTo([root], Links.CertainlyHolds);

    /// <summary>Some objects, then all to which a chain of links leads from them.</summary>
    public static IOperation[] LinkedTo(this State state, IOperation[] start, Links links)
    {
        var found = new ObjectSet();
        state.AddTracked(start, found);
        state.AddLinked(found, links);
        return found.ToArray();
    }

    /// <summary>The shapes of all that an object was put into, at any depth.</summary>
    public static Shape[] ShapesAround(this State state, IOperation id)
    {
        var tracked = state.GetObject(id);
        var shapes = tracked.FormerHolderShapes;
        if (tracked.Holders.Length == 0)
            return shapes;

        foreach (var holderId in state.LinkedTo(tracked.Holders, Links.IsHeldBy))
        {
            var holder = state.GetObject(holderId);
            if (holder.Shape is { } named && holderId != id)
                shapes = shapes.Including(named.Shape);
            shapes = shapes.Including(holder.FormerHolderShapes);
        }

        return shapes;
    }

    /// <summary>
    /// Which of some objects have to be judged in their own right. One that another of them certainly holds is left
    /// out, because it is judged as part of that.
    /// </summary>
    public static List<IOperation> RootsToJudge(this State state, IOperation[] ids)
    {
        var roots = new List<IOperation>(ids.Length);
        var held = new ObjectSet();
        foreach (var id in ids)
        {
            if (state.Objects.Find(id) is { IsList: false, IsExempt: false } tracked)
            {
                roots.Add(id);
                state.AddTracked(tracked.CertainlyHeld, held);
            }
        }

        roots.RemoveAll(held.Contains);
        return roots;
    }

    /// <summary>Adds to a set every object to which a chain of links leads from its members.</summary>
    public static void AddLinked(this State state, ObjectSet found, Links links)
    {
        // The set grows while it is read.
        for (var i = 0; i < found.Count; i++)
        {
            var tracked = state.GetObject(found[i]);
            if ((links & Links.MayHold) != 0)
                state.AddTracked(tracked.PossiblyHeld, found);
            if ((links & Links.CertainlyHolds) != 0)
                state.AddTracked(tracked.CertainlyHeld, found);
            if ((links & Links.IsHeldBy) != 0)
                state.AddTracked(tracked.Holders, found);
        }
    }

    /// <summary>Adds to a set those of some objects that the state still tracks.</summary>
    public static void AddTracked(this State state, IOperation[] ids, ObjectSet found)
    {
        foreach (var id in ids)
        {
            if (state.Objects.ContainsKey(id))
                found.Add(id);
        }
    }
}

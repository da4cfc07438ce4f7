using Microsoft.CodeAnalysis;

namespace TypedIpp.Analyzers.Flow;

/// <summary>Decides when an object is out of use, and takes it out of the state.</summary>
internal static class Lifetimes
{
    // Keeps a state small in a body that fills hundreds of objects from elsewhere.
    private const int MostKeptForAliases = 24;

    public static IOperation[] OutOfUse(this State state, bool isEndOfBody)
    {
        if (state.Objects.IsEmpty)
            return [];

        var kept = new ObjectSet();
        foreach (var variable in state.Variables.Entries)
            state.AddTracked(variable.Value.Objects, kept);

        // An object that other code can reach may yet be mended under another name.
        foreach (var entry in isEndOfBody || state.Objects.Count > MostKeptForAliases ? [] : state.Objects.Entries)
        {
            if (entry.Value is { AwaitsJudgement: true } and ({ IsForeign: true } or { IsShared: true }))
                kept.Add(entry.Key);
        }

        if (state.Close(kept, Links.MayHold).Count == state.Objects.Count)
            return [];
        if (kept.Count > 0)
            state.KeepRelatives(kept);

        var (dying, count) = (new IOperation[state.Objects.Count - kept.Count], 0);
        foreach (var entry in state.Objects.Entries)
        {
            if (!kept.Contains(entry.Key))
                dying[count++] = entry.Key;
        }

        return dying;
    }

    /// <summary>The state without some objects. What they held remembers only their shapes.</summary>
    public static State Without(this State state, IOperation[] dying, Verdicts verdicts)
    {
        var (objects, exposed, provisional) = (state.Objects, state.Exposed, state.Provisional);
        foreach (var id in dying)
            (objects, exposed, provisional) = (objects.Remove(id), exposed.Remove(id), provisional.Remove(id));

        foreach (var entry in objects.Entries)
        {
            var holders = entry.Value.Holders;
            foreach (var holder in entry.Value.Holders)
                holders = objects.Find(holder) is null ? holders.Without(holder) : holders;
            if (holders != entry.Value.Holders)
            {
                objects = objects.SetItem(
                    entry.Key,
                    entry.Value with
                    {
                        Holders = holders,
                        FormerHolders = state.ShapesAround(entry.Key),
                    }
                );
            }
        }

        return state with
        {
            Objects = objects,
            Exposed = exposed,
            Provisional = provisional,
            Verdicts = verdicts,
        };
    }

    /// <summary>Adds to the objects that variables lead to those that can still be affected through them.</summary>
    private static void KeepRelatives(this State state, ObjectSet kept)
    {
        // A holder stays in use while anything that it holds does, unless nothing more can be said of it.
        foreach (var id in state.Closure(kept.ToArray(), Links.MayHold | Links.IsHeldBy).ToArray())
        {
            if (state.Objects.Find(id) is { AwaitsJudgement: true } || state.Provisional.Find(id) is not null)
                kept.Add(id);
        }

        state.Close(kept, Links.MayHold);

        // One that was taken out of its holder is remembered as long as that is, in case it is still in it on another path.
        foreach (var entry in state.Objects.Entries)
        {
            if (entry.Value.IsSettled && kept.ContainsAny(entry.Value.Holders))
                kept.Add(entry.Key);
        }

        state.Close(kept, Links.MayHold);
    }
}

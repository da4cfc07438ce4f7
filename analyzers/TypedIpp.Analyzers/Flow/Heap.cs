using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using TypedIpp.Analyzers.Symbols;
using TypedIpp.Rules;

namespace TypedIpp.Analyzers.Flow;

/// <summary>The life of tracked objects: made, changed, shared, handed over, finished, and dropped after their last use.</summary>
/// <param name="state">Where to start.</param>
/// <param name="closures">Which variables other code can reach.</param>
/// <param name="focus">The objects to judge, or null to judge none.</param>
internal sealed class Heap(State state, Closures closures, Focus? focus)
{
    public State State { get; private set; } = state;

    public Tracked? Find(Value? value) => value is Reference reference ? Find(reference.Id) : null;

    public Tracked? Find(IOperation id) => State.Objects.Find(id);

    public Value Read(object variable) => State.Variables.Find(variable) ?? State.Initially(variable);

    public void Assign(object variable, Value value)
    {
        if (closures.MayChange(variable))
            Change(Reachable(value), tracked => tracked.Forgetting());
        if (closures.IsReachable(variable))
            Share(value);
        if (!closures.IsVolatile(variable))
        {
            var members = variable is IFieldSymbol or IPropertySymbol ? State.Members.Add(variable) : State.Members;
            State = State with { Variables = State.Variables.SetItem(variable, value), Members = members };
        }
    }

    public Reference Create(IOperation id, Tracked tracked)
    {
        if (State.Objects.Find(id) is not null)
            Retire(id);
        Put(id, tracked);
        Touch(id);
        return new Reference(id);
    }

    /// <summary>Starts to track an object that was made elsewhere.</summary>
    public Reference Meet(IOperation id, NamedShape shape) => Create(id, new Tracked(shape, IsOpen: true) { IsForeign = true });

    /// <summary>Notes a use, which voids what was found when the object was handed over.</summary>
    public void Use(Value value)
    {
        foreach (var id in State.Provisional.IsEmpty ? [] : value.Objects)
        {
            if (Find(id)?.HandedWith is { } root)
                State = State with { Provisional = State.Provisional.Remove(root) };
        }
    }

    /// <summary>Writes an attribute of whichever object a value is. Every other object that it may be is put in doubt.</summary>
    public void Write(Value owner, string name, Slot slot)
    {
        Use(owner);
        var known = Find(owner);
        if (known is not null)
        {
            Change(Reachable(known[name]).Except(Reachable(slot.Value)), replaced => replaced with { IsSettled = true });
            Change(owner.Objects, tracked => tracked with { Slots = tracked.Slots.SetItem(name, slot), IsSettled = false });
        }

        Change(MayAlsoBe(owner, known), tracked => tracked.Shape is null ? tracked : tracked with
        {
            Slots = tracked.Slots.SetItem(name, (tracked.Slots.Find(name) ?? slot) with { Value = Value.Join(tracked[name], slot.Value) }),
        });
        Hold(owner, slot.Value, isShared: known is null or { IsShared: true } or { IsForeign: true });
    }

    /// <summary>Forgets all that an object holds, after a change that cannot be followed.</summary>
    public void Scramble(Value owner)
    {
        Use(owner);
        Change(owner.Objects.Concat(MayAlsoBe(owner, Find(owner))), tracked => tracked.Forgetting());
    }

    public void Clear(Value owner)
    {
        Change(Find(owner) is null ? [] : Reachable(owner).Skip(1), held => held with { IsSettled = true });
        Scramble(owner);
        Change(Find(owner) is null ? [] : owner.Objects, tracked => tracked with { IsOpen = false });
    }

    public void Fill(Reference list, Value content)
    {
        Change(list.Objects, tracked => tracked with { Content = content });
        Hold(list, content, Find(list) is not { IsShared: false });
    }

    /// <summary>Notes that code which is not followed can reach a value from now on.</summary>
    public void Share(Value value) => Change(Reachable(value), tracked => tracked.Shape is null ? tracked.Forgetting() with { IsShared = true } : tracked with { IsShared = true });

    /// <summary>A call into the user's own code, which may change its arguments and everything shared.</summary>
    public void Call(IEnumerable<Value> arguments)
    {
        foreach (var argument in arguments)
        {
            Reachable(argument).ForEach(id => Use(new Reference(id)));
            Share(argument);
        }

        var exposed = State.Exposed;
        foreach (var root in Roots(exposed))
        {
            Change(Reachable(new Reference(root)), tracked => tracked with { HandedWith = root });
            State = State with { Provisional = State.Provisional.SetItem(root, Verdicts.None.With(Judge(root, Occasion.Leaves))) };
        }

        Change(exposed, tracked => tracked.Forgetting());

        // The call may have put other objects into the fields. These are still shared, and so are used if the fields are.
        foreach (var member in State.Members)
            State = State with { Variables = State.Variables.SetItem(member, Value.Join(Read(member), State.Initially(member))) };
    }

    /// <summary>The object is sent, encoded or validated as it is now.</summary>
    public void Finish(Value value, Occasion occasion)
    {
        var reachable = Reachable(value);
        reachable.ForEach(id => Use(new Reference(id)));
        if (value is Reference root && Find(root) is { Shape: not null })
        {
            Touch(root.Id);
            Report(Judge(root.Id, occasion));
            Change(CertainlyWithin(root.Id), tracked => tracked with { IsSettled = true });
        }
    }

    public void Report(IEnumerable<Finding> findings) => State = focus is null ? State : State with { Verdicts = State.Verdicts.With(findings) };

    /// <summary>Drops the variables that are not read again, and judges the objects that this leaves without a use.</summary>
    /// <param name="live">The variables that may still be read, or null at the end of the body.</param>
    public void Collect(ISet<object>? live)
    {
        var dead = State.Variables.Keys.Where(variable => live is null || !(live.Contains(variable) || closures.IsReachable(variable)));
        State = State with { Variables = State.Variables.RemoveRange(dead) };

        if (State.Objects.IsEmpty)
            return;

        // An object stays in use while anything that it holds does.
        var alive = Closure(State.Variables.Values.SelectMany(value => value.Objects), tracked => tracked.Holders.IsEmpty ? tracked.Held : tracked.Held.Concat(tracked.Holders));
        if (alive.Count == State.Objects.Count)
            return;

        var dying = State.Objects.Keys.Except(alive).ToArray();

        // One that was taken out of its holder is remembered as long as that is, in case it is still in it on another path.
        var holders = new HashSet<IOperation>(dying.Length == 0 ? [] : alive);
        dying = [.. dying.Except(Closure(dying.Where(id => Find(id) is { IsSettled: true } replaced && replaced.Holders.Any(holders.Contains)), tracked => tracked.Held))];
        foreach (var id in Roots(dying))
            Report(Judge(id, Find(id) is { IsShared: true } or { IsForeign: true } ? Occasion.Leaves : Occasion.Checked));
        foreach (var id in dying)
            Report(State.Provisional.Find(id)?.ByKey.Values ?? []);
        State = State with { Objects = State.Objects.RemoveRange(dying), Exposed = State.Exposed.IsEmpty ? State.Exposed : State.Exposed.Except(dying), Provisional = State.Provisional.RemoveRange(dying) };
    }

    private IEnumerable<Finding> Judge(IOperation root, Occasion occasion) =>
        focus is not null && CertainlyWithin(root).Exists(focus.Objects.Contains) ? Judgement.Of(this, root, occasion, focus.Printers) : [];

    /// <summary>Of some objects, the unsettled ones that are not judged as part of another.</summary>
    private List<IOperation> Roots(IEnumerable<IOperation> ids)
    {
        var unsettled = ids.Where(id => Find(id) is { Shape: not null, IsSettled: false }).ToArray();
        return unsettled.Except(unsettled.SelectMany(id => CertainlyHeld(Find(id)!))).ToList();
    }

    private static IEnumerable<IOperation> CertainlyHeld(Tracked tracked) =>
        tracked.Slots.Values.SelectMany(slot => slot.Value is Items items ? items.All : [slot.Value]).OfType<Reference>().Select(reference => reference.Id);

    private List<IOperation> CertainlyWithin(IOperation root) => Closure([root], CertainlyHeld);

    private List<IOperation> Reachable(Value value) => Closure(value.Objects, tracked => tracked.Held);

    public List<IOperation> Closure(IEnumerable<IOperation> start, Func<Tracked, IEnumerable<IOperation>> next)
    {
        var seen = new HashSet<IOperation>();
        var found = new List<IOperation>();
        for (var i = -1; i < found.Count; i++)
        {
            foreach (var id in i < 0 ? start : next(Find(found[i])!))
            {
                if (Find(id) is not null && seen.Add(id))
                    found.Add(id);
            }
        }

        return found;
    }

    /// <summary>The other objects that a write may land on. Two objects that were both made here are never the same.</summary>
    private IOperation[] MayAlsoBe(Value owner, Tracked? known) =>
        known is { IsForeign: false, IsShared: false }
            ? []
            : State.Objects
                .Where(entry => entry.Value.IsForeign || (entry.Value.IsShared && known is not { IsForeign: false }))
                .Where(entry => entry.Value.HasKnowledge && (known is null || known.IsSecondView || entry.Value.IsSecondView || entry.Value.Shape == known.Shape))
                .Select(entry => entry.Key)
                .Concat(owner.Objects)
                .Where(id => known is null || !owner.Objects.Contains(id))
                .ToArray();

    private void Hold(Value owner, Value content, bool isShared)
    {
        Use(content);
        Change(content.Objects, held => held with { Holders = held.Holders.Union(owner.Objects), IsSettled = false });
        if (isShared)
            Share(content);
    }

    /// <summary>A loop makes the object again. Whoever still holds the earlier one holds something unknown.</summary>
    private void Retire(IOperation id)
    {
        Value Scrub(Value value) => value.Objects.Contains(id) ? new Unknown(value.IsNotNull, [.. value.Objects.Where(other => other != id)], []) : value;

        Change(Reachable(new Reference(id)), tracked => tracked with { IsSettled = true });
        Change(State.Objects.Where(entry => entry.Value.Held.Contains(id)).Select(entry => entry.Key), tracked => tracked with
        {
            Slots = tracked.Slots.SetItems(tracked.Slots.Select(entry => new KeyValuePair<string, Slot>(entry.Key, entry.Value with { Value = Scrub(entry.Value.Value) }))),
            Content = Scrub(tracked.Content),
        });
        State = State with
        {
            Variables = State.Variables.SetItems(State.Variables.Select(entry => new KeyValuePair<object, Value>(entry.Key, Scrub(entry.Value)))),
            Provisional = State.Provisional.Remove(id),
        };
    }

    private void Change(IEnumerable<IOperation> ids, Func<Tracked, Tracked> change)
    {
        foreach (var id in ids.ToArray())
        {
            if (Find(id) is { } tracked)
            {
                Put(id, change(tracked));
                Touch(id);
            }
        }
    }

    private void Put(IOperation id, Tracked tracked) => State = State with
    {
        Objects = State.Objects.SetItem(id, tracked),
        Exposed = tracked is { IsShared: true, HasKnowledge: true } ? State.Exposed.Add(id) : State.Exposed.Remove(id),
    };

    private void Touch(IOperation id)
    {
        if (focus is { IsFixed: false })
            focus.Objects.Add(id);
    }
}

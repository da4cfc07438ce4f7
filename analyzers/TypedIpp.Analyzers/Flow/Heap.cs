using Microsoft.CodeAnalysis;
using TypedIpp.Analyzers.Symbols;
using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Schema;

namespace TypedIpp.Analyzers.Flow;

/// <summary>The life of tracked objects: made, changed, shared, handed over, finished, and dropped after their last use.</summary>
internal sealed class Heap(Closures closures, PrinterProfiles printers)
{
    private ObjectSet _focus = new();
    private bool _isFocusOpen;

    public State State { get; private set; } = State.Initial;

    /// <summary>Whether an object out of focus has come up for judgement since the restart.</summary>
    public bool HasPassedOver { get; private set; }

    /// <summary>Goes on from another state.</summary>
    /// <param name="state">That state.</param>
    /// <param name="focus">The objects to judge.</param>
    /// <param name="isFocusOpen">Whether each object that is touched joins them.</param>
    public void Restart(State state, ObjectSet focus, bool isFocusOpen) =>
        (State, _focus, _isFocusOpen, HasPassedOver) = (state, focus, isFocusOpen, false);

    public Tracked? Find(Value? value) => value is Reference reference ? Find(reference.Id) : null;

    public Tracked? Find(IOperation id) => State.Objects.Find(id);

    public Value Read(object variable) => State.Variables.Find(variable) ?? State.Initially(variable);

    public void Assign(object variable, Value value)
    {
        if (closures.MayChange(variable))
            Change(State.Reachable(value), tracked => tracked.Forgetting());
        if (closures.IsReachable(variable))
            Share(value);
        if (!closures.IsVolatile(variable))
        {
            var members = variable is IFieldSymbol or IPropertySymbol
                ? State.Members.Including(variable)
                : State.Members;
            State = State with { Variables = State.Variables.SetItem(variable, value), Members = members };
        }
    }

    public Reference Create(IOperation id, Tracked tracked)
    {
        if (State.Objects.Find(id) is not null)
            Retire(id);
        Put(id, tracked);
        return new Reference(id);
    }

    /// <summary>Starts to track an object that was made elsewhere.</summary>
    public Reference Meet(IOperation id, NamedShape shape) =>
        Create(id, new Tracked(shape, IsOpen: true) { IsForeign = true });

    /// <summary>Notes a use, which voids what was found when the object was handed over.</summary>
    public void Use(Value value) => Use(value.Objects);

    /// <summary>Writes an attribute of whichever object a value is. Every other object that it may be is put in doubt.</summary>
    public void Write(Value owner, string name, Slot slot)
    {
        Use(owner);
        var known = Find(owner);
        if (known is not null)
        {
            if (known[name].Objects.Length > 0)
                Settle([.. State.Reachable(known[name]).Except(State.Reachable(slot.Value))]);
            var written = Find(owner)!;
            Put(((Reference)owner).Id, written with { Slots = written.Slots.SetItem(name, slot), IsSettled = false });
        }

        foreach (var id in MayAlsoBe(owner, known))
        {
            if (Find(id) is { } other)
            {
                Put(
                    id,
                    other.Shape is null
                        ? other
                        : other with
                        {
                            Slots = other.Slots.SetItem(
                                name,
                                (other.Slots.Find(name) ?? slot) with
                                {
                                    Value = Value.Join(other[name], slot.Value),
                                }
                            ),
                        }
                );
            }
        }

        Hold(owner, slot.Value, isShared: known is null or { IsShared: true } or { IsForeign: true });
    }

    /// <summary>Forgets all that an object holds, after a change that cannot be followed.</summary>
    public void Scramble(Value owner)
    {
        Use(owner);
        Change([.. owner.Objects, .. MayAlsoBe(owner, Find(owner))], tracked => tracked.Forgetting());
    }

    public void Clear(Value owner)
    {
        Settle(Find(owner) is null ? [] : [.. State.Reachable(owner).Skip(1)]);
        Scramble(owner);
        Change(Find(owner) is null ? [] : owner.Objects, tracked => tracked with { IsOpen = false });
    }

    /// <summary>Gives a list a new content, of which <paramref name="added"/> was not in it before.</summary>
    public void Fill(Reference list, Value content, Value added)
    {
        Change(list.Objects, tracked => tracked with { Content = content });
        Hold(list, added, Find(list) is not { IsShared: false });
    }

    /// <summary>Notes that code which is not followed can reach a value from now on.</summary>
    public void Share(Value value) =>
        Change(State.Reachable(value), tracked =>
            tracked.Shape is null ? tracked.Forgetting() with { IsShared = true } : tracked with { IsShared = true }
        );

    /// <summary>A call into the user's own code, which may change its arguments and everything shared.</summary>
    public void Call(Value[] arguments)
    {
        foreach (var argument in arguments)
        {
            UseAllOf(argument);
            Share(argument);
        }

        if (!State.Exposed.IsEmpty)
        {
            var exposed = Array.ConvertAll(State.Exposed.Entries, entry => entry.Key);
            foreach (var root in State.Roots(exposed))
                HandOver(root);
            Change(exposed, tracked => tracked.Forgetting());
        }

        // The call may have put other objects into the fields. These are still shared, and so are used if the fields are.
        foreach (var member in State.Members)
        {
            State = State with
            {
                Variables = State.Variables.SetItem(member, Value.Join(Read(member), State.Initially(member))),
            };
        }
    }

    /// <summary>The object is sent, encoded or validated as it is now.</summary>
    public void Finish(Value value, Occasion occasion)
    {
        UseAllOf(value);
        if (value is Reference root && Find(root) is { Shape: not null })
        {
            Touch(root.Id);
            State = State with { Verdicts = State.Verdicts.With(Judge(State, root.Id, occasion)) };
            Settle(State.CertainlyWithin(root.Id));
        }
    }

    public void Report(Finding finding) => State = State with { Verdicts = State.Verdicts.With([finding]) };

    /// <summary>Drops the variables that are not read again, and the objects that this leaves without a use.</summary>
    /// <param name="state">The state at the end of a node.</param>
    /// <param name="live">The variables that may still be read, or null at the end of the body.</param>
    /// <param name="judges">Whether those objects are judged as they go.</param>
    public State Collect(State state, HashSet<object>? live, bool judges)
    {
        var variables = live is null ? Map<object, Value>.Empty : state.Variables;
        foreach (var variable in variables.Entries)
        {
            if (!live!.Contains(variable.Key) && !closures.IsReachable(variable.Key))
                variables = variables.Remove(variable.Key);
        }

        if (variables != state.Variables)
            state = state with { Variables = variables };
        if (state.OutOfUse(isEndOfBody: live is null) is not { Length: > 0 } dying)
            return state;

        var verdicts = state.Verdicts;
        foreach (var id in judges ? state.Roots(dying) : [])
        {
            verdicts = verdicts.With(
                Judge(
                    state,
                    id,
                    state.Objects.Find(id) is { IsShared: true } or { IsForeign: true }
                        ? Occasion.Leaves
                        : Occasion.Checked
                )
            );
        }

        foreach (var id in dying)
            verdicts = verdicts.With(state.Provisional.Find(id) ?? Verdicts.None);
        return state.Without(dying, verdicts);
    }

    private List<Finding> Judge(State state, IOperation root, Occasion occasion)
    {
        if (_focus.Contains(root) || _focus.ContainsAny(state.CertainlyWithin(root)))
            return Judgement.Of(state, root, occasion, printers);

        HasPassedOver = true;
        return [];
    }

    private void HandOver(IOperation root)
    {
        Change(State.Reachable(new Reference(root)), tracked => tracked with { HandedWith = root });
        State = State with
        {
            Provisional = State.Provisional.SetItem(root, Verdicts.None.With(Judge(State, root, Occasion.Leaves))),
        };
    }

    private void UseAllOf(Value value) => Use(State.Provisional.IsEmpty ? [] : State.Reachable(value));

    private void Use(IOperation[] ids)
    {
        foreach (var id in State.Provisional.IsEmpty ? [] : ids)
        {
            if (Find(id)?.HandedWith is { } root)
                State = State with { Provisional = State.Provisional.Remove(root) };
        }
    }

    private void Settle(IOperation[] ids) => Change(ids, tracked => tracked with { IsSettled = true });

    /// <summary>The other objects that a write may land on. Two objects that were both made here are never the same.</summary>
    private IOperation[] MayAlsoBe(Value owner, Tracked? known)
    {
        if (known is { IsForeign: false, IsShared: false })
            return [];

        var others = new List<IOperation>(known is null ? owner.Objects : []);
        foreach (var entry in State.Objects.Entries)
        {
            var other = entry.Value;
            if (
                (other.IsForeign || (other.IsShared && known is not { IsForeign: false }))
                && other.HasKnowledge
                && (known is null || known.IsSecondView || other.IsSecondView || other.Shape == known.Shape)
                && !owner.Objects.Has(entry.Key)
            )
            {
                others.Add(entry.Key);
            }
        }

        return [.. others];
    }

    private void Hold(Value owner, Value content, bool isShared)
    {
        Use(content);
        foreach (var id in content.Objects)
        {
            if (Find(id) is { } held)
                Put(id, held with { Holders = held.Holders.Including(owner.Objects), IsSettled = false });
        }

        if (isShared)
            Share(content);
    }

    /// <summary>A loop makes the object again. Whoever still holds the earlier one holds something unknown.</summary>
    private void Retire(IOperation id)
    {
        Value Scrub(Value value) =>
            value.Objects.Has(id) ? new Unknown(value.IsNotNull, value.Objects.Without(id)) : value;

        Settle(State.Reachable(new Reference(id)));
        Change([.. State.Objects.Where(entry => entry.Value.Held.Has(id)).Select(entry => entry.Key)], tracked =>
            tracked with
            {
                Slots = tracked.Slots.SetItems(
                    tracked.Slots.Select(entry => new KeyValuePair<string, Slot>(
                        entry.Key,
                        entry.Value with
                        {
                            Value = Scrub(entry.Value.Value),
                        }
                    ))
                ),
                Content = Scrub(tracked.Content),
            }
        );
        State = State with
        {
            Variables = State.Variables.SetItems(
                State.Variables.Select(entry => new KeyValuePair<object, Value>(entry.Key, Scrub(entry.Value)))
            ),
            Provisional = State.Provisional.Remove(id),
        };
    }

    private void Change(IOperation[] ids, Func<Tracked, Tracked> change)
    {
        foreach (var id in ids)
        {
            if (Find(id) is { } tracked)
                Put(id, change(tracked));
        }
    }

    private void Put(IOperation id, Tracked tracked)
    {
        Touch(id);
        State = State with
        {
            Objects = State.Objects.SetItem(id, tracked),
            Exposed = tracked is { IsShared: true, HasKnowledge: true }
                ? State.Exposed.SetItem(id, id)
                : State.Exposed.Remove(id),
        };
    }

    private void Touch(IOperation id)
    {
        if (_isFocusOpen)
            _focus.Add(id);
    }
}

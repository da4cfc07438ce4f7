using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using TypedIpp.Analyzers.Judging;
using TypedIpp.Analyzers.Logic;
using TypedIpp.Analyzers.Memory;
using TypedIpp.Analyzers.Source;
using TypedIpp.Analyzers.Symbols;

namespace TypedIpp.Analyzers.Execution;

/// <summary>
/// Keeps track of what the code that is not followed can reach, and forgets that when such code runs.
/// </summary>
internal sealed class UnseenCode(Interpreter run)
{
    // The objects that other code can reach, and whose members the analyzed code has written.
    private readonly HashSet<(Entity Owner, ISymbol Member)> _storedMembers = [];
    private readonly HashSet<Entity> _sharedObjects = [];
    private readonly HashSet<ListObject> _sharedLists = [];

    private Machine Machine => run.Machine;

    /// <summary>Evaluates an operation of a kind that is not understood.</summary>
    public Value Evaluate(IOperation operation)
    {
        var parts = run.Expressions.EvaluateParts(operation);
        var mayRunAnything = operation is IInvalidOperation || operation.Type?.TypeKind == TypeKind.Dynamic;
        if (mayRunAnything)
            Receive(parts);
        else
            Share(parts);
        return run.Unknowns.ResultOf(operation.Type, parts);
    }

    /// <summary>Hands values to code that may do anything to them.</summary>
    /// <param name="values">What it is given.</param>
    /// <param name="isUse">Whether the program goes on with them, rather than the analyzer alone.</param>
    public List<Delivery> Receive(Value[] values, bool isUse = true)
    {
        var given = TicketsIn(values);
        MarkShared(values);
        var exposed = TakeExposedTickets();

        bool IsGiven(Ticket ticket) => given.Any(other => other.Value == ticket);

        var changed = exposed.Where(ticket =>
            ticket.When.Overlaps(ticket.Value.WhenUnjudged) && !IsGiven(ticket.Value)
        );
        var deliveries = isUse ? run.Deliveries.HandOver([.. given, .. changed]) : [];

        foreach (var ticket in exposed)
            ticket.Value.ForgetAll(ticket.When);
        ForgetMembersAndLists();
        return deliveries;
    }

    /// <summary>Notes that all that is shared may have changed.</summary>
    public void ForgetSharedState() => Receive([]);

    /// <summary>Notes that code which is not followed can reach some values from now on.</summary>
    public void Share(params Value[] values)
    {
        foreach (var value in values)
            run.Deliveries.NoteUsed(value);
        MarkShared(values);
    }

    /// <summary>
    /// Notes that an item has come out of a list in such a way that it cannot be told from other objects.
    /// </summary>
    public void ShareItemsOf(Value list) =>
        Share(Choice.Map(list, one => one is Entity and not ListObject ? Value.Null : run.Lists.Snapshot(one)));

    public void NotePassed(Value[] arguments)
    {
        foreach (var ticket in TicketsIn(arguments))
            ticket.Value.NotePassed(ticket.When);
    }

    public void NoteStored(Entity owner, ISymbol member, Value value)
    {
        if (owner.WhenShared.IsNever)
            return;

        _storedMembers.Add((owner, member));
        Machine.When(owner.WhenShared, () => Share(value));
        NoteKeptIn(member, value);
    }

    /// <summary>
    /// Calls code that writes no attribute, as far as this compilation shows. An override elsewhere still may.
    /// </summary>
    public List<Delivery> ShowTo(Call call, Case<Ticket>[] given)
    {
        var deliveries = run.Deliveries.HandOver(given);
        MarkShared(call.AllValues);
        ForgetMembersAndLists();
        foreach (var ticket in given)
            ticket.Value.IsInDoubt |= !call.IsBound;
        return deliveries;
    }

    public Case<Ticket>[] TicketsIn(Value[] values)
    {
        var content = Contents.Of(values, Machine.Path).Where(part => part.Value is Ticket);
        return [.. content.Select(part => new Case<Ticket>(part.When, (Ticket)part.Value))];
    }

    private static void NoteKeptIn(ISymbol member, Value value)
    {
        foreach (var ticket in value.Cases.Select(alternative => alternative.Value).OfType<Ticket>())
            ticket.KeptIn = member;
    }

    private Case<Ticket>[] TakeExposedTickets()
    {
        var exposed = run.Tickets.TakeExposed();
        return [.. exposed.Select(ticket => new Case<Ticket>(Machine.Path & ticket.WhenShared, ticket))];
    }

    private void MarkShared(Value[] values)
    {
        var content = Contents.Of(values, Machine.Path);
        foreach (var part in content)
        {
            if (part.Value is Entity entity)
                MarkShared(entity, part.When);
        }

        foreach (var part in content)
        {
            if (part.Value is Closure closure)
                Machine.When(part.When, () => run.Closures.RunLater(closure));
        }
    }

    private void MarkShared(Entity entity, Condition when)
    {
        entity.WhenShared |= when;
        if (entity is Ticket ticket)
        {
            run.Tickets.NoteExposed(ticket);
        }
        else if (entity is ListObject list)
        {
            _sharedLists.Add(list);
        }
        else if (entity is UserObject)
        {
            _sharedObjects.Add(entity);
            foreach (var member in entity.Members.Keys.OfType<ISymbol>())
            {
                _storedMembers.Add((entity, member));
                NoteKeptIn(member, entity.Members[member]);
            }
        }
    }

    private void ForgetMember(Entity owner, ISymbol member)
    {
        var key = Members.KeyOf(member);
        if (!owner.Members.TryGetValue(key, out var old))
            return;

        // If the program goes on with the member, it may be going on with the ticket that was there.
        var isReplaced = Machine.Path & owner.WhenShared;
        if (old.Cases.Any(alternative => alternative.Value is Ticket))
            isReplaced &= Machine.Table.Ask(new Subject(SubjectKind.Forgotten));
        owner.Members[key] = Choice.Of(isReplaced, run.Unknowns.Forgotten(member.DeclaredType()), old);
    }

    private void ForgetMembersAndLists()
    {
        foreach (var stored in _storedMembers.Where(stored => MemberFacts.IsSettable(stored.Member)))
            ForgetMember(stored.Owner, stored.Member);
        foreach (var made in _sharedObjects)
            made.HasForgottenMembers = true;
        foreach (var list in _sharedLists)
            list.Forget(Machine.Path & list.WhenShared);

        if (Machine.Path == Condition.Always)
        {
            _storedMembers.Clear();
            _sharedLists.Clear();
            _sharedObjects.Clear();
        }
    }
}

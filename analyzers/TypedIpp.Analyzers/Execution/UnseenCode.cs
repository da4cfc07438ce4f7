using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using TypedIpp.Analyzers.Judging;
using TypedIpp.Analyzers.Logic;
using TypedIpp.Analyzers.Memory;
using TypedIpp.Analyzers.Source;
using TypedIpp.Analyzers.Symbols;

namespace TypedIpp.Analyzers.Execution;

/// <summary>
/// Accounts for the code that is not followed. It may change whatever it is given, and whatever was shared before, unless
/// it cannot know of tickets or its summary says otherwise.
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

    public Value Invoke(Call call)
    {
        var method = call.Method;
        var values = call.AllValues;
        var knowsTickets = run.Index.MayKnowTickets(method) || method.MethodKind == MethodKind.DelegateInvoke;
        if (method.IsGuard() || knowsTickets && MayRefuse(call))
            Vet(run.Index.IsInSource(method) && call.IsBound ? values : call.Arguments);

        if (knowsTickets || MayUseReflection(call))
            InvokeUsersCode(call);
        else
            InvokeForeignCode(call);

        for (var i = 0; i < Math.Min(call.Arguments.Length, method.Parameters.Length); i++)
        {
            if (method.Parameters[i].RefKind is RefKind.Ref or RefKind.Out)
                call.Arguments[i] = Machine.Overwrite(
                    call.Arguments[i],
                    run.Unknowns.ResultOf(method.Parameters[i].Type, values)
                );
        }

        return Contracts.Apply(run, call, ResultOf(call));
    }

    /// <summary>Hands values to code that may do anything to them.</summary>
    /// <param name="values">What it is given.</param>
    /// <param name="isUse">Whether the program goes on with them, rather than the analyzer alone.</param>
    public List<Delivery> Receive(Value[] values, bool isUse = true)
    {
        var given = TicketsIn(values);
        MarkShared(values);
        var exposed = run
            .Tickets.TakeExposed()
            .Select(ticket => new Case<Ticket>(Machine.Path & ticket.WhenShared, ticket))
            .ToArray();
        var changed = exposed.Where(ticket =>
            ticket.When.Overlaps(ticket.Value.WhenUnjudged) && !given.Any(other => other.Value == ticket.Value)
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

    /// <summary>Notes that an item has come out of a list in such a way that it cannot be told from other objects.</summary>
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

    private static void NoteKeptIn(ISymbol member, Value value)
    {
        foreach (var ticket in value.Cases.Select(alternative => alternative.Value).OfType<Ticket>())
            ticket.KeptIn = member;
    }

    private static void Vet(Value[] values)
    {
        foreach (var subject in Unknowns.SubjectsOf(values))
            subject.Vet();
    }

    /// <summary>Of a method whose code is not known, only one that is called for nothing else is taken to be a guard.</summary>
    private bool MayRefuse(Call call) =>
        run.Code.Summaries.EffectsOf(call.Method)?.MayRefuse ?? call.Operation.IsResultDiscarded();

    /// <summary>A mapper or a binder can fill a ticket without knowing its type.</summary>
    private bool MayUseReflection(Call call)
    {
        var method = call.Method;
        var isOrdinaryFramework =
            method.IsFramework() && method.ContainingNamespace.Name is not ("Reflection" or "ComponentModel");
        return !isOrdinaryFramework && !FrameworkCalls.KeepsNothing(method) && TicketsIn(call.Arguments).Length > 0;
    }

    private Case<Ticket>[] TicketsIn(Value[] values)
    {
        var content = Contents.Of(values, Machine.Path).Where(part => part.Value is Ticket);
        return [.. content.Select(part => new Case<Ticket>(part.When, (Ticket)part.Value))];
    }

    private Value ResultOf(Call call)
    {
        var method = call.Method;
        if (method.MethodKind == MethodKind.Constructor)
            return run.Unknowns.NotNull(method.ContainingType, call.Arguments);
        if (method.ReturnsVoid)
            return Value.None;

        // Settings are often read by name, as in "configuration.GetValue("tray")". Each name is an input of its own.
        if (
            call.AllValues is [Unknown owner, Constant { Text: not null }, ..]
            && Lists.IsQuery(method)
            && !owner.Type.IsString()
        )
            return run.Lists.LookUp(owner, method.Name, [.. call.AllValues.Skip(1)], method.ReturnType);
        if (method.MethodKind == MethodKind.PropertyGet || FrameworkCalls.IsPure(method))
            return run.Unknowns.Computed(method, method.ReturnType, call.AllValues);
        return run.Unknowns.ResultOf(method.ReturnType, call.AllValues);
    }

    /// <summary>Code that knows nothing of tickets can only keep them, or call back.</summary>
    private void InvokeForeignCode(Call call)
    {
        NotePassed(call.Arguments);
        if (FrameworkCalls.KeepsNothing(call.Method))
            return;

        var callbacks = call
            .Arguments.OfType<Closure>()
            .Where(_ => FrameworkCalls.CallsBackAtOnce(call.Method))
            .ToArray();
        var kept = call.AllValues.Except(callbacks).ToArray();
        var mayChangeLists = !FrameworkCalls.IsPure(call.Method);
        foreach (var value in kept)
        {
            if (mayChangeLists)
                run.Lists.NoteChange(
                    value,
                    isCertain: value == call.Receiver && ListMethods.MayChangeList(call.Method.Name),
                    call.Method
                );
            if (value is ListObject && call.Method.IsFramework())
                ShareItemsOf(value);
            else
                Share(value);
        }

        foreach (var callback in callbacks)
            run.Closures.RunAnyNumberOfTimes(callback, call.Operation);
    }

    private void InvokeUsersCode(Call call)
    {
        foreach (var message in call.Arguments)
            run.Deliveries.NoteReachedInto(message);

        var effects = run.Code.Summaries.EffectsOf(call.Method);
        var given = TicketsIn(call.AllValues.Where(value => value is not Unknown).ToArray());
        var hasCallback = call.AllValues.Any(value => value is Closure);
        var deliveries =
            effects is { WritesNothing: true } && !hasCallback ? ShowTo(call, given) : Receive(call.AllValues);

        // What it returns may be the ticket that it was given, mended.
        var mayReturnTicket =
            run.Index.IsViewOrRequest(call.Method.ReturnType.WithoutTask()) && !call.Operation.IsResultDiscarded();
        foreach (var delivery in deliveries)
        {
            delivery.IsToCodeThatWrites = effects is { WritesNothing: false };
            if (mayReturnTicket)
                delivery.WhenUsedAgain |= Machine.Path;
        }
    }

    /// <summary>Calls code that writes no attribute, as far as this compilation shows. An override elsewhere still may.</summary>
    private List<Delivery> ShowTo(Call call, Case<Ticket>[] given)
    {
        var deliveries = run.Deliveries.HandOver(given);
        MarkShared(call.AllValues);
        ForgetMembersAndLists();
        foreach (var ticket in given)
            ticket.Value.IsInDoubt |= !call.IsBound;
        return deliveries;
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

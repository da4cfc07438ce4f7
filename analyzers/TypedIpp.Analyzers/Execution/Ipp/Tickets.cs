using Microsoft.CodeAnalysis;
using TypedIpp.Analyzers.Logic;
using TypedIpp.Analyzers.Memory;
using TypedIpp.Analyzers.Source;
using TypedIpp.Analyzers.Symbols;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;

namespace TypedIpp.Analyzers.Execution;

/// <summary>Makes tickets, and reads and writes their attributes.</summary>
internal sealed class Tickets(Interpreter run)
{
    // The tickets that other code can reach, and of which something is known.
    private readonly List<Ticket> _exposed = [];

    private Machine Machine => run.Machine;

    public Ticket Create(ITypeSymbol? type, NamedShape shape, SyntaxNode creation)
    {
        var ticket = new Ticket(type, shape, subject: null)
        {
            Creation = run.Reach(creation),
            WhenItExists = Machine.Path,
        };
        run.Deliveries.NoteChanged(ticket);
        return ticket;
    }

    /// <summary>The ticket that a value is, now that the code treats it as one.</summary>
    public Ticket? TicketOf(Value value, ITypeSymbol? type)
    {
        if (value is not Unknown unknown || run.Index.ShapeOf(type) is not { } shape)
            return value as Ticket;
        return (Ticket)Members.Remember(unknown, shape, () => new Ticket(type, shape, unknown.Subject));
    }

    public Value Read(Ticket ticket, Field field, ITypeSymbol? type, SyntaxNode reference)
    {
        run.Deliveries.NoteUsed(ticket);
        var isSingleGroup = field.Members?.Kind == ShapeKind.Group && !field.Syntax.IsSet;
        if (isSingleGroup)
            MakeGroupIfAbsent(ticket, field, type, reference);
        return Read(ticket, field.Name, type);
    }

    /// <summary>
    /// The value of an attribute. One that is not known becomes an unknown value, the same for each read.
    /// </summary>
    public Value Read(Ticket ticket, string name, ITypeSymbol? type)
    {
        var states = ticket.StateOf(name);
        if (states.FirstOrDefault(state => state.Value == Entry.Unknown) is { Value: not null } unknown)
        {
            // A printer's reply nearly always has what the program reads from it.
            var nullQuestion = ticket.Shape.Shape.Side == Side.Description ? QuestionKind.RarelyYes : QuestionKind.Open;
            var value = run.Unknowns.Of(type, Members.SubjectOf(ticket, name), nullQuestion);

            Case<Entry> StateFor(Case<Value> alternative) =>
                new(
                    alternative.When & unknown.When,
                    new Entry(alternative.Value) { IsUntyped = type is null, PropertyType = type }
                );

            var found = value.Cases.Select(StateFor);
            states = [.. states.Where(state => state.Value != Entry.Unknown), .. found];
            ticket.Attributes[name] = states;
            Hold(ticket, value);
            NoteExposed(ticket);
        }

        return Choice.Of(states.Select(state => new Case<Value>(state.When, state.Value.Value)));
    }

    public void Write(
        Ticket ticket,
        string name,
        Value value,
        SyntaxNode statement,
        bool isUntyped = false,
        ITypeSymbol? propertyType = null
    )
    {
        var writer = run.Reach(statement);
        var states = new List<Case<Entry>>();
        foreach (var alternative in value.Cases)
        {
            var when = alternative.When & Machine.Path;
            var entry = new Entry(alternative.Value)
            {
                Writer = writer,
                WhenWritten = when,
                Time = Machine.Clock,
                IsUntyped = isUntyped,
                PropertyType = propertyType,
            };
            if (!when.IsNever)
                states.Add(new(when, alternative.Value == Value.Null ? Entry.Absent : entry));
        }

        foreach (var alias in AliasesOf(ticket).Where(alias => alias.Attributes.ContainsKey(name) || !alias.IsForeign))
            Forget(alias, name);

        ticket.Set(name, Machine.Path, states);
        Hold(ticket, value);
        run.Deliveries.NoteUsed(value);
        run.Deliveries.NoteChanged(ticket);
        NoteExposed(ticket);
        Machine.When(ticket.WhenShared, () => run.UnseenCode.Share(value));
    }

    /// <summary>Notes a change to a ticket that cannot be followed.</summary>
    public void ForgetContent(Ticket ticket)
    {
        run.Deliveries.NoteUsed(ticket);
        foreach (var changed in AliasesOf(ticket).Append(ticket))
            changed.ForgetAll(Machine.Path);
    }

    public void Clear(Ticket ticket)
    {
        ForgetContent(ticket);
        ticket.Clear(Machine.Path);
    }

    /// <summary>Takes over a ticket that was made before the analyzed body ran.</summary>
    public void AdoptPreset(Ticket ticket, Effects changes)
    {
        if (changes.MayWriteAny)
            ticket.ForgetAll(Condition.Always);
        foreach (var name in changes.Attributes.Where(name => ticket.Shape.Shape.Find(name) is not null))
            ticket.Forget(name, Condition.Always);

        ticket.WhenUnjudged = Condition.Never;
        ticket.WhenShared = Condition.Always;
        NoteExposed(ticket);
    }

    public void NoteExposed(Ticket ticket)
    {
        if (!ticket.WhenShared.IsNever && !ticket.IsListedAsExposed)
        {
            ticket.IsListedAsExposed = true;
            _exposed.Add(ticket);
        }
    }

    /// <summary>The tickets that other code can reach. Those that it will forget on all paths leave the list.</summary>
    public Ticket[] TakeExposed()
    {
        Ticket[] exposed = [.. _exposed];
        foreach (var ticket in exposed)
            ticket.IsListedAsExposed = !ticket.WhenItExists.Implies(Machine.Path & ticket.WhenShared);

        _exposed.RemoveAll(ticket => !ticket.IsListedAsExposed);
        return exposed;
    }

    /// <summary>
    /// Two tickets that are made here are never the same. One that was shared may come back from elsewhere.
    /// </summary>
    private static bool MayBeSame(Ticket one, Ticket other)
    {
        var areBothMadeHere = !one.IsForeign && !other.IsForeign;
        if (one == other || areBothMadeHere)
            return false;
        return one.Shape == other.Shape || one.WrapsExistingStore || other.WrapsExistingStore;
    }

    public static void Hold(Ticket holder, Value value)
    {
        var values = value.Cases.SelectMany(alternative => (alternative.Value as Sequence)?.Items ?? [alternative]);
        foreach (var held in values.Select(item => item.Value).OfType<Ticket>())
        {
            if (!held.Holders.Contains(holder))
                held.Holders.Add(holder);
        }
    }

    private Ticket[] AliasesOf(Ticket ticket) =>
        ticket.WhenShared.IsNever ? [] : [.. _exposed.Where(other => MayBeSame(ticket, other))];

    private void Forget(Ticket ticket, string name)
    {
        ticket.Forget(name, Machine.Path);
        run.Deliveries.NoteUsed(ticket);
    }

    /// <summary>A request makes a group when it is first asked for it. An empty group is as good as none.</summary>
    private void MakeGroupIfAbsent(Ticket request, Field field, ITypeSymbol? type, SyntaxNode reference)
    {
        var absent = request.StateOf(field.Name).FirstOrDefault(state => state.Value == Entry.Absent);
        if (absent.Value is null || request.Shape.MembersOf(field) is not { } shape)
            return;

        // What the group lacks is reported where the code first reaches into it.
        var step = run.Reach(reference);
        var group = new Ticket(type, shape, subject: null)
        {
            Creation = step,
            WhenItExists = request.WhenItExists & absent.When,
            WhenShared = request.WhenShared,
        };
        var entry = new Entry(group)
        {
            Writer = step,
            WhenWritten = Machine.Path,
            Time = Machine.Clock,
        };
        request.Set(field.Name, absent.When, [new(absent.When, entry)]);
        Hold(request, group);
    }
}

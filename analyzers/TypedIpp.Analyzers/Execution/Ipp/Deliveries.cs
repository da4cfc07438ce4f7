using TypedIpp.Analyzers.Judging;
using TypedIpp.Analyzers.Logic;
using TypedIpp.Analyzers.Memory;

namespace TypedIpp.Analyzers.Execution;

/// <summary>
/// Judges each ticket when it is finished: when it is sent or validated, when it is handed to code that is not
/// followed, or else when the analyzed body ends.
/// </summary>
internal sealed class Deliveries(Machine machine, PrinterProfiles printers, bool mayMapPrinter)
{
    private readonly List<Ticket> _changed = [];
    private readonly HashSet<Ticket> _known = [];
    private readonly HashSet<Ticket> _finished = [];

    // For a ticket or a message, the deliveries that do not count if the program goes on with it.
    private readonly Dictionary<Value, List<Delivery>> _revocable = [];

    public List<Delivery> All { get; } = [];

    /// <summary>Whether the code that is running really runs later, when the tickets may have changed.</summary>
    public bool IsDeferred { get; set; }

    /// <summary>Judges a ticket with all that it holds. Returns null if no current path has the ticket.</summary>
    public Delivery? Deliver(Ticket root, Condition when, JudgingReason reason)
    {
        when &= machine.Path & root.WhenItExists & !root.WhenNull;
        if (when.IsNever)
            return null;

        NoteUsed(root);
        var delivery = Judge(root, when, reason);
        var isFinal = reason != JudgingReason.HandedOver && !IsDeferred;
        foreach (var part in delivery.Parts.Keys)
        {
            if (isFinal)
                _finished.Add(part);
            else
                MakeRevocable(part, delivery);
        }

        return delivery;
    }

    /// <summary>Judges those of some tickets that are not inside another of them.</summary>
    public List<Delivery> HandOver(IReadOnlyCollection<Case<Ticket>> tickets)
    {
        var all = new HashSet<Ticket>(tickets.Select(ticket => ticket.Value));
        var roots = tickets.Where(ticket => !ticket.Value.Holders.Any(all.Contains));
        var deliveries = roots.Select(root => Deliver(root.Value, root.When, JudgingReason.HandedOver));
        return [.. deliveries.OfType<Delivery>()];
    }

    public void NoteChanged(Ticket ticket)
    {
        NoteUsed(ticket);
        foreach (var changed in ticket.AllHolders().Append(ticket))
        {
            changed.WhenUnjudged |= machine.Path;
            var isNew = _known.Add(changed);
            if (isNew)
                _changed.Add(changed);
        }
    }

    /// <summary>Notes that the program goes on with a value.</summary>
    public void NoteUsed(Value value)
    {
        if (_revocable.Count == 0)
            return;

        foreach (var ticket in Contents.TicketsIn([value], machine.Path))
            Revoke(ticket);
    }

    /// <summary>Notes that a message was made from a request. Its groups can still be changed.</summary>
    public void NoteCopiedInto(Value message, Delivery delivery) => MakeRevocable(message, delivery);

    /// <summary>Notes that the program validates what may be such a message.</summary>
    public void NoteValidated(Value message, Subject violations)
    {
        if (message is Unknown && _revocable.TryGetValue(message, out var deliveries))
            deliveries.ForEach(delivery => delivery.Violations = violations);
    }

    /// <summary>Notes that the program gets at the content of what may be such a message.</summary>
    public void NoteReachedInto(Value? message)
    {
        if (message is Unknown)
            Revoke(message);
    }

    /// <summary>Judges the tickets that have changed since they were last judged.</summary>
    public void Finish()
    {
        var outermost = _changed.Where(ticket => ticket.Holders.All(holder => holder == ticket)).ToArray();
        foreach (var ticket in outermost)
        {
            var when = machine.Path & ticket.WhenUnjudged & !ticket.WhenNull;
            var outlives = !ticket.WhenShared.IsNever;
            var isLeftOver = !outlives || ticket.IsForeign;

            // Where the program drops a ticket that it delivers on other paths, it has refused the ticket.
            if (isLeftOver && _finished.Contains(ticket))
                continue;
            if (!outlives && ticket.IsCopiedFrom)
                continue;

            if (outlives)
                FinishOne(ticket, when & ticket.WhenShared, JudgingReason.HandedOver);
            else if (!ticket.WhenLastPassed.IsNever)
                FinishOne(ticket, when & ticket.WhenLastPassed, JudgingReason.HandedOver);
            else
                FinishOne(ticket, when, JudgingReason.Checked);
        }
    }

    private void FinishOne(Ticket ticket, Condition when, JudgingReason reason)
    {
        if (!when.IsNever)
            Judge(ticket, when, reason).IsAtEnd = true;
    }

    private Delivery Judge(Ticket root, Condition when, JudgingReason reason)
    {
        var delivery = Judgement.Of(root, when, reason, printers, mayMapPrinter);
        All.Add(delivery);
        foreach (var part in delivery.Parts)
            part.Key.WhenUnjudged &= !part.Value;
        return delivery;
    }

    private void MakeRevocable(Value value, Delivery delivery)
    {
        if (delivery.Sightings.Count == 0)
            return;

        if (!_revocable.TryGetValue(value, out var deliveries))
        {
            deliveries = [];
            _revocable.Add(value, deliveries);
        }

        deliveries.Add(delivery);
    }

    private void Revoke(Value value)
    {
        if (!_revocable.TryGetValue(value, out var deliveries))
            return;

        foreach (var delivery in deliveries)
            delivery.WhenUsedAgain |= machine.Path;
    }
}

using TypedIpp.Analyzers.Logic;
using TypedIpp.Analyzers.Source;

namespace TypedIpp.Analyzers.Memory;

/// <summary>Finds what a value holds, at any depth.</summary>
internal static class Contents
{
    /// <summary>The objects and closures that can be reached from some values on the paths of a condition.</summary>
    public static List<Case<Value>> Of(IEnumerable<Value> values, Condition when)
    {
        var found = new List<Case<Value>>();
        var positions = new Dictionary<Value, int>();
        var pending = new Queue<Case<Value>>(values.Select(value => new Case<Value>(when, value)));
        while (pending.Count > 0)
        {
            var next = pending.Dequeue();
            if (next.When.IsNever || next.Value is Constant)
                continue;

            if (next.Value is Entity or Closure)
            {
                var isNewlyReached = Add(next, found, positions);
                if (!isNewlyReached)
                    continue;
            }

            foreach (var part in PartsOf(next.Value))
                pending.Enqueue(part with { When = part.When & next.When });
        }

        return found;
    }

    public static List<Case<Value>> Of(Value value, Condition when) => value is Constant ? [] : Of([value], when);

    public static List<Ticket> TicketsIn(IEnumerable<Value> values, Condition when) =>
        [.. Of(values, when).Select(content => content.Value).OfType<Ticket>()];

    /// <summary>Returns false if the value was already known to be reached on these paths.</summary>
    private static bool Add(Case<Value> reached, List<Case<Value>> found, Dictionary<Value, int> positions)
    {
        if (!positions.TryGetValue(reached.Value, out var position))
        {
            positions.Add(reached.Value, found.Count);
            found.Add(reached);
            return true;
        }

        var before = found[position].When;
        found[position] = reached with { When = before | reached.When };
        return found[position].When != before;
    }

    private static IEnumerable<Case<Value>> PartsOf(Value value) =>
        value switch
        {
            Choice choice => choice.Cases,
            Sequence sequence => sequence.Items,
            ListObject list => list.Content.Items,
            UntypedAttribute attribute => attribute.Values.Cases,
            Ticket ticket => AttributesOf(ticket),
            Entity entity => entity.Members.Values.SelectMany(member => member.Cases),
            Closure closure => CapturedBy(closure).SelectMany(captured => captured.Cases),
            _ => [],
        };

    private static IEnumerable<Case<Value>> AttributesOf(Ticket ticket)
    {
        var states = ticket.Attributes.Values.SelectMany(attribute => attribute);
        return states.Select(state => new Case<Value>(state.When, state.Value.Value));
    }

    private static IEnumerable<Value> CapturedBy(Closure closure)
    {
        if (closure.Receiver is { } receiver)
            yield return receiver;
        if (closure.Code is null)
            yield break;
        if (closure.Frame.This is UserObject self)
            yield return self;

        foreach (var variable in Assignments.NamedIn(closure.Code))
        {
            if (closure.Frame.OwnerOf(variable) is { } frame)
                yield return frame.Variables[variable];
        }
    }
}

using Microsoft.CodeAnalysis;
using TypedIpp.Analyzers.Logic;
using TypedIpp.Analyzers.Symbols;
using TypedIpp.Core.Schema;

namespace TypedIpp.Analyzers.Memory;

/// <summary>
/// An object of a generated class: a request, a group or a collection, with what its attributes hold.
/// </summary>
internal sealed class Ticket(ITypeSymbol? type, NamedShape shape, Subject? subject) : Entity(type, subject)
{
    private const int MostStates = 48;

    public NamedShape Shape { get; } = shape;

    /// <summary>Where it is made. It is null for a foreign ticket.</summary>
    public Step? Creation { get; init; }

    public Condition WhenItExists { get; init; } = Condition.Always;

    /// <summary>Whether it is a view of a store that another ticket may have too.</summary>
    public bool WrapsExistingStore { get; init; }

    /// <summary>The attributes that have come up so far, each with the alternatives of its state.</summary>
    public Dictionary<string, Case<Entry>[]> Attributes { get; } = [];

    /// <summary>When it may have further attributes.</summary>
    public Condition WhenIncomplete { get; private set; } = Condition.Of(subject is not null);

    /// <summary>The tickets that have held this one in an attribute.</summary>
    public List<Ticket> Holders { get; } = [];

    /// <summary>When it has changed since it was last judged.</summary>
    public Condition WhenUnjudged { get; set; } = Condition.Never;

    /// <summary>The conditions of the last calls that it was passed to.</summary>
    public Condition WhenLastPassed { get; private set; } = Condition.Never;

    /// <summary>Whether it went through a call that probably left it alone, though there is no proof of that.</summary>
    public bool IsInDoubt { get; set; }

    /// <summary>Whether attributes were copied from it into other tickets. It may be a mere stock of values.</summary>
    public bool IsCopiedFrom { get; set; }

    /// <summary>Whether it is a group of a response, where the rules for requests do not apply.</summary>
    public bool IsInResponse { get; set; }

    /// <summary>Whether it is in the list of tickets that unseen code makes the analyzer forget.</summary>
    public bool IsListedAsExposed { get; set; }

    /// <summary>The field or property in which it was stored for other methods to find.</summary>
    public ISymbol? KeptIn { get; set; }

    public Case<Entry>[] StateOf(string name)
    {
        if (Attributes.TryGetValue(name, out var known))
            return known;

        Case<Entry>[] absent = [new(Condition.Always, Entry.Absent)];
        return Replace(absent, WhenIncomplete, [new(WhenIncomplete, Entry.Unknown)]);
    }

    /// <summary>Gives an attribute a new state, on the paths that meet a condition.</summary>
    public void Set(string name, Condition when, IEnumerable<Case<Entry>> state)
    {
        var isEverywhere = when == WhenItExists;
        Attributes[name] = isEverywhere ? [.. state] : Replace(StateOf(name), when, state);
    }

    public void Forget(string name, Condition when)
    {
        Set(name, when, [new(when, Entry.Unknown)]);
        HasForgottenMembers = true;
    }

    public void ForgetAll(Condition when)
    {
        foreach (var name in Attributes.Keys.ToArray())
            Forget(name, when);
        WhenIncomplete |= when;
        HasForgottenMembers = true;
    }

    public void Clear(Condition when)
    {
        foreach (var name in Attributes.Keys.ToArray())
            Set(name, when, [new(when, Entry.Absent)]);
        WhenIncomplete &= !when;
    }

    public void NotePassed(Condition when)
    {
        var followsEarlierCall = WhenLastPassed.Overlaps(when);
        WhenLastPassed = followsEarlierCall ? when : WhenLastPassed | when;
    }

    /// <summary>The tickets around this one, at any depth.</summary>
    public List<Ticket> AllHolders()
    {
        // The list grows while it is read.
        var holders = new List<Ticket>(Holders);
        for (var i = 0; i < holders.Count; i++)
            holders.AddRange(holders[i].Holders.Except(holders).ToArray());
        return holders;
    }

    private static Case<Entry>[] Replace(Case<Entry>[] old, Condition when, IEnumerable<Case<Entry>> added)
    {
        var kept = old.Select(state => state with { When = state.When & !when });
        var joined = new List<Case<Entry>>();
        foreach (var state in kept.Concat(added))
        {
            var position = joined.FindIndex(other => other.Value == state.Value);
            if (position >= 0)
                joined[position] = state with { When = joined[position].When | state.When };
            else if (!state.When.IsNever)
                joined.Add(state);
        }

        return joined.Count > MostStates ? WithOlderHalfForgotten(joined) : [.. joined];
    }

    private static Case<Entry>[] WithOlderHalfForgotten(List<Case<Entry>> states)
    {
        var newer = states.Skip(states.Count / 2).Where(state => state.Value != Entry.Unknown).ToArray();
        var whenOlder = states.Except(newer).Aggregate(Condition.Never, (when, state) => when | state.When);
        return [new(whenOlder, Entry.Unknown), .. newer];
    }
}

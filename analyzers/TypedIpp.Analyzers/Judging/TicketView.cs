using TypedIpp.Analyzers.Logic;
using TypedIpp.Analyzers.Memory;
using TypedIpp.Analyzers.Symbols;
using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;

namespace TypedIpp.Analyzers.Judging;

/// <summary>
/// Shows the evaluator a ticket as it is in one scenario: which attributes it then certainly has, and which it
/// certainly lacks. The evaluator says nothing about the others.
/// </summary>
/// <param name="ticket">The ticket.</param>
/// <param name="scenario">The condition that is taken to hold.</param>
/// <param name="showsUnknownItems">Whether a set gets an unknown value for each item that it only may have.</param>
internal sealed class TicketView(Ticket ticket, Condition scenario, bool showsUnknownItems) : KnownAttributes
{
    // A value that stands for the items of a set that are not known, whatever their number is.
    private static readonly KnownValue FurtherItems = new(Kind.None);

    private readonly Ticket _ticket = ticket;

    // The ticket goes on changing, so the view keeps what it has read while the ticket was judged.
    private readonly Dictionary<string, Truth> _presence = [];
    private readonly bool _mayHaveOthers = ticket.WhenIncomplete.Overlaps(scenario);
    private List<KnownAttribute>? _present;

    /// <summary>Whether a request's document may yet be added, so that it does not count as missing.</summary>
    public bool MayStillGetData { get; init; }

    public override IReadOnlyList<KnownAttribute> All => Present;

    public override bool IsComplete
    {
        get
        {
            _present ??= ReadAttributes();
            return !_mayHaveOthers && !_presence.ContainsValue(Truth.Maybe);
        }
    }

    public override object? Origin => _ticket.Creation is { } step ? new TracedSite(step, _ticket) : null;

    /// <summary>Whether the number of an attribute's values is only a guess.</summary>
    public static bool HasUncountedValues(KnownAttribute attribute) => attribute.ValuesOrEmpty.Any(IsFurtherItems);

    public override KnownAttribute? Find(string name)
    {
        foreach (var attribute in Present)
        {
            if (attribute.Name == name)
                return attribute;
        }

        return null;
    }

    public override bool Lacks(string name)
    {
        if (Find(name) is not null)
            return false;
        if (MayStillGetData && name == Conventions.Data)
            return false;
        if (_presence.TryGetValue(name, out var presence))
            return presence == Truth.No;
        return !_mayHaveOthers;
    }

    public override bool Equals(object? obj) => obj is TicketView other && other._ticket == _ticket;

    public override int GetHashCode() => _ticket.GetHashCode();

    private List<KnownAttribute> Present => _present ??= ReadAttributes();

    private Shape Shape => _ticket.Shape.Shape;

    /// <summary>A message's first member is its group of operation attributes. Other shapes have none.</summary>
    private string? OperationGroup => Shape.Kind == ShapeKind.Message ? Shape.Fields.First().Name : null;

    /// <summary>A request leaves an empty group out.</summary>
    private static Truth IsGroupSent(KnownValue[]? groups)
    {
        if (groups is null)
            return Truth.Maybe;
        if (groups.Any(group => group.Members is { All.Count: > 0 }))
            return Truth.Yes;
        if (groups.All(group => group.Members is { IsComplete: true }))
            return Truth.No;
        return Truth.Maybe;
    }

    private static bool IsFurtherItems(KnownValue value) => ReferenceEquals(value, FurtherItems);

    private static bool IsSpeltOut(Value value) =>
        value is Constant { Origin: not null } or Sequence or Ticket { IsForeign: false };

    private List<KnownAttribute> ReadAttributes()
    {
        var present = new List<KnownAttribute>(_ticket.Attributes.Count);
        foreach (var attribute in _ticket.Attributes)
        {
            var presence = Read(attribute.Key, OnlyEntryOf(attribute.Value), out var known);
            _presence[attribute.Key] = presence;
            if (presence == Truth.Yes)
                present.Add(known!);
        }

        // A request always has this group, even if the code never touched it.
        if (OperationGroup is { } name && OnlyEntryOf(_ticket.StateOf(name)).Value == Value.Null)
            present.Add(EmptyGroup(name));

        return [.. present.OrderBy(attribute => attribute.Sequence)];
    }

    private Entry OnlyEntryOf(Case<Entry>[] states)
    {
        if (states.Length == 1)
            return states[0].Value;

        var possible = states.Where(state => state.When.Overlaps(scenario)).Take(2).ToArray();
        return possible.Length == 1 ? possible[0].Value : Entry.Unknown;
    }

    private Truth Read(string name, Entry entry, out KnownAttribute? attribute)
    {
        attribute = null;
        if (scenario.Implies(entry.Value.WhenNull))
            return Truth.No;
        if (entry == Entry.Unknown || scenario.Overlaps(entry.Value.WhenNull))
            return Truth.Maybe;

        var site = SiteOf(entry);
        var values = ValuesOf(name, entry, site);
        attribute = new KnownAttribute(name, values, entry.Time, site);

        var isOptionalGroup = Shape.Kind == ShapeKind.Message && name != OperationGroup && name != Conventions.Data;
        return isOptionalGroup ? IsGroupSent(values) : Truth.Yes;
    }

    private TracedSite? SiteOf(Entry entry)
    {
        if (entry.Writer is not { } writer)
            return null;

        var arm = IsSpeltOut(entry.Value) ? entry.WhenWritten : null;
        return new TracedSite(writer, _ticket) { Arm = arm };
    }

    private KnownAttribute EmptyGroup(string name)
    {
        var group = new KnownValue(Kind.Collection) { Members = new EmptyAttributes(Origin) };
        return new KnownAttribute(name, [group], Sequence: 0, Origin);
    }

    /// <summary>Returns null where not even the number of values is known.</summary>
    private KnownValue[]? ValuesOf(string name, Entry entry, TracedSite? site)
    {
        if (entry.Value is Sequence sequence)
            return ItemsOf(sequence, entry, site);

        // A kept property of one value writes the whole set, but reads only its first value.
        var field = Shape.Find(name);
        var isOneOfSet = field is { Syntax.IsSet: true } && entry.PropertyType?.IsReadOnlyList() == false;
        if (isOneOfSet && entry.Writer is null)
            return null;

        var isSingleValue = !entry.IsUntyped && (isOneOfSet || field is { Syntax.IsSet: false });
        if (entry.Value is Unknown && !isSingleValue)
            return null;
        return [ToKnownValue(entry.Value, site)];
    }

    private KnownValue[]? ItemsOf(Sequence sequence, Entry entry, TracedSite? site)
    {
        var values = new List<KnownValue>(sequence.Items.Length);
        var knownCount = 0;
        foreach (var item in sequence.Items)
        {
            if (!item.When.Overlaps(scenario))
                continue;

            if (item.Value == Sequence.Gap || !scenario.Implies(item.When))
            {
                values.Add(FurtherItems);
                continue;
            }

            var element = site is null ? null : site with { IsElement = true, Arm = entry.WhenWritten & item.When };
            values.Add(ToKnownValue(item.Value, element));
            knownCount++;
        }

        if (knownCount == 0 && values.Count > 0)
            return null;
        if (!showsUnknownItems)
            values.RemoveAll(IsFurtherItems);
        return [.. values];
    }

    private KnownValue ToKnownValue(Value value, TracedSite? site)
    {
        if (value is Ticket members)
            return new KnownValue(Kind.Collection) { Members = new TicketView(members, scenario, showsUnknownItems) };
        if (value is not Constant constant)
            return KnownValue.Unknown;

        var origin = site is null ? null : site with { Value = constant.Origin };
        return constant.Content with { Origin = origin };
    }

    private sealed class EmptyAttributes(object? origin) : KnownAttributes
    {
        public override IReadOnlyList<KnownAttribute> All => [];

        public override bool IsComplete => true;

        public override object? Origin => origin;

        public override KnownAttribute? Find(string name) => null;
    }
}

using Microsoft.CodeAnalysis;
using TypedIpp.Rules;
using TypedIpp.Schema;

namespace TypedIpp.Analyzers.Flow;

/// <summary>Shows the evaluator what flow analysis has proved about one object.</summary>
internal sealed class HeapSubject : Subject
{
    private readonly State _state = State.Initial;
    private readonly Tracked _tracked;
    private string[] _doubtful = [];
    private List<Fact>? _facts;

    public HeapSubject(State state, IOperation id) => (_state, _tracked, Origin) = (state, state.Objects.Find(id)!, new Site(id.Syntax));

    private HeapSubject(object? origin) => (_tracked, Origin, _facts) = (new Tracked(null, IsOpen: false), origin, []);

    public static HeapSubject Empty { get; } = new(null);

    public bool AwaitsData { get; init; }

    public override IReadOnlyList<Fact> Facts => _facts ??= ReadSlots();

    public override bool IsComplete => Facts is not null && !_tracked.IsOpen && _doubtful.Length == 0;

    public override object? Origin { get; }

    public override Fact? Find(string name)
    {
        foreach (var fact in _facts ??= ReadSlots())
        {
            if (fact.Name == name)
                return fact;
        }

        return null;
    }

    public override bool Lacks(string name) =>
        Find(name) is null && !(AwaitsData && name == Conventions.Data) && !_doubtful.Has(name) && (!_tracked.IsOpen || _tracked.Slots.Find(name) is not null);

    public override bool Equals(object? obj) => obj is HeapSubject other && ReferenceEquals(_tracked, other._tracked);

    public override int GetHashCode() => _tracked.Slots.Count;

    private List<Fact> ReadSlots()
    {
        var shape = _tracked.Shape!.Shape;
        var operationGroup = shape.Kind == ShapeKind.Message ? shape.Fields.First().Name : null;
        var facts = new List<Fact>(_tracked.Slots.Count);
        foreach (var entry in _tracked.Slots.Entries)
        {
            var (name, slot) = (entry.Key, entry.Value);
            if (slot.Value == Value.Null)
                continue;

            var values = slot.Value is Items items ? ToData(items, slot)
                : slot.Value is Unknown && (slot.IsUntyped || shape.Find(name)?.Syntax.IsSet != false) ? null
                : [ToDatum(slot.Value, slot, isElement: false)];

            var presence = !slot.Value.IsNotNull ? Truth.Maybe : operationGroup is null || name == operationGroup || name == Conventions.Data ? Truth.Yes : IsSent(values);
            if (presence == Truth.Yes)
                facts.Add(new Fact(name, values, slot.Syntax.Span.End, new Site(slot.Syntax)));
            else if (presence == Truth.Maybe)
                _doubtful = _doubtful.Including(name);
        }

        if (operationGroup is not null && _tracked[operationGroup] == Value.Null)
            facts.Add(new Fact(operationGroup, [new Datum(Kind.Collection) { Members = new HeapSubject(Origin) }], 0, Origin));
        facts.Sort((one, other) => one.Sequence != other.Sequence ? one.Sequence.CompareTo(other.Sequence) : string.CompareOrdinal(one.Name, other.Name));
        return facts;
    }

    // A request leaves an empty group out.
    private static Truth IsSent(Datum[]? groups) =>
        groups is null ? Truth.Maybe
        : groups.Any(group => group.Members?.Facts.Count > 0) ? Truth.Yes
        : groups.All(group => group.Members?.IsComplete == true) ? Truth.No
        : Truth.Maybe;

    private Datum[] ToData(Items items, Slot slot) => [.. items.All.Select(item => ToDatum(item, slot, isElement: true))];

    private Datum ToDatum(Value value, Slot slot, bool isElement) => value switch
    {
        Known known => known.Datum with { Origin = new Site(slot.Syntax, known.Syntax, isElement) },
        Reference reference when _state.Objects.Find(reference.Id) is { Shape: not null } => new Datum(Kind.Collection) { Members = new HeapSubject(_state, reference.Id) },
        _ => Datum.Unknown,
    };
}

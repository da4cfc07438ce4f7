using Microsoft.CodeAnalysis;
using TypedIpp.Rules;
using TypedIpp.Schema;

namespace TypedIpp.Analyzers.Flow;

/// <summary>Shows the evaluator what flow analysis has proved about one object.</summary>
internal sealed class HeapSubject : Subject
{
    private readonly Heap? _heap;
    private readonly Tracked _tracked;
    private readonly Dictionary<string, Fact> _facts = new(StringComparer.Ordinal);
    private readonly HashSet<string> _doubtful = new(StringComparer.Ordinal);
    private IReadOnlyList<Fact>? _inOrder;

    public HeapSubject(Heap heap, IOperation id) => (_heap, _tracked, Origin) = (heap, heap.Find(id)!, new Site(id.Syntax));

    private HeapSubject(object? origin) => (_tracked, Origin, _inOrder) = (new Tracked(null, IsOpen: false), origin, []);

    public static HeapSubject Empty { get; } = new(null);

    public bool AwaitsData { get; init; }

    public override IReadOnlyList<Fact> Facts => _inOrder ??= ReadSlots();

    public override bool IsComplete => Facts is not null && !_tracked.IsOpen && _doubtful.Count == 0;

    public override object? Origin { get; }

    public override Fact? Find(string name) => Facts.Count > 0 && _facts.TryGetValue(name, out var fact) ? fact : null;

    public override bool Lacks(string name) =>
        Find(name) is null && !(AwaitsData && name == Conventions.Data) && !_doubtful.Contains(name) && (!_tracked.IsOpen || _tracked.Slots.Find(name) is not null);

    public override bool Equals(object? obj) => obj is HeapSubject other && ReferenceEquals(_tracked, other._tracked);

    public override int GetHashCode() => _tracked.Slots.Count;

    private Fact[] ReadSlots()
    {
        var shape = _tracked.Shape!.Shape;
        var operationGroup = shape.Kind == ShapeKind.Message ? shape.Fields.First().Name : null;
        foreach (var entry in _tracked.Slots.Where(entry => entry.Value.Value != Value.Null))
        {
            var (name, slot) = (entry.Key, entry.Value);
            var values = slot.Value is Items items ? items.All.Select(item => ToDatum(item, slot, isElement: true)).ToArray()
                : slot.Value is Unknown && (slot.IsUntyped || shape.Find(name)?.Syntax.IsSet != false) ? null
                : [ToDatum(slot.Value, slot, isElement: false)];

            var presence = !slot.Value.IsNotNull ? Truth.Maybe : operationGroup is null || name == operationGroup || name == Conventions.Data ? Truth.Yes : IsSent(values);
            if (presence == Truth.Yes)
                _facts[name] = new Fact(name, values, slot.Syntax.Span.End, new Site(slot.Syntax));
            else if (presence == Truth.Maybe)
                _doubtful.Add(name);
        }

        if (operationGroup is not null && _tracked[operationGroup] == Value.Null)
            _facts[operationGroup] = new Fact(operationGroup, [new Datum(Kind.Collection) { Members = new HeapSubject(Origin) }], 0, Origin);
        return _facts.Values.OrderBy(fact => fact.Sequence).ThenBy(fact => fact.Name, StringComparer.Ordinal).ToArray();
    }

    // A request leaves an empty group out.
    private static Truth IsSent(Datum[]? groups) =>
        groups is null ? Truth.Maybe
        : groups.Any(group => group.Members?.Facts.Count > 0) ? Truth.Yes
        : groups.All(group => group.Members?.IsComplete == true) ? Truth.No
        : Truth.Maybe;

    private Datum ToDatum(Value value, Slot slot, bool isElement) => value switch
    {
        Known known => known.Datum with { Origin = new Site(slot.Syntax, known.Syntax, isElement) },
        Reference reference when _heap!.Find(reference) is { Shape: not null } => new Datum(Kind.Collection) { Members = new HeapSubject(_heap, reference.Id) },
        _ => Datum.Unknown,
    };
}

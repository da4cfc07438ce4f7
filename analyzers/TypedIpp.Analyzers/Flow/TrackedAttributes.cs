using Microsoft.CodeAnalysis;
using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;

namespace TypedIpp.Analyzers.Flow;

/// <summary>Shows the evaluator what flow analysis has proved about one object.</summary>
internal sealed class TrackedAttributes : KnownAttributes
{
    private readonly State _state = State.Initial;
    private readonly Tracked _tracked;
    private string[] _doubtful = [];
    private List<KnownAttribute>? _facts;

    public TrackedAttributes(State state, IOperation id) =>
        (_state, _tracked, Origin) = (state, state.Objects.Find(id)!, new Site(id.Syntax));

    private TrackedAttributes(object? origin) =>
        (_tracked, Origin, _facts) = (new Tracked(null, IsOpen: false), origin, []);

    public static TrackedAttributes Empty { get; } = new(null);

    public bool AwaitsData { get; init; }

    public override IReadOnlyList<KnownAttribute> All => _facts ??= ReadSlots();

    public override bool IsComplete => All is not null && !_tracked.IsOpen && _doubtful.Length == 0;

    public override object? Origin { get; }

    public override KnownAttribute? Find(string name)
    {
        foreach (var fact in _facts ??= ReadSlots())
        {
            if (fact.Name == name)
                return fact;
        }

        return null;
    }

    public override bool Lacks(string name) =>
        Find(name) is null
        && !(AwaitsData && name == Conventions.Data)
        && !_doubtful.Has(name)
        && (!_tracked.IsOpen || _tracked.Slots.Find(name) is not null);

    public override bool Equals(object? obj) =>
        obj is TrackedAttributes other && ReferenceEquals(_tracked, other._tracked);

    public override int GetHashCode() => _tracked.Slots.Count;

    private List<KnownAttribute> ReadSlots()
    {
        var shape = _tracked.Shape!.Shape;
        var operationGroup = shape.Kind == ShapeKind.Message ? shape.Fields.First().Name : null;
        var facts = new List<KnownAttribute>(_tracked.Slots.Count);
        foreach (var entry in _tracked.Slots.Entries)
        {
            var (name, slot) = (entry.Key, entry.Value);
            if (slot.Value == Value.Null)
                continue;

            var values =
                slot.Value is Items items ? ToData(items, slot)
                : slot.Value is Unknown && (slot.IsUntyped || shape.Find(name)?.Syntax.IsSet != false) ? null
                : [ToDatum(slot.Value, slot, isElement: false)];

            var presence =
                !slot.Value.IsNotNull ? Truth.Maybe
                : operationGroup is null || name == operationGroup || name == Conventions.Data ? Truth.Yes
                : IsSent(values);
            if (presence == Truth.Yes)
                facts.Add(new KnownAttribute(name, values, slot.Syntax.Span.End, new Site(slot.Syntax)));
            else if (presence == Truth.Maybe)
                _doubtful = _doubtful.Including(name);
        }

        if (operationGroup is not null && _tracked[operationGroup] == Value.Null)
        {
            facts.Add(
                new KnownAttribute(
                    operationGroup,
                    [new KnownValue(Kind.Collection) { Members = new TrackedAttributes(Origin) }],
                    0,
                    Origin
                )
            );
        }

        facts.Sort(
            (one, other) =>
                one.Sequence != other.Sequence
                    ? one.Sequence.CompareTo(other.Sequence)
                    : string.CompareOrdinal(one.Name, other.Name)
        );
        return facts;
    }

    // A request leaves an empty group out.
    private static Truth IsSent(KnownValue[]? groups) =>
        groups is null ? Truth.Maybe
        : groups.Any(group => group.Members?.All.Count > 0) ? Truth.Yes
        : groups.All(group => group.Members?.IsComplete == true) ? Truth.No
        : Truth.Maybe;

    private KnownValue[] ToData(Items items, Slot slot) =>
        [.. items.All.Select(item => ToDatum(item, slot, isElement: true))];

    private KnownValue ToDatum(Value value, Slot slot, bool isElement) =>
        value switch
        {
            Known known => known.Content with { Origin = new Site(slot.Syntax, known.Syntax, isElement) },
            Reference reference when _state.Objects.Find(reference.Id) is { Shape: not null } => new KnownValue(
                Kind.Collection
            )
            {
                Members = new TrackedAttributes(_state, reference.Id),
            },
            _ => KnownValue.Unknown,
        };
}

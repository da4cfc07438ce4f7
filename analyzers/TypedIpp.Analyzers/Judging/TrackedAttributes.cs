using Microsoft.CodeAnalysis;
using TypedIpp.Analyzers.Collections;
using TypedIpp.Analyzers.Memory;
using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;

namespace TypedIpp.Analyzers.Judging;

/// <summary>
/// Shows the evaluator what flow analysis has proved about one object: which attributes it certainly has, and which it
/// certainly lacks. The evaluator says nothing about the others.
/// </summary>
internal sealed class TrackedAttributes : KnownAttributes
{
    private readonly State _state = State.Initial;
    private readonly TrackedObject _tracked;

    // Both are filled on first use.
    private List<KnownAttribute>? _present;
    private string[] _possiblyPresent = [];

    public TrackedAttributes(State state, IOperation id)
    {
        _state = state;
        _tracked = state.GetObject(id);
        Origin = new Site(id.Syntax);
    }

    /// <summary>Makes one that certainly has no attributes.</summary>
    private TrackedAttributes(object? origin)
    {
        _tracked = new TrackedObject(Shape: null, MayHaveOtherAttributes: false);
        _present = [];
        Origin = origin;
    }

    public static TrackedAttributes Empty { get; } = new(origin: null);

    /// <summary>Whether a request's document may yet be added, so that it does not count as missing.</summary>
    public bool MayStillGetData { get; init; }

    public override IReadOnlyList<KnownAttribute> All => Present;

    public override bool IsComplete
    {
        get
        {
            _present ??= ReadAttributes();
            return !_tracked.MayHaveOtherAttributes && _possiblyPresent.Length == 0;
        }
    }

    public override object? Origin { get; }

    private List<KnownAttribute> Present => _present ??= ReadAttributes();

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
        if (Find(name) is not null || _possiblyPresent.Has(name))
            return false;
        if (MayStillGetData && name == Conventions.Data)
            return false;

        // An attribute that was written, and is not even possibly present, was cleared or is an empty group.
        return !_tracked.MayHaveOtherAttributes || _tracked.Writes.ContainsKey(name);
    }

    public override bool Equals(object? obj) =>
        obj is TrackedAttributes other && ReferenceEquals(_tracked, other._tracked);

    public override int GetHashCode() => _tracked.Writes.Count;

    /// <summary>A message's first member is its group of operation attributes. Other shapes have none.</summary>
    private static string? OperationGroupOf(Shape shape)
    {
        if (shape.Kind != ShapeKind.Message)
            return null;
        return shape.Fields.First().Name;
    }

    private static Truth PresenceOf(string name, AttributeWrite write, KnownValue[]? values, string? operationGroup)
    {
        if (!write.Value.IsNotNull)
            return Truth.Maybe;

        var isInMessage = operationGroup is not null;
        if (!isInMessage || name == operationGroup || name == Conventions.Data)
            return Truth.Yes;
        return IsGroupSent(values);
    }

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

    private static int CompareByPosition(KnownAttribute one, KnownAttribute other)
    {
        if (one.Sequence != other.Sequence)
            return one.Sequence.CompareTo(other.Sequence);
        return string.CompareOrdinal(one.Name, other.Name);
    }

    /// <summary>Returns the attributes that are certainly present, and notes those that are possibly so.</summary>
    private List<KnownAttribute> ReadAttributes()
    {
        var shape = _tracked.Shape!.Shape;
        var operationGroup = OperationGroupOf(shape);
        var present = new List<KnownAttribute>(_tracked.Writes.Count);
        foreach (var entry in _tracked.Writes.Entries)
        {
            var name = entry.Key;
            var write = entry.Value;
            if (write.Value == Value.Null)
                continue;

            var values = ValuesOf(shape, name, write);
            var presence = PresenceOf(name, write, values, operationGroup);
            if (presence == Truth.Yes)
                present.Add(new KnownAttribute(name, values, write.Syntax.Span.End, new Site(write.Syntax)));
            else if (presence == Truth.Maybe)
                _possiblyPresent = _possiblyPresent.Including(name);
        }

        // A request always has this group, even if the code never touched it.
        if (operationGroup is not null && _tracked.ValueOf(operationGroup) == Value.Null)
            present.Add(EmptyGroup(operationGroup));

        present.Sort(CompareByPosition);
        return present;
    }

    private KnownAttribute EmptyGroup(string name)
    {
        var group = new KnownValue(Kind.Collection) { Members = new TrackedAttributes(Origin) };
        return new KnownAttribute(name, [group], Sequence: 0, Origin);
    }

    /// <summary>Returns null where not even the number of values is known.</summary>
    private KnownValue[]? ValuesOf(Shape shape, string name, AttributeWrite write)
    {
        if (write.Value is FixedList list)
        {
            var values = new KnownValue[list.Items.Length];
            for (var i = 0; i < values.Length; i++)
                values[i] = ToKnownValue(list.Items[i], write, isElement: true);
            return values;
        }

        if (write.Value is UnknownValue)
        {
            var isSingleValue = !write.IsUntyped && shape.Find(name) is { Syntax.IsSet: false };
            if (!isSingleValue)
                return null;
        }

        return [ToKnownValue(write.Value, write, isElement: false)];
    }

    private KnownValue ToKnownValue(Value value, AttributeWrite write, bool isElement)
    {
        if (value is ConstantValue constant)
        {
            var site = new Site(write.Syntax, constant.Syntax, isElement);
            return constant.Content with { Origin = site };
        }

        if (value is ObjectReference reference && _state.FindObject(reference) is { IsList: false })
        {
            var members = new TrackedAttributes(_state, reference.Id);
            return new KnownValue(Kind.Collection) { Members = members };
        }

        return KnownValue.Unknown;
    }
}

using Microsoft.CodeAnalysis;
using TypedIpp.Analyzers.Collections;

namespace TypedIpp.Analyzers.Memory;

/// <summary>
/// All that the analysis knows at one point of a body: what each variable holds, what each object contains, and what
/// has been found wrong on the way there.
/// </summary>
internal sealed record State
{
    public static readonly State Initial = new();

    /// <summary>Keyed by symbol or by flow capture.</summary>
    public Map<object, Value> Variables { get; init; } = Map<object, Value>.Empty;

    /// <summary>The variables that are fields or properties, which any call may assign.</summary>
    public object[] MemberVariables { get; init; } = [];

    /// <summary>Keyed by the operation that made each object, or that first used one from elsewhere.</summary>
    public Map<IOperation, TrackedObject> Objects { get; init; } = Map<IOperation, TrackedObject>.Empty;

    /// <summary>
    /// The shared objects whose content is known. A call into the user's code may change them, and so makes the
    /// analysis forget that content. This is a set: each id maps to itself.
    /// </summary>
    public Map<IOperation, IOperation> KnownSharedObjects { get; init; } = Map<IOperation, IOperation>.Empty;

    /// <summary>
    /// What was wrong with each object when it was handed over to the user's code. That counts only if the body does
    /// not use the object again.
    /// </summary>
    public Map<IOperation, FindingSet> FindingsAtHandOver { get; init; } = Map<IOperation, FindingSet>.Empty;

    public FindingSet Findings { get; init; } = FindingSet.Empty;

    public Value Read(object variable) => Variables.Find(variable) ?? UnknownValue.DeclaredBy(variable);

    /// <summary>The object for an id that is known to be tracked.</summary>
    public TrackedObject GetObject(IOperation id) => Objects.Find(id)!;

    /// <summary>The tracked object that a value certainly is, or null.</summary>
    public TrackedObject? FindObject(Value? value)
    {
        if (value is ObjectReference reference)
            return Objects.Find(reference.Id);
        return null;
    }

    /// <summary>What is true whichever of two paths was taken. Returns this itself if that is still true.</summary>
    public State Join(State other)
    {
        var joined = new State
        {
            Variables = JoinVariables(other),
            MemberVariables = MemberVariables.Including(other.MemberVariables),
            Objects = JoinObjects(other),
            KnownSharedObjects = JoinKnownSharedObjects(other),
            FindingsAtHandOver = JoinFindingsAtHandOver(other),
            Findings = Findings.Intersect(other.Findings),
        };
        return joined == this ? this : joined;
    }

    /// <summary>The same knowledge, as if nothing had been found wrong.</summary>
    public State WithoutFindings()
    {
        var atHandOver = FindingsAtHandOver;
        foreach (var entry in FindingsAtHandOver.Entries)
            atHandOver = atHandOver.SetItem(entry.Key, FindingSet.Empty);

        if (atHandOver == FindingsAtHandOver && Findings.IsEmpty)
            return this;
        return this with { FindingsAtHandOver = atHandOver, Findings = FindingSet.Empty };
    }

    /// <summary>The state after a test has shown that a variable is not null.</summary>
    public State WithNotNull(object variable)
    {
        if (Read(variable) is not UnknownValue { IsNotNull: false } unknown)
            return this;

        var notNull = new UnknownValue(isNotNull: true, unknown.Objects);
        return this with { Variables = Variables.SetItem(variable, notNull) };
    }

    public bool TracksAny(ObjectSet ids)
    {
        for (var i = 0; i < ids.Count; i++)
        {
            if (Objects.ContainsKey(ids[i]))
                return true;
        }

        return false;
    }

    /// <summary>Whether each of some objects is tracked by both states or by neither.</summary>
    public bool TracksSameAs(State other, ObjectSet ids)
    {
        for (var i = 0; i < ids.Count; i++)
        {
            var isTrackedHere = Objects.ContainsKey(ids[i]);
            var isTrackedThere = other.Objects.ContainsKey(ids[i]);
            if (isTrackedHere != isTrackedThere)
                return false;
        }

        return true;
    }

    private static TrackedObject JoinObject(TrackedObject? mine, TrackedObject? theirs)
    {
        if (mine is not null && theirs is not null)
            return mine.Join(theirs);

        // An object that only one path has is not judged from here on: what is true of it on that path need not be
        // true after the other.
        var only = mine ?? theirs!;
        return only with { IsExempt = true };
    }

    private Map<object, Value> JoinVariables(State other)
    {
        if (Variables == other.Variables)
            return Variables;

        var variables = Variables;
        foreach (var variable in Variables.KeysOfEither(other.Variables))
        {
            var value = Value.Join(Read(variable), other.Read(variable));
            variables = variables.SetItem(variable, value);
        }

        return variables;
    }

    private Map<IOperation, TrackedObject> JoinObjects(State other)
    {
        if (Objects == other.Objects)
            return Objects;

        var objects = Objects;
        foreach (var id in Objects.KeysOfEither(other.Objects))
        {
            var tracked = JoinObject(Objects.Find(id), other.Objects.Find(id));
            objects = objects.SetItem(id, tracked);
        }

        return objects;
    }

    private Map<IOperation, IOperation> JoinKnownSharedObjects(State other)
    {
        if (KnownSharedObjects == other.KnownSharedObjects)
            return KnownSharedObjects;
        return KnownSharedObjects.SetItems(other.KnownSharedObjects);
    }

    private Map<IOperation, FindingSet> JoinFindingsAtHandOver(State other)
    {
        var common = FindingsAtHandOver;
        foreach (var entry in FindingsAtHandOver.Entries)
        {
            if (other.FindingsAtHandOver.Find(entry.Key) is { } theirs)
                common = common.SetItem(entry.Key, entry.Value.Intersect(theirs));
            else
                common = common.Remove(entry.Key);
        }

        return common;
    }
}

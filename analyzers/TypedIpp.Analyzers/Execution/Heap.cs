using Microsoft.CodeAnalysis;
using TypedIpp.Analyzers.Collections;
using TypedIpp.Analyzers.Graph;
using TypedIpp.Analyzers.Judging;
using TypedIpp.Analyzers.Memory;
using TypedIpp.Core.Evaluation;

namespace TypedIpp.Analyzers.Execution;

/// <summary>
/// Holds the current state while a node runs, and makes the basic changes to it: it assigns variables, creates
/// objects, and notes that objects are used or shared. States are immutable, so each change replaces the state.
/// </summary>
internal sealed class Heap(Closures closures, FocusedJudge judge)
{
    public State State { get; private set; } = State.Initial;

    public void Restart(State state) => State = state;

    /// <summary>The tracked object that a value certainly is, or null.</summary>
    public TrackedObject? Find(Value? value) => State.FindObject(value);

    public TrackedObject? Find(IOperation id) => State.Objects.Find(id);

    public Value Read(object variable) => State.Read(variable);

    public void Assign(object variable, Value value)
    {
        if (closures.MayChangeObjectIn(variable))
            ForgetContent(State.ReachableFrom(value));
        if (closures.IsReachableByOthers(variable))
            Share(value);
        if (closures.MayBeAssignedUnseen(variable))
            return;

        var members = State.MemberVariables;
        if (variable is IFieldSymbol or IPropertySymbol)
            members = members.Including(variable);

        var variables = State.Variables.SetItem(variable, value);
        State = State with { Variables = variables, MemberVariables = members };
    }

    /// <summary>
    /// Notes that a call may have put other objects into the fields and properties. The objects that were in them are
    /// still candidates, and so count as used if the fields are.
    /// </summary>
    public void DoubtMemberVariables()
    {
        foreach (var member in State.MemberVariables)
        {
            var value = Value.Join(Read(member), UnknownValue.DeclaredBy(member));
            State = State with { Variables = State.Variables.SetItem(member, value) };
        }
    }

    /// <summary>Starts to track an object.</summary>
    public ObjectReference Track(IOperation id, TrackedObject tracked)
    {
        if (State.Objects.ContainsKey(id))
            ForgetEarlierInstance(id);

        Put(id, tracked);
        return new ObjectReference(id);
    }

    /// <summary>Notes a use of an object, which cancels what was found when the object was handed over.</summary>
    public void Use(Value value) => Use(value.Objects);

    /// <summary>Notes a use of an object and of all that it may hold.</summary>
    public void UseWithContent(Value value)
    {
        if (!State.FindingsAtHandOver.IsEmpty)
            Use(State.ReachableFrom(value));
    }

    /// <summary>Notes that code which the analysis does not follow can reach a value from now on.</summary>
    public void Share(Value value) => Change(State.ReachableFrom(value), AsShared);

    public void ShareAll(Value[] values)
    {
        foreach (var value in values)
            Share(value);
    }

    public void ForgetContent(IOperation[] ids) => Change(ids, tracked => tracked.WithContentForgotten());

    /// <summary>Notes that some objects need not be judged, unless they change again.</summary>
    public void ExemptFromJudgement(IOperation[] ids) => Change(ids, tracked => tracked with { IsExempt = true });

    public void Report(List<Finding> findings) => State = State with { Findings = State.Findings.Union(findings) };

    /// <summary>Keeps findings that count only if the body does not use an object again.</summary>
    public void ReportUnlessUsedAgain(IOperation id, List<Finding> findings)
    {
        var atHandOver = State.FindingsAtHandOver.SetItem(id, FindingSet.Empty.Union(findings));
        State = State with { FindingsAtHandOver = atHandOver };
    }

    /// <summary>Applies a change to those of some objects that are still tracked.</summary>
    public void Change(IOperation[] ids, Func<TrackedObject, TrackedObject> change)
    {
        foreach (var id in ids)
        {
            if (Find(id) is { } tracked)
                Put(id, change(tracked));
        }
    }

    /// <summary>Replaces what is known of an object.</summary>
    public void Put(IOperation id, TrackedObject tracked)
    {
        judge.NoteTouched(id);

        var knownShared = State.KnownSharedObjects;
        if (tracked.IsShared && tracked.HasKnownContent)
            knownShared = knownShared.SetItem(id, id);
        else
            knownShared = knownShared.Remove(id);

        var objects = State.Objects.SetItem(id, tracked);
        State = State with { Objects = objects, KnownSharedObjects = knownShared };
    }

    private static TrackedObject AsShared(TrackedObject tracked)
    {
        // .NET's own methods change lists, so a list is forgotten at once. A view stays known until the user's code
        // is called.
        if (tracked.IsList)
            tracked = tracked.WithContentForgotten();
        return tracked with { IsShared = true };
    }

    private static Value WithoutReferenceTo(IOperation id, Value value)
    {
        if (!value.Objects.Has(id))
            return value;
        return new UnknownValue(value.IsNotNull, value.Objects.Without(id));
    }

    private static TrackedObject WithoutReferencesTo(IOperation id, TrackedObject holder)
    {
        var writes = holder.Writes;
        foreach (var entry in holder.Writes.Entries)
        {
            var write = entry.Value;
            var value = WithoutReferenceTo(id, write.Value);
            writes = writes.SetItem(entry.Key, write with { Value = value });
        }

        var listContent = WithoutReferenceTo(id, holder.ListContent);
        return holder with { Writes = writes, ListContent = listContent };
    }

    private void Use(IOperation[] ids)
    {
        if (State.FindingsAtHandOver.IsEmpty)
            return;

        foreach (var id in ids)
        {
            if (Find(id)?.HandedOverWith is { } root)
                State = State with { FindingsAtHandOver = State.FindingsAtHandOver.Remove(root) };
        }
    }

    /// <summary>
    /// A loop makes an object again, and the new one takes over the id. Whatever still refers to the earlier one
    /// refers to an unknown value from now on.
    /// </summary>
    private void ForgetEarlierInstance(IOperation id)
    {
        ExemptFromJudgement(State.ReachableFrom(new ObjectReference(id)));

        foreach (var entry in State.Objects.Entries)
        {
            if (entry.Value.PossiblyHeld.Has(id))
                Put(entry.Key, WithoutReferencesTo(id, entry.Value));
        }

        var variables = State.Variables;
        foreach (var entry in State.Variables.Entries)
            variables = variables.SetItem(entry.Key, WithoutReferenceTo(id, entry.Value));

        var atHandOver = State.FindingsAtHandOver.Remove(id);
        State = State with { Variables = variables, FindingsAtHandOver = atHandOver };
    }
}

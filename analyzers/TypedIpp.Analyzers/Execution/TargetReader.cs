using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using TypedIpp.Analyzers.Graph;
using TypedIpp.Analyzers.Memory;
using TypedIpp.Analyzers.Symbols;
using TypedIpp.Core.Schema;

namespace TypedIpp.Analyzers.Execution;

/// <summary>
/// Works out which variable, attribute or list element an expression such as <c>job.MediaCol.MediaType</c> means,
/// and reads it.
/// </summary>
internal sealed class TargetReader(Heap heap, ObjectWriter objects, ModelIndex index, Func<IOperation?, Value> evaluate)
{
    /// <summary>Evaluates the parts of an expression, up to but not including the last read.</summary>
    public Target Locate(IOperation operation)
    {
        if (operation.ReferencedVariable() is { } variable)
        {
            if (heap.Read(variable) is CapturedTarget captured)
                return captured.Target;
            return Target.ForVariable(operation, variable);
        }

        switch (operation)
        {
            case IMemberReferenceOperation member when IsTrackedAsVariable(member):
                return Target.ForVariable(operation, member.Member);
            case IPropertyReferenceOperation { Instance: { } owner } property when index.IsViewOrRequest(owner.Type):
                return LocateAttribute(property, owner);
            case IPropertyReferenceOperation { Arguments: [var argument] } indexer:
                return LocateElement(operation, indexer.Instance, argument.Value);
            case IArrayElementReferenceOperation { Indices: [var position] } element:
                return LocateElement(operation, element.ArrayReference, position);
            default:
                return LocateUnknown(operation);
        }
    }

    public Value Read(Target target)
    {
        if (target.Variable is { } variable)
            return heap.Read(variable);
        if (target.Owner is not { } owner)
            return UnknownResultOf(target.Operation);

        heap.Use(owner);
        if (target.Key is Field field)
            return ReadAttribute(target.Operation, owner, field);
        if (target.Key is int position && ContentOf(owner) is FixedList list && list.HasIndex(position))
            return list.Items[position];
        if (ReadWellKnownMember(target.Operation, owner) is { } value)
            return value;

        // An object that comes out of a list or store in any other way can no longer be told from other objects.
        if (target.Operation.Type is { IsValueType: false } type && !type.IsString())
            ShareContentOf(owner);

        if (target.Key is string name && ReadUntyped(owner, name) is { } attribute)
            return attribute;
        return UnknownResultOf(target.Operation);
    }

    /// <summary>
    /// Reads an attribute from an untyped store. The result tells only whether the attribute is there, by being null
    /// or not. There is no result for anything but a tracked store.
    /// </summary>
    public Value? ReadUntyped(Value store, string name)
    {
        if (heap.Find(store) is not { IsList: false } tracked)
            return null;

        var value = tracked.ValueOf(name);
        if (value == Value.Null)
            return Value.Null;
        return UnknownValue.Of(value.IsNotNull);
    }

    /// <summary>A mutable list as it is now. Setters copy lists, so later changes to it do not count.</summary>
    public Value Snapshot(Value value)
    {
        if (heap.Find(value) is not { IsList: true } list)
            return value;
        if (list.ListContent is FixedList)
            return list.ListContent;
        return new UnknownValue(isNotNull: true, list.PossiblyHeld);
    }

    private static Value UnknownResultOf(IOperation operation)
    {
        if (operation is IMemberReferenceOperation reference)
            return UnknownValue.DeclaredBy(reference.Member);
        return UnknownValue.OfType(operation.Type);
    }

    /// <summary>Whether this is the user's field or property, static or of <c>this</c>, and holds a view.</summary>
    private bool IsTrackedAsVariable(IMemberReferenceOperation reference)
    {
        if (reference.Instance is not (null or IInstanceReferenceOperation))
            return false;
        if (reference.Member is not (IFieldSymbol or IPropertySymbol { IsIndexer: false }))
            return false;
        return index.IsViewOrRequest(reference.Type) && !index.IsOurs(reference.Member);
    }

    private Target LocateAttribute(IPropertyReferenceOperation property, IOperation instance)
    {
        var owner = EvaluateOwner(instance);
        var shape = heap.Find(owner)?.Shape ?? index.ShapeOf(instance.Type);
        var field = shape?.FieldOf(property.Property.Name);
        return new Target(property, owner, field);
    }

    private Target LocateElement(IOperation operation, IOperation? collection, IOperation subscript)
    {
        var owner = evaluate(collection);
        var subscriptValue = evaluate(subscript);
        if (subscriptValue is not ConstantValue constant)
            return new Target(operation, owner, Key: null);
        if (constant.Content.Text is { } name)
            return new Target(operation, owner, name);
        return new Target(operation, owner, constant.Content.Lower);
    }

    /// <summary>Evaluates all the parts of any other expression, and takes the first for the owner.</summary>
    private Target LocateUnknown(IOperation operation)
    {
        Value? owner = null;
        foreach (var child in operation.ChildOperations)
        {
            var part = (child as IArgumentOperation)?.Value ?? child;
            var value = evaluate(part);
            owner ??= value;
        }

        return new Target(operation, owner, Key: null);
    }

    private Value ContentOf(Value owner)
    {
        if (heap.Find(owner) is { IsList: true } list)
            return list.ListContent;
        return owner;
    }

    /// <summary>Reads a view's store, or a nullable struct's members. Returns null for anything else.</summary>
    private Value? ReadWellKnownMember(IOperation operation, Value owner)
    {
        if (operation is not IMemberReferenceOperation { Member: var member })
            return null;

        switch (member.Name)
        {
            case RuntimeNames.StoreProperty when index.IsRuntime(member):
                return owner;
            case nameof(Nullable<int>.Value) when member.ContainingType.IsNullableStruct() && owner.IsNotNull:
                return owner;
            case nameof(Nullable<int>.HasValue) when member.ContainingType.IsNullableStruct():
                return Conditions.IsNotNull(owner, operation);
            default:
                return null;
        }
    }

    private void ShareContentOf(Value owner)
    {
        var content = new List<IOperation>();
        foreach (var id in owner.Objects)
        {
            if (heap.Find(id) is { } tracked)
                content.AddRange(tracked.PossiblyHeld);
        }

        // The objects of any other kind of value, such as a fixed list, may be its elements.
        if (owner is not ObjectReference)
            content.AddRange(owner.Objects);

        foreach (var id in content)
            heap.Share(new ObjectReference(id));
    }

    private Value ReadAttribute(IOperation operation, Value owner, Field field)
    {
        if (heap.Find(owner) is not { } tracked)
            return ReadAttributeOfUnknownOwner(operation, owner, field);

        // A request makes a group when it is first asked for it.
        var isSingleGroup = field.Members?.Kind == ShapeKind.Group && !field.Syntax.IsSet;
        if (isSingleGroup && tracked.ValueOf(field.Name) is not ObjectReference)
            return TrackChild(operation, owner, field, oldValue: tracked.ValueOf(field.Name));
        return tracked.ReadProperty(field);
    }

    private UnknownValue ReadAttributeOfUnknownOwner(IOperation operation, Value owner, Field field)
    {
        // Any of the requests that the owner may be can now get a group that it did not have.
        if (field.Members?.Kind == ShapeKind.Group)
        {
            var write = new AttributeWrite(Value.UnknownNotNull, operation.Syntax);
            objects.WriteAttribute(owner, field.Name, write);
        }

        var candidates = new List<IOperation>();
        foreach (var id in owner.Objects)
        {
            if (heap.Find(id) is { } tracked)
                candidates.AddRange(tracked.ValueOf(field.Name).Objects);
        }

        return new UnknownValue(isNotNull: false, [.. candidates]);
    }

    /// <summary>The object whose property is used. One that is not known yet is tracked from here on.</summary>
    private Value EvaluateOwner(IOperation instance)
    {
        Target? target = null;
        Value value;
        if (instance.ReferencedVariable() is not null || instance is IMemberReferenceOperation)
        {
            target = Locate(instance);
            value = Read(target);
        }
        else
        {
            value = evaluate(instance);
        }

        if (value is ObjectReference || index.ShapeOf(instance.Type) is not { } shape)
            return value;

        // It may be any of several objects. They all become shared, and it counts as one more, from elsewhere.
        heap.Use(value);
        heap.Share(value);
        if (target is { Owner: ObjectReference holder, Key: Field field })
            return TrackChild(target.Operation, holder, field, oldValue: Value.Unknown);

        var reference = heap.Track(instance, TrackedObject.FromElsewhere(shape));
        if (target?.Variable is { } variable)
            heap.Assign(variable, reference);
        return reference;
    }

    /// <summary>
    /// Starts to track the object in an attribute, now that the code reaches into it. If the attribute was absent,
    /// that is a group which the request has just made. Otherwise it is an object from elsewhere.
    /// </summary>
    private Value TrackChild(IOperation operation, Value owner, Field field, Value oldValue)
    {
        if (heap.Find(owner)?.Shape?.MembersOf(field) is not { } shape)
            return Value.UnknownNotNull;

        heap.Share(oldValue);
        var wasAbsent = oldValue == Value.Null;
        var tracked = wasAbsent ? TrackedObject.Empty(shape) : TrackedObject.FromElsewhere(shape);
        var child = heap.Track(operation, tracked);
        objects.WriteAttribute(owner, field.Name, new AttributeWrite(child, operation.Syntax));
        return child;
    }
}

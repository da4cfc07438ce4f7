using Microsoft.CodeAnalysis;
using TypedIpp.Analyzers.Collections;
using TypedIpp.Analyzers.Symbols;
using TypedIpp.Core.Schema;

namespace TypedIpp.Analyzers.Memory;

/// <summary>
/// What the analysis knows of one view, request or mutable list. After <c>new JobTemplate { Copies = 2 }</c>, it knows
/// that <c>copies</c> is 2 and that there is no other attribute.
/// </summary>
/// <param name="Shape">Null for a list.</param>
/// <param name="MayHaveOtherAttributes">Whether it may have attributes beside those that were seen written.</param>
internal sealed record TrackedObject(NamedShape? Shape, bool MayHaveOtherAttributes)
{
    /// <summary>The last write to each attribute, by its IPP name.</summary>
    public Map<string, AttributeWrite> Writes { get; init; } = Map<string, AttributeWrite>.Empty;

    public Value ListContent { get; init; } = Value.UnknownNotNull;

    /// <summary>The objects that it was put into.</summary>
    public IOperation[] Holders { get; init; } = [];

    /// <summary>The shapes of the objects that it was put into and that are no longer tracked.</summary>
    public Shape[] FormerHolderShapes { get; init; } = [];

    /// <summary>Objects that it may still hold, though the analysis has forgotten in which attribute.</summary>
    public IOperation[] HeldSomewhere { get; init; } = [];

    /// <summary>Whether code that the analysis does not follow can reach it.</summary>
    public bool IsShared { get; init; }

    /// <summary>Whether this body did not make it, so that it may be the same object as another.</summary>
    public bool IsFromElsewhere { get; init; }

    /// <summary>Whether it was made over an existing store, which a view of another class may wrap too.</summary>
    public bool WrapsExistingStore { get; init; }

    /// <summary>
    /// Whether it is exempt from judgement: since it last changed, it has been judged or taken out of its holder.
    /// </summary>
    public bool IsExempt { get; init; }

    /// <summary>The outermost object with which this one was handed over to the user's code, if it was.</summary>
    public IOperation? HandedOverWith { get; init; }

    public bool IsList => Shape is null;

    /// <summary>Whether code outside this body may have a reference to it.</summary>
    public bool IsVisibleOutside => IsShared || IsFromElsewhere;

    public bool HasKnownContent
    {
        get
        {
            if (IsList)
                return ListContent is FixedList;
            return !MayHaveOtherAttributes || !Writes.IsEmpty;
        }
    }

    public bool AwaitsJudgement => !IsList && !IsExempt && HasKnownContent;

    /// <summary>The objects that may be directly in it.</summary>
    public IOperation[] PossiblyHeld
    {
        get
        {
            var held = HeldSomewhere;
            foreach (var entry in Writes.Entries)
            {
                var write = entry.Value;
                held = held.Including(write.Value.Objects);
            }

            return held.Including(ListContent.Objects);
        }
    }

    /// <summary>The objects that are certainly the values of its attributes.</summary>
    public IOperation[] CertainlyHeld
    {
        get
        {
            IOperation[] held = [];
            foreach (var entry in Writes.Entries)
            {
                var write = entry.Value;
                held = held.Including(CertainObjectsOf(write.Value));
            }

            return held;
        }
    }

    /// <summary>A view or request that has just been made, and has no attributes.</summary>
    public static TrackedObject Empty(NamedShape shape) => new(shape, MayHaveOtherAttributes: false);

    public static TrackedObject EmptyList() => new(Shape: null, MayHaveOtherAttributes: false);

    /// <summary>A view or request that this body did not make, and that may have any attributes.</summary>
    public static TrackedObject FromElsewhere(NamedShape shape) =>
        new(shape, MayHaveOtherAttributes: true) { IsFromElsewhere = true };

    /// <summary>The value of an attribute. It is <see cref="Value.Null"/> if the attribute is absent.</summary>
    public Value ValueOf(string name)
    {
        if (Writes.Find(name) is { } write)
            return write.Value;
        return MayHaveOtherAttributes ? Value.Unknown : Value.Null;
    }

    /// <summary>What an attribute's property returns.</summary>
    public Value ReadProperty(Field field)
    {
        var value = ValueOf(field.Name);
        if (value == Value.Null)
            return value;

        // In these cases the value may not be of the property's type, and the property then returns null.
        var wasWrittenUntyped = Writes.Find(field.Name) is { IsUntyped: true };
        if (wasWrittenUntyped || field.IrregularProperties.Count > 1)
            return new UnknownValue(isNotNull: false, value.Objects);
        return value;
    }

    public TrackedObject WithContentForgotten() =>
        this with
        {
            MayHaveOtherAttributes = true,
            Writes = Map<string, AttributeWrite>.Empty,
            ListContent = Value.UnknownNotNull,
            HeldSomewhere = PossiblyHeld,
        };

    /// <summary>What is true whichever of two paths was taken. Returns this itself if that is still true.</summary>
    public TrackedObject Join(TrackedObject other)
    {
        if (ReferenceEquals(this, other))
            return this;

        var joined = this with
        {
            Writes = JoinWrites(other),
            MayHaveOtherAttributes = MayHaveOtherAttributes || other.MayHaveOtherAttributes,
            ListContent = Value.Join(ListContent, other.ListContent),
            Holders = Holders.Including(other.Holders),
            FormerHolderShapes = FormerHolderShapes.Including(other.FormerHolderShapes),
            HeldSomewhere = HeldSomewhere.Including(other.HeldSomewhere),
            IsShared = IsShared || other.IsShared,
            IsExempt = IsExempt || other.IsExempt,
            HandedOverWith = HandedOverWith ?? other.HandedOverWith,
        };
        return joined == this ? this : joined;
    }

    private static IOperation[] CertainObjectsOf(Value value)
    {
        if (value is ObjectReference)
            return value.Objects;
        if (value is FixedList list && list.Objects.Length > 0)
            return [.. list.Items.OfType<ObjectReference>().Select(item => item.Id)];
        return [];
    }

    private Map<string, AttributeWrite> JoinWrites(TrackedObject other)
    {
        if (Writes == other.Writes && MayHaveOtherAttributes == other.MayHaveOtherAttributes)
            return Writes;

        var writes = Writes;
        foreach (var name in Writes.KeysOfEither(other.Writes))
        {
            var mine = Writes.Find(name);
            var theirs = other.Writes.Find(name);
            var value = Value.Join(ValueOf(name), other.ValueOf(name));
            var isUntyped = mine is { IsUntyped: true } || theirs is { IsUntyped: true };

            var isUnchanged = mine is not null && mine.Value == value && mine.IsUntyped == isUntyped;
            if (isUnchanged)
                continue;

            var write = mine ?? theirs!;
            writes = writes.SetItem(name, new AttributeWrite(value, write.Syntax, isUntyped));
        }

        return writes;
    }
}

using Microsoft.CodeAnalysis;
using TypedIpp.Analyzers.Symbols;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;

namespace TypedIpp.Analyzers.Flow;

/// <summary>What was last written to one attribute. Only a value that is certainly not null makes it present.</summary>
internal sealed record Slot(Value Value, SyntaxNode Syntax, bool IsUntyped = false);

/// <summary>What is known of one view, request or mutable list.</summary>
/// <param name="Shape">Null for a list.</param>
/// <param name="IsOpen">Whether it may have attributes that are not among the slots.</param>
internal sealed record Tracked(NamedShape? Shape, bool IsOpen)
{
    public Map<string, Slot> Slots { get; init; } = Map<string, Slot>.Empty;

    /// <summary>The content of a list.</summary>
    public Value Content { get; init; } = Value.Something;

    /// <summary>The objects that it was put into.</summary>
    public IOperation[] Holders { get; init; } = [];

    /// <summary>The shapes of the objects that it was put into and that are no longer tracked.</summary>
    public Shape[] FormerHolders { get; init; } = [];

    /// <summary>Objects that it may still hold, though their slots are forgotten.</summary>
    public IOperation[] Loose { get; init; } = [];

    /// <summary>Whether code that is not followed can reach it.</summary>
    public bool IsShared { get; init; }

    /// <summary>Whether it came from elsewhere, and so may be the same object as another.</summary>
    public bool IsForeign { get; init; }

    /// <summary>Whether it was made over an existing store, and so may be the same as an object of another class.</summary>
    public bool IsSecondView { get; init; }

    /// <summary>Whether nothing is left to say: it has been judged, or taken out of its holder, since it last changed.</summary>
    public bool IsSettled { get; init; }

    /// <summary>The object whose handing over took this one along.</summary>
    public IOperation? HandedWith { get; init; }

    public bool HasKnowledge => Shape is null ? Content is Items : !IsOpen || !Slots.IsEmpty;

    public bool AwaitsJudgement => Shape is not null && !IsSettled && HasKnowledge;

    public IOperation[] Held
    {
        get
        {
            var held = Loose;
            foreach (var entry in Slots.Entries)
                held = held.Including(entry.Value.Value.Objects);
            return held.Including(Content.Objects);
        }
    }

    public IOperation[] CertainlyHeld
    {
        get
        {
            IOperation[] held = [];
            foreach (var entry in Slots.Entries)
            {
                if (entry.Value.Value is Reference reference)
                    held = held.Including(reference.Objects);
                else if (entry.Value.Value is Items { Objects.Length: > 0 } items)
                    held = held.Including([.. items.All.OfType<Reference>().Select(item => item.Id)]);
            }

            return held;
        }
    }

    public Value this[string name] =>
        Slots.Find(name) is { } slot ? slot.Value
        : IsOpen ? Value.Anything
        : Value.Null;

    /// <summary>What an attribute's property returns. One that was written untyped, or has several properties, may read as null.</summary>
    public Value ReadTyped(Field field) =>
        this[field.Name] is var value
        && (
            value == Value.Null
            || (Slots.Find(field.Name) is not { IsUntyped: true } && field.IrregularProperties.Count < 2)
        )
            ? value
            : new Unknown(false, value.Objects);

    public Tracked Forgetting() =>
        this with
        {
            IsOpen = true,
            Slots = Map<string, Slot>.Empty,
            Content = Value.Something,
            Loose = Held,
        };

    /// <summary>What holds on both of two paths. Returns this itself if that still does.</summary>
    public Tracked Join(Tracked other)
    {
        if (ReferenceEquals(this, other))
            return this;

        var slots = Slots;
        foreach (
            var name in ReferenceEquals(Slots, other.Slots) && IsOpen == other.IsOpen ? [] : Slots.KeysWith(other.Slots)
        )
        {
            var (mine, theirs) = (Slots.Find(name), other.Slots.Find(name));
            var value = Value.Join(this[name], other[name]);
            if (mine is null || value != mine.Value || (theirs?.IsUntyped == true && !mine.IsUntyped))
            {
                slots = slots.SetItem(
                    name,
                    new Slot(value, (mine ?? theirs!).Syntax, mine?.IsUntyped == true || theirs?.IsUntyped == true)
                );
            }
        }

        var joined = this with
        {
            Slots = slots,
            IsOpen = IsOpen || other.IsOpen,
            Content = Value.Join(Content, other.Content),
            Holders = Holders.Including(other.Holders),
            FormerHolders = FormerHolders.Including(other.FormerHolders),
            Loose = Loose.Including(other.Loose),
            IsShared = IsShared || other.IsShared,
            IsSettled = IsSettled || other.IsSettled,
            HandedWith = HandedWith ?? other.HandedWith,
        };
        return joined == this ? this : joined;
    }
}

using TypedIpp.Analyzers.Logic;

namespace TypedIpp.Analyzers.Memory;

/// <summary>The items of a list at one moment. Each item is there under its own condition.</summary>
internal sealed class Sequence(Case<Value>[] items) : Value
{
    public static readonly Sequence Empty = new([]);

    /// <summary>An item that stands for any number of unknown ones, or for none.</summary>
    public static readonly Value Gap = new GapItem();

    public static readonly Sequence Unknown = new([new(Condition.Always, Gap)]);

    /// <summary>No item is a choice: <c>[a ? x : y]</c> has x under one condition, and y under the opposite.</summary>
    public Case<Value>[] Items { get; } = items;

    public Condition WhenItHasGap => WhenItHas(item => item == Gap);

    public Condition WhenItHasKnownItem => WhenItHas(item => item != Gap);

    public static Sequence Of(IEnumerable<Value> items) => new([.. items.SelectMany(item => item.Cases)]);

    public Sequence Concat(Sequence other) => new([.. Items, .. other.Items]);

    /// <summary>
    /// The same items, followed by a gap at least under a condition. A gap may stand for nothing, so one that is last
    /// already is widened to all paths. That keeps both the items and their conditions from growing.
    /// </summary>
    public Sequence WithGapAtEnd(Condition when)
    {
        if (Items is not [.., var last] || last.Value != Gap)
            return Concat(Unknown.OnlyIf(when));
        if (when.Implies(last.When))
            return this;
        return new([.. Items.Take(Items.Length - 1), .. Unknown.Items]);
    }

    /// <summary>The same items, each of which is there only if a further condition holds.</summary>
    public Sequence OnlyIf(Condition condition)
    {
        var narrowed = Items.Select(item => item with { When = item.When & condition });
        return new([.. narrowed.Where(item => !item.When.IsNever)]);
    }

    private Condition WhenItHas(Predicate<Value> test)
    {
        var when = Condition.Never;
        foreach (var item in Items)
        {
            if (test(item.Value))
                when |= item.When;
        }

        return when;
    }

    private sealed class GapItem : Value;
}

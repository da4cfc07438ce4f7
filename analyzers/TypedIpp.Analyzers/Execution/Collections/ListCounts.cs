using Microsoft.CodeAnalysis;
using TypedIpp.Analyzers.Logic;
using TypedIpp.Analyzers.Memory;
using TypedIpp.Analyzers.Symbols;

namespace TypedIpp.Analyzers.Execution;

/// <summary>Counts the items of collections, and the characters of strings.</summary>
internal sealed class ListCounts(Interpreter run)
{
    public const string CountKey = "Count";

    private const int MostCountedOptions = 8;

    private Machine Machine => run.Machine;

    private ITypeSymbol Int32 => run.Code.Compilation.GetSpecialType(SpecialType.System_Int32);

    public Value CountOf(Value collection) => Choice.Map(collection, CountOfOne);

    private Value CountOfOne(Value collection)
    {
        if (collection is Constant { Text: { } text })
            return Constant.OfNumber(text.Length, origin: null);
        if (collection is Unknown unknown)
            return Members.Remember(unknown, CountKey, () => LengthOf(unknown));
        if (run.Lists.Snapshot(collection) is not Sequence content)
            return run.Unknowns.Forgotten(Int32);

        var items = content.OnlyIf(Machine.Path).Items.Where(item => item.Value != Sequence.Gap).ToArray();
        var optional = items.Where(item => item.When != Machine.Path).ToArray();
        var hasTooManyOptions = optional.Length > MostCountedOptions;
        var whenTooMany = hasTooManyOptions ? content.WhenItHasKnownItem : Condition.Never;
        var counted = CountWith(items.Length - optional.Length, hasTooManyOptions ? [] : optional);

        // A list with a gap has at least its known items.
        var uncounted = run.Unknowns.Computed(CountKey, Int32, collection);
        var positive = run.Unknowns.Computed(nameof(content.WhenItHasKnownItem), Int32, collection);
        ((Unknown)uncounted).Numbers.Minimum = 0;
        ((Unknown)positive).Numbers.Minimum = 1;

        var whenUncounted = content.WhenItHasGap | whenTooMany;
        var estimate = Choice.Of(content.WhenItHasKnownItem, positive, uncounted);
        return Choice.Of(whenUncounted, estimate, counted);
    }

    /// <summary>The number of items, as a choice over which of the optional ones are there.</summary>
    private static Value CountWith(int certain, Case<Value>[] optional)
    {
        var counts = Enumerable
            .Range(certain, optional.Length + 1)
            .Select(count => Constant.OfNumber(count, origin: null))
            .ToArray();
        Value count = counts[0];
        foreach (var item in optional)
        {
            var oneMore = Choice.Map(count, known => counts[Array.IndexOf(counts, known) + 1]);
            count = Choice.Of(item.When, oneMore, count);
        }

        return count;
    }

    private Unknown LengthOf(Unknown collection)
    {
        var length = new Unknown(Int32, Members.SubjectOf(collection, CountKey), Machine.Table)
        {
            NullCondition = Condition.Never,
        };
        length.Numbers.Minimum = 0;
        if (collection.Type.IsString())
            length.Numbers.Tie(0, collection.WhenTextIs(""));
        return length;
    }
}

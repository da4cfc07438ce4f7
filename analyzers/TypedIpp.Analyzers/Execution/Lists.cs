using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using TypedIpp.Analyzers.Logic;
using TypedIpp.Analyzers.Memory;
using TypedIpp.Analyzers.Symbols;
using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Protocol;

namespace TypedIpp.Analyzers.Execution;

/// <summary>
/// Makes, reads and changes arrays and lists. A byte array is not a list here: it is one octet string, of which only the
/// length matters.
/// </summary>
internal sealed class Lists(Interpreter run)
{
    private const int LongestList = 256;
    private const int MostCountedOptions = 8;
    private const string CountKey = "Count";

    private Machine Machine => run.Machine;

    private ITypeSymbol Int32 => run.Code.Compilation.GetSpecialType(SpecialType.System_Int32);

    public static Constant Octets(int? length, IOperation creation) =>
        new(new KnownValue(Kind.OctetString) { Octets = length }, creation.Syntax);

    /// <summary>Whether a method's name says that it only looks something up.</summary>
    public static bool IsQuery(IMethodSymbol method) =>
        method.Name.StartsWith("Get", StringComparison.Ordinal) && !ListMethods.MayChangeList(method.Name)
        || method.Name.StartsWith("Contains", StringComparison.Ordinal)
        || method.Name.StartsWith("Has", StringComparison.Ordinal);

    public ListObject Track(ITypeSymbol? type, Sequence content) => new(type, content, Machine.Clock);

    public Value Construct(IObjectCreationOperation creation)
    {
        var content = Sequence.Empty;
        foreach (var argument in creation.Arguments)
        {
            // The other parameters are a capacity and a comparer.
            var value = run.Evaluate(argument.Value);
            if (argument.Parameter?.Name is "collection" or "dictionary")
                content = ItemsOf(value);
        }

        return Track(creation.Type, content);
    }

    public Value Create(IArrayCreationOperation array)
    {
        var sizes = array.DimensionSizes.Select(run.Evaluate).ToArray();
        var length = sizes is [Constant size] ? size.Number : null;
        var items = array.Initializer?.ElementValues.Select(run.Evaluate).ToArray();
        if (array.Type.IsByteArray())
            return Octets(length, array);
        if (items is null && length is >= 0 and <= LongestList)
            items = [.. Enumerable.Range(0, length.Value).Select(_ => run.Unknowns.Forgotten(array.Type.ItemType()))];
        return Track(array.Type, items is null ? Sequence.Unknown : Sequence.Of(items));
    }

    /// <summary>Evaluates a collection expression, such as <c>[first, .. rest]</c>.</summary>
    public Value Create(ICollectionExpressionOperation collection)
    {
        var items = new List<Case<Value>>();
        foreach (var element in collection.Elements)
        {
            if (element is ISpreadOperation spread)
                items.AddRange(ItemsOf(run.Evaluate(spread.Operand)).Items);
            else
                items.AddRange(run.Evaluate(element).Cases);
        }

        var content = new Sequence([.. items]);
        var type = collection.Type;
        if (type.IsByteArray())
            return Octets(
                collection.Elements.Any(element => element is ISpreadOperation) ? null : collection.Elements.Length,
                collection
            );

        // A set drops repeated items, and a user's own collection may do anything.
        var keepsItems =
            type is IArrayTypeSymbol
            || type.IsList()
            || type?.Name.StartsWith("Immutable", StringComparison.Ordinal) == true
            || type is { TypeKind: TypeKind.Interface };
        if (keepsItems && type?.Name.Contains("Set") == false)
            return Track(type, content);

        run.UnseenCode.Share(content);
        return run.Unknowns.NotNull(type, content);
    }

    /// <summary>A list as it is now. Setters copy lists, so later changes to it do not count.</summary>
    public Value Snapshot(Value value) => value is ListObject list ? list.Content.OnlyIf(Machine.Path) : value;

    /// <summary>The items of any collection. One that is not known has only a gap.</summary>
    public Sequence ItemsOf(Value collection)
    {
        var items = Sequence.Empty;
        foreach (var alternative in collection.Cases.Where(alternative => alternative.Value != Value.Null))
        {
            var content = alternative.Value is Ticket store
                ? Stores.AttributesOf(store)
                : Snapshot(alternative.Value) as Sequence;
            items = items.Concat((content ?? Sequence.Unknown).OnlyIf(alternative.When));
        }

        return items;
    }

    /// <summary>The items for which a loop runs. In place of unknown ones, it has examples.</summary>
    public Sequence ItemsToVisit(Value collection, ITypeSymbol? itemType)
    {
        Machine.Path &= !collection.WhenNull;
        var items = new List<Case<Value>>();
        foreach (var alternative in collection.Under(Machine.Path).Cases)
        {
            var visited = alternative.Value is Unknown unknown
                ? ExamplesOf(unknown, itemType)
                : WithExamples(alternative.Value, itemType);
            items.AddRange(visited.Select(item => item with { When = item.When & alternative.When }));
        }

        return new Sequence([.. items]);
    }

    public void Add(ListObject list, Value item) => AddAll(list, Sequence.Of([item]));

    public void AddAll(ListObject list, Sequence added)
    {
        if (list.Content.Items.Length >= LongestList)
        {
            run.UnseenCode.Share(added);
            var last = list.Content.Items[list.Content.Items.Length - 1];
            if (last.Value != Sequence.Gap || !Machine.Path.Implies(last.When))
                list.Content = list.Content.Concat(Sequence.Unknown.OnlyIf(Machine.Path));
            return;
        }

        // The later rounds of the loop add more.
        if (list.Birth <= run.Loops.StartOfOpenEndedLoop)
            added = added.Concat(Sequence.Unknown);

        list.Content = list.Content.Concat(added.OnlyIf(Machine.Path));
        Machine.When(list.WhenShared, () => run.UnseenCode.Share(added));
    }

    /// <summary>Notes that a method which is not understood may have changed a collection.</summary>
    public void NoteChange(Value collection, bool isCertain, IMethodSymbol method)
    {
        foreach (var alternative in collection.Cases)
        {
            if (
                alternative.Value is ListObject list
                && (ListMethods.MayChangeList(method.Name) || !method.IsFramework())
            )
                ForgetItems(list, Machine.Path & alternative.When);
            else if (alternative.Value is Unknown unknown && isCertain)
                ForgetLookUps(unknown);
        }
    }

    /// <summary>Reads <c>Count</c>, <c>Length</c> or an indexer. Returns null for any other property.</summary>
    public Value? ReadProperty(Value owner, IPropertySymbol property, Value[] arguments)
    {
        if (property.Name is CountKey or nameof(Array.Length) && property.Type.SpecialType == SpecialType.System_Int32)
            return CountOf(owner);
        if (arguments is not [var key])
        {
            run.UnseenCode.ShareItemsOf(owner);
            return owner is ListObject ? run.Unknowns.ResultOf(property.Type, owner) : null;
        }

        var isDictionary = property.ContainingType.Name.EndsWith("Dictionary", StringComparison.Ordinal);
        return isDictionary ? Dictionaries.Get(run, owner, key, property.Type) : ItemAt(owner, key, property.Type);
    }

    public Value CountOf(Value collection) => Choice.Map(collection, CountOfOne);

    public Value ItemAt(Value collection, Value position, ITypeSymbol? type) => Machine.ForEachCase(collection, one =>
        {
            if (CertainPosition(one, position) is { } found)
                return ((Sequence)Snapshot(one)).OnlyIf(Machine.Path).Items[found].Value;
            return LookUp(one, WellKnownMemberNames.Indexer, [position], type);
        });

    public void SetItem(Value collection, Value position, Value value)
    {
        if (collection is ListObject dictionary && dictionary.Type.IsDictionary())
        {
            Dictionaries.Set(run, dictionary, position, value);
            return;
        }

        if (collection is ListObject list && CertainPosition(list, position) is { } found)
        {
            var items = list.Content.OnlyIf(Machine.Path).Items;
            var changed = new Sequence([.. items.Take(found), .. value.Cases, .. items.Skip(found + 1)]);
            list.Content = list.Content.OnlyIf(!Machine.Path).Concat(changed.OnlyIf(Machine.Path));
            return;
        }

        run.UnseenCode.Share(value);
        foreach (var alternative in collection.Cases)
        {
            if (alternative.Value is ListObject other)
                ForgetItems(other, Machine.Path & alternative.When);
            else if (alternative.Value is Unknown unknown)
                ForgetLookUps(unknown);
        }
    }

    /// <summary>What a collection gives for a key. For a constant key, an unknown collection gives an input of its own.</summary>
    public Value LookUp(Value collection, string query, Value[] keys, ITypeSymbol? type)
    {
        run.UnseenCode.ShareItemsOf(collection);
        if (collection is not Unknown unknown || keys is not [Constant { Identity: { } key }, ..])
            return run.Unknowns.Computed(query, type, [collection, .. keys]);

        var member = new LookUpKey(query, key, type?.Name);
        return Members.Remember(unknown, member, () => run.Unknowns.Of(type, Members.SubjectOf(unknown, member)));
    }

    private static void ForgetLookUps(Unknown collection)
    {
        foreach (var key in collection.Members.Keys.Where(key => key is LookUpKey or CountKey).ToArray())
            collection.Members.Remove(key);
        collection.HasForgottenMembers = true;
    }

    private void ForgetItems(ListObject list, Condition when)
    {
        run.UnseenCode.ShareItemsOf(list);
        list.Forget(when);
    }

    /// <summary>Returns null unless the position is a constant, and the items up to it are there on all current paths.</summary>
    private int? CertainPosition(Value collection, Value position)
    {
        if (Snapshot(collection) is not Sequence content || position is not Constant { Number: { } number and >= 0 })
            return null;

        var leading = content.OnlyIf(Machine.Path).Items.Take(number + 1).ToArray();
        var isCertain =
            leading.Length > number && leading.All(item => item.Value != Sequence.Gap && item.When == Machine.Path);
        return isCertain ? number : null;
    }

    private Case<Value>[] ExamplesOf(Unknown collection, ITypeSymbol? itemType)
    {
        Condition WhenItHasMoreThan(int count) =>
            Machine.Table.AskAboutRepetition(() => !((Unknown)CountOfOne(collection)).Numbers.WhenAtMost(count));

        var hasOne = WhenItHasMoreThan(0);
        var hasMore = WhenItHasMoreThan(1);
        var first = LookUp(collection, WellKnownMemberNames.Indexer, [Constant.OfNumber(0, origin: null)], itemType);
        var second = LookUp(collection, WellKnownMemberNames.Indexer, [Constant.OfNumber(1, origin: null)], itemType);
        return [new(hasOne, first), new(hasMore, new LaterItem(second))];
    }

    private IEnumerable<Case<Value>> WithExamples(Value collection, ITypeSymbol? itemType)
    {
        foreach (var item in ItemsOf(collection).Items)
        {
            if (item.Value != Sequence.Gap)
            {
                yield return item;
                continue;
            }

            var subject = new Subject(SubjectKind.Input);
            var hasMore = Machine.Table.Ask(subject, QuestionKind.Repetition);
            yield return new(item.When & hasMore, new LaterItem(run.Unknowns.Of(itemType, subject.MemberOf(item))));
        }
    }

    private Value CountOfOne(Value collection)
    {
        if (collection is Constant { Text: { } text })
            return Constant.OfNumber(text.Length, origin: null);
        if (collection is Unknown unknown)
            return Members.Remember(unknown, CountKey, () => LengthOf(unknown));
        if (Snapshot(collection) is not Sequence content)
            return run.Unknowns.Forgotten(Int32);

        var items = content.OnlyIf(Machine.Path).Items.Where(item => item.Value != Sequence.Gap).ToArray();
        var optional = items.Where(item => item.When != Machine.Path).ToArray();
        var whenUncounted = optional.Length > MostCountedOptions ? content.WhenItHasKnownItem : Condition.Never;
        var counted = CountWith(items.Length - optional.Length, optional.Length > MostCountedOptions ? [] : optional);

        // A list with a gap has at least its known items.
        var uncounted = run.Unknowns.Computed(CountKey, Int32, collection);
        var positive = run.Unknowns.Computed(nameof(content.WhenItHasKnownItem), Int32, collection);
        ((Unknown)uncounted).Numbers.Minimum = 0;
        ((Unknown)positive).Numbers.Minimum = 1;
        return Choice.Of(
            content.WhenItHasGap | whenUncounted,
            Choice.Of(content.WhenItHasKnownItem, positive, uncounted),
            counted
        );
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

    private sealed record LookUpKey(string Query, object Key, string? Type);
}

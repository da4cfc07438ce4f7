using Microsoft.CodeAnalysis;
using TypedIpp.Analyzers.Logic;
using TypedIpp.Analyzers.Memory;
using TypedIpp.Analyzers.Symbols;

namespace TypedIpp.Analyzers.Execution;

/// <summary>
/// Evaluates the methods of lists and dictionaries, and the LINQ operators with which programs build sets.
/// </summary>
internal static class CollectionCalls
{
    private const int LongestExactRange = 8;

    /// <summary>Returns null for a method that is not understood.</summary>
    public static Value? Invoke(Interpreter run, Call call)
    {
        var method = call.Method;
        var isOfArrayOrLinq = method.ContainingType.Name is nameof(Array) or nameof(Enumerable);
        if (isOfArrayOrLinq && method.Name == nameof(Array.Empty))
            return method.ReturnType.IsByteArray() ? Lists.Octets(length: 0, call.Operation) : Sequence.Empty;

        var isRange = method.Name == nameof(Enumerable.Range);
        if (isRange && call.Arguments is [var start, Constant { Number: { } count and >= 0 }])
            return Range(run, start, count, call.Operation);
        if (isRange || method.Name == nameof(Enumerable.Repeat) || !IsOfCollection(call))
            return null;

        var collection = call.AllValues[0];
        var arguments = call.AllValues.Skip(1).ToArray();

        if (collection is ListObject list && call.Receiver is not null)
        {
            var isChanged = TryChange(run, list, method.Name, arguments);
            if (isChanged)
                return Value.None;
        }

        return Query(run, call, collection, arguments) ?? Dictionaries.Query(run, call, collection, arguments);
    }

    private static bool IsOfCollection(Call call)
    {
        var isExtension = call.Method.ContainingType.Name is nameof(Enumerable) or "CollectionExtensions";
        var isOfGenericCollection = call.Receiver is not null && call.Method.ContainingNamespace.Name == "Generic";
        return isExtension || isOfGenericCollection;
    }

    private static Sequence Range(Interpreter run, Value start, int count, IOperation call)
    {
        var type = call.Type.ItemType();

        Value NumberAt(int offset)
        {
            if (start is Constant { Number: { } first })
                return Constant.OfNumber(first + offset, call.Syntax);
            return run.Unknowns.ResultOf(type, start);
        }

        var numbers = Enumerable.Range(0, Math.Min(count, LongestExactRange)).Select(NumberAt);
        return Sequence.Of(count > LongestExactRange ? numbers.Append(Sequence.Gap) : numbers);
    }

    private static bool TryChange(Interpreter run, ListObject list, string method, Value[] arguments)
    {
        switch (method, arguments)
        {
            case ("Add", [var item]) when !list.Type.IsDictionary():
                run.Lists.Add(list, item);
                return true;
            case ("Add", [var key, var value]):
                Dictionaries.Set(run, list, key, value);
                return true;
            case ("AddRange", [var items]):
                run.Lists.AddAll(list, run.Lists.ItemsOf(items));
                return true;
            case ("Insert", [Constant { Number: 0 }, var item]):
                list.Content = Sequence.Of([item]).OnlyIf(run.Machine.Path).Concat(list.Content);
                return true;
            case ("Clear", []):
                list.Content = list.Content.OnlyIf(!run.Machine.Path);
                return true;
            default:
                return false;
        }
    }

    private static Value? Query(Interpreter run, Call call, Value collection, Value[] arguments)
    {
        var lists = run.Lists;
        var resultType = call.Method.ReturnType;
        switch (call.Method.Name, arguments)
        {
            case ("ToList" or "ToArray", []) when collection is not Constant:
                return lists.Track(resultType, lists.ItemsOf(collection));
            case ("AsReadOnly" or "AsEnumerable", []):
                return collection;
            case ("Append", [var item]):
                return lists.ItemsOf(collection).Concat(Sequence.Of([item]));
            case ("Prepend", [var item]):
                return Sequence.Of([item]).Concat(lists.ItemsOf(collection));
            case ("Concat", [var more]):
                return lists.ItemsOf(collection).Concat(lists.ItemsOf(more));
            case ("Count", []):
                return run.ListCounts.CountOf(collection);
            case ("Any", []):
                var isEmpty = run.Relations.WhenEqual(
                    run.ListCounts.CountOf(collection),
                    Constant.OfNumber(0, origin: null)
                );
                return Choice.Of(!isEmpty);
            case ("First", []):
                return run.ListItems.ItemAt(collection, Constant.OfNumber(0, origin: null), resultType);
            case ("Contains", [var item]) when lists.ItemsOf(collection) is { WhenItHasGap.IsNever: true } items:
                return Choice.Of(WhenItContains(run, items, item));
            case ("Contains", [_]):
                return run.ListItems.LookUp(collection, "Contains", arguments, resultType);
            case ("Select" or "Where", [Closure]) when call.Operation.IsResultDiscarded():
                return Value.None;
            case ("Select" or "Where" or "ForEach", [Closure { Method.Parameters.Length: 1 or 2 } callback]):
                return CollectionCallbacks.Visit(run, call, collection, callback);
            case ("Count" or "Any" or "All", [Closure test]) when lists.ItemsOf(collection).WhenItHasGap.IsNever:
                return CollectionCallbacks.CountMatches(run, call, collection, test);
            case ("Aggregate", [var seed, Closure { Method.Parameters.Length: 2 } step]):
                return CollectionCallbacks.Aggregate(run, call, collection, seed, step);
            default:
                return null;
        }
    }

    private static Condition WhenItContains(Interpreter run, Sequence items, Value wanted)
    {
        var found = Condition.Never;
        foreach (var item in items.Items)
            found |= item.When & run.Relations.WhenEqual(item.Value, wanted);
        return found;
    }
}

using Microsoft.CodeAnalysis;
using TypedIpp.Analyzers.Logic;
using TypedIpp.Analyzers.Memory;
using TypedIpp.Analyzers.Symbols;

namespace TypedIpp.Analyzers.Execution;

/// <summary>Evaluates the methods of lists and dictionaries, and the LINQ operators with which programs build sets.</summary>
internal static class CollectionCalls
{
    private const int LongestExactRange = 8;

    /// <summary>Returns null for a method that is not understood.</summary>
    public static Value? Invoke(Interpreter run, Call call)
    {
        var method = call.Method;
        if (method.Name == nameof(Array.Empty) && method.ContainingType.Name is nameof(Array) or nameof(Enumerable))
            return method.ReturnType.IsByteArray() ? Lists.Octets(length: 0, call.Operation) : Sequence.Empty;

        if (
            method.Name == nameof(Enumerable.Range)
            && call.Arguments is [var start, Constant { Number: { } count and >= 0 }]
        )
            return Range(run, start, count, call.Operation);

        var isOfCollection =
            method.ContainingType.Name is nameof(Enumerable) or "CollectionExtensions"
            || (call.Receiver is not null && method.ContainingNamespace.Name == "Generic");
        if (!isOfCollection || method.Name is nameof(Enumerable.Range) or nameof(Enumerable.Repeat))
            return null;

        var collection = call.AllValues[0];
        var arguments = call.AllValues.Skip(1).ToArray();

        if (collection is ListObject list && call.Receiver is not null && Change(run, list, method.Name, arguments))
            return Value.None;
        return Query(run, call, collection, arguments) ?? Dictionaries.Query(run, call, collection, arguments);
    }

    private static Sequence Range(Interpreter run, Value start, int count, IOperation call)
    {
        var type = call.Type.ItemType();
        var offsets = Enumerable.Range(0, Math.Min(count, LongestExactRange));
        var numbers = offsets.Select(offset =>
            start is Constant { Number: { } first }
                ? Constant.OfNumber(first + offset, call.Syntax)
                : run.Unknowns.ResultOf(type, start)
        );
        return Sequence.Of(count > LongestExactRange ? numbers.Append(Sequence.Gap) : numbers);
    }

    private static bool Change(Interpreter run, ListObject list, string method, Value[] arguments)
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
                return lists.CountOf(collection);
            case ("Any", []):
                return Choice.Of(
                    !run.Relations.WhenEqual(lists.CountOf(collection), Constant.OfNumber(0, origin: null))
                );
            case ("First", []):
                return lists.ItemAt(collection, Constant.OfNumber(0, origin: null), resultType);
            case ("Contains", [var item]) when lists.ItemsOf(collection) is { WhenItHasGap.IsNever: true } items:
                return Choice.Of(
                    items.Items.Aggregate(Condition.Never, (found, next) =>
                        found | (next.When & run.Relations.WhenEqual(next.Value, item))
                    )
                );
            case ("Contains", [_]):
                return lists.LookUp(collection, "Contains", arguments, resultType);
            case ("Select" or "Where", [Closure]) when call.Operation.IsResultDiscarded():
                return Value.None;
            case ("Select" or "Where" or "ForEach", [Closure { Method.Parameters.Length: 1 or 2 } callback]):
                return Visit(run, call, collection, callback);
            case ("Count" or "Any" or "All", [Closure test]) when lists.ItemsOf(collection).WhenItHasGap.IsNever:
                return CountMatches(run, call, collection, test);
            case ("Aggregate", [var seed, Closure { Method.Parameters: [_, var item] } step]):
                run.Loops.ForEachItem(collection, item.Type, step.Code, next =>
                    seed = run.Machine.Overwrite(
                        seed,
                        run.Closures.Invoke(step, [seed.Under(run.Machine.Path), next], call.Operation)
                    )
                );
                return seed;
            default:
                return null;
        }
    }

    private static Value CountMatches(Interpreter run, Call call, Value collection, Closure test)
    {
        var count = run.Lists.CountOf(Visit(run, call, collection, test));
        var isZero = run.Relations.WhenEqual(count, Constant.OfNumber(0, origin: null));
        return call.Method.Name switch
        {
            "Any" => Choice.Of(!isZero),
            "All" => Choice.Of(isZero),
            _ => count,
        };
    }

    /// <summary>
    /// Runs a callback for each item at once, though LINQ would wait until its result is enumerated. Gives the results of
    /// <c>Select</c>, the items that fail the test of <c>All</c>, or those that pass any other test.
    /// </summary>
    private static ListObject Visit(Interpreter run, Call call, Value collection, Closure callback)
    {
        var results = run.Lists.Track(call.Method.ReturnType, Sequence.Empty);
        var isFirst = true;
        run.Machine.Clock++;
        run.Loops.ForEachItem(collection, callback.Method.Parameters[0].Type, callback.Code, item =>
        {
            Value[] arguments = [item];
            if (callback.Method.Parameters is [_, var position])
                arguments =
                [
                    item,
                    isFirst ? Constant.OfNumber(0, origin: null) : run.Unknowns.Forgotten(position.Type),
                ];
            isFirst = false;

            var result = run.Closures.Invoke(callback, arguments, call.Operation);
            switch (call.Method.Name)
            {
                case "Select":
                    run.Lists.Add(results, result);
                    break;
                case "All":
                    run.Machine.When(!run.Relations.WhenTrue(result), () => run.Lists.Add(results, item));
                    break;
                case not "ForEach":
                    run.Machine.When(run.Relations.WhenTrue(result), () => run.Lists.Add(results, item));
                    break;
            }
        });
        return results;
    }
}

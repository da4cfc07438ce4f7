using TypedIpp.Analyzers.Memory;

namespace TypedIpp.Analyzers.Execution;

/// <summary>Evaluates the methods of collections that run a callback for each item.</summary>
internal static class CollectionCallbacks
{
    public static Value CountMatches(Interpreter run, Call call, Value collection, Closure test)
    {
        var count = run.ListCounts.CountOf(Visit(run, call, collection, test));
        var isZero = run.Relations.WhenEqual(count, Constant.OfNumber(0, origin: null));
        return call.Method.Name switch
        {
            "Any" => Choice.Of(!isZero),
            "All" => Choice.Of(isZero),
            _ => count,
        };
    }

    /// <summary>
    /// Runs a callback for each item at once, though LINQ would wait until its result is enumerated. Gives the results
    /// of <c>Select</c>, the items that fail the test of <c>All</c>, or those that pass any other test.
    /// </summary>
    public static ListObject Visit(Interpreter run, Call call, Value collection, Closure callback)
    {
        var results = run.Lists.Track(call.Method.ReturnType, Sequence.Empty);
        var parameters = callback.Method.Parameters;
        var isFirst = true;

        Value Position() => isFirst ? Constant.OfNumber(0, origin: null) : run.Unknowns.Forgotten(parameters[1].Type);

        void VisitItem(Value item)
        {
            Value[] arguments = parameters.Length == 2 ? [item, Position()] : [item];
            isFirst = false;

            var result = run.Closures.Invoke(callback, arguments, call.Operation);
            Collect(run, call.Method.Name, results, item, result);
        }

        run.Machine.Clock++;
        run.Loops.ForEachItem(collection, parameters[0].Type, callback.Code, VisitItem);
        return results;
    }

    public static Value Aggregate(Interpreter run, Call call, Value collection, Value seed, Closure step)
    {
        var total = seed;

        void Accumulate(Value item)
        {
            var next = run.Closures.Invoke(step, [total.Under(run.Machine.Path), item], call.Operation);
            total = run.Machine.Overwrite(total, next);
        }

        run.Loops.ForEachItem(collection, step.Method.Parameters[1].Type, step.Code, Accumulate);
        return total;
    }

    private static void Collect(Interpreter run, string method, ListObject results, Value item, Value result)
    {
        switch (method)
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
    }
}

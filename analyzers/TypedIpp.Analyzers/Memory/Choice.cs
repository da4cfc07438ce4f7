using TypedIpp.Analyzers.Logic;

namespace TypedIpp.Analyzers.Memory;

/// <summary>A value that depends on the program's inputs: one of several, each under its own condition.</summary>
internal sealed class Choice : Value
{
    private Choice(Case<Value>[] cases) => Cases = cases;

    /// <summary>Their conditions exclude each other, and none of their values is a choice itself.</summary>
    public override Case<Value>[] Cases { get; }

    public override Condition WhenNull => Where(this, value => value.WhenNull);

    /// <summary>A boolean that is true under a condition.</summary>
    public static Value Of(Condition truth) => Of(truth, Constant.True, Constant.False);

    public static Value Of(Condition condition, Value ifTrue, Value ifFalse)
    {
        if (condition == Condition.Always || ifFalse == None || ifTrue == ifFalse)
            return ifTrue;
        if (condition.IsNever || ifTrue == None)
            return ifFalse;
        return Of([new(condition, ifTrue), new(!condition, ifFalse)]);
    }

    /// <summary>Joins cases whose conditions exclude each other.</summary>
    public static Value Of(IEnumerable<Case<Value>> cases)
    {
        var joined = new List<Case<Value>>();
        foreach (var outer in cases)
        {
            foreach (var inner in outer.Value.Cases)
                Add(joined, outer.When & inner.When, inner.Value);
        }

        return FromDistinct(joined);
    }

    /// <summary>The condition under which a value passes a test, which is given each of its alternatives.</summary>
    public static Condition Where(Value value, Func<Value, Condition> test)
    {
        if (value is not Choice)
            return test(value);

        var passes = Condition.Never;
        foreach (var alternative in value.Cases)
            passes |= alternative.When & test(alternative.Value);
        return passes;
    }

    /// <summary>Replaces each alternative of a value. The replacement must have no effect on memory.</summary>
    public static Value Map(Value value, Func<Value, Value> replace)
    {
        if (value is not Choice)
            return replace(value);
        return Of(value.Cases.Select(alternative => alternative with { Value = replace(alternative.Value) }));
    }

    public override Value Under(Condition condition)
    {
        var possible = Cases.Where(alternative => alternative.When.Overlaps(condition)).ToList();
        return possible.Count == Cases.Length ? this : FromDistinct(possible);
    }

    private static Value FromDistinct(List<Case<Value>> cases) =>
        cases.Count switch
        {
            0 => None,
            1 => cases[0].Value,
            _ => new Choice([.. cases]),
        };

    private static void Add(List<Case<Value>> cases, Condition when, Value value)
    {
        if (when.IsNever || value == None)
            return;

        for (var i = 0; i < cases.Count; i++)
        {
            if (cases[i].Value == value)
            {
                cases[i] = new(cases[i].When | when, value);
                return;
            }
        }

        cases.Add(new(when, value));
    }
}

using TypedIpp.Analyzers.Logic;

namespace TypedIpp.Analyzers.Memory;

/// <summary>
/// Runs all paths of a body at once. <see cref="Path"/> says which of them the current statement is on, and a write
/// changes memory for those paths only. So both arms of an <c>if</c> run, one after the other, on the same memory.
/// </summary>
internal sealed class Machine
{
    private readonly List<Case<Step>> _steps = [];

    public ConditionTable Table { get; } = new();

    public Condition Path { get; set; } = Condition.Always;

    /// <summary>Counts the operations that have run.</summary>
    public int Clock { get; set; }

    /// <summary>Runs some code on the paths that meet a condition, and other code on the rest.</summary>
    public Value Branch(Condition condition, Func<Value> ifTrue, Func<Value> ifFalse)
    {
        var before = Path;
        var whenTrue = RunOn(before & condition, ifTrue);
        var whenFalse = RunOn(before & !condition, ifFalse);

        Path = whenTrue.When | whenFalse.When;
        return Choice.Of(condition, whenTrue.Value, whenFalse.Value);
    }

    /// <summary>Runs some code on the paths that meet a condition. The others wait.</summary>
    public void When(Condition condition, Action action)
    {
        var waiting = Path & !condition;
        Path &= condition;
        if (!Path.IsNever)
            action();
        Path |= waiting;
    }

    /// <summary>Runs some code once for each alternative of a value, on that alternative's paths.</summary>
    public Value ForEachCase(Value value, Func<Value, Value> action)
    {
        if (value is not Choice)
            return action(value);

        var before = Path;
        var after = Condition.Never;
        var results = new List<Case<Value>>();
        foreach (var alternative in value.Cases)
        {
            var outcome = RunOn(before & alternative.When, () => action(alternative.Value));
            results.Add(alternative with { Value = outcome.Value });
            after |= outcome.When;
        }

        Path = after;
        return Choice.Of(results);
    }

    /// <summary>What a variable holds after it is given a value on the current paths.</summary>
    public Value Overwrite(Value old, Value value) => Choice.Of(Path, value, old);

    /// <summary>The condition that something happens which the program does not control.</summary>
    public Condition Chance() => Table.Ask(new Subject(SubjectKind.Chance));

    public void NoteRun(Step step) => _steps.Add(new(Path, step));

    /// <summary>When a step has run at least once.</summary>
    public Condition WhenRun(Step step)
    {
        var when = Condition.Never;
        foreach (var run in _steps)
        {
            if (run.Value == step)
                when |= run.When;
        }

        return when;
    }

    /// <summary>Gives the paths that get to the end of some code, with its result.</summary>
    private Case<Value> RunOn(Condition path, Func<Value> code)
    {
        Path = path;
        var result = path.IsNever ? Value.None : code();
        if (Path.IsNever)
            return new(Condition.Never, Value.None);
        return new(Path, result);
    }
}

using TypedIpp.Core.Protocol;

namespace TypedIpp.Analyzers.Logic;

/// <summary>A yes-or-no question whose answer is known only when the program runs, such as "is copies null?".</summary>
internal sealed class Question(ConditionTable table, int number, Subject subject, QuestionKind kind)
{
    public ConditionTable Table { get; } = table;

    /// <summary>Grows with the order in which the questions came up.</summary>
    public int Number { get; } = number;

    public Subject Subject { get; } = subject;

    public QuestionKind Kind { get; } = kind;

    public bool IsAboutNull { get; init; }

    /// <summary>The condition that the answer is no.</summary>
    public Condition No => Table.Decide(this, Condition.Always, Condition.Never);
}

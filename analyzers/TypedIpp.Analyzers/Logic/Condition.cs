namespace TypedIpp.Analyzers.Logic;

/// <summary>
/// A statement about the program's inputs, such as "useTray is true and copies is not null". It is a binary decision
/// diagram: a question, and the conditions that remain after each answer. Conditions that mean the same are one object,
/// so <c>a &amp; !a</c> is <see cref="Never"/>.
/// </summary>
internal sealed class Condition
{
    public static readonly Condition Never = new(id: 0);
    public static readonly Condition Always = new(id: 1);

    private Condition? _opposite;

    public Condition(int id, Question question, Condition ifNo, Condition ifYes)
    {
        Id = id;
        Question = question;
        IfNo = ifNo;
        IfYes = ifYes;
    }

    private Condition(int id)
    {
        Id = id;
        IfNo = this;
        IfYes = this;
    }

    public int Id { get; }

    /// <summary>The newest question on which the condition depends. It is null for the two constants.</summary>
    public Question? Question { get; }

    public Condition IfNo { get; }

    public Condition IfYes { get; }

    public bool IsNever => this == Never;

    public static Condition operator !(Condition condition)
    {
        if (condition.Question is not { } question)
            return Of(condition.IsNever);
        if (condition._opposite is { } known)
            return known;

        var opposite = question.Table.Decide(question, !condition.IfNo, !condition.IfYes);
        opposite._opposite = condition;
        condition._opposite = opposite;
        return opposite;
    }

    public static Condition operator &(Condition one, Condition other)
    {
        if (one.IsNever || other.IsNever || one._opposite == other)
            return Never;
        if (one == Always || one == other)
            return other;
        if (other == Always)
            return one;
        return one.Question!.Table.Both(one, other);
    }

    public static Condition operator |(Condition one, Condition other)
    {
        if (one.IsNever || one == other)
            return other;
        if (other.IsNever)
            return one;
        return !(!one & !other);
    }

    public static Condition Of(bool truth) => truth ? Always : Never;

    public bool Implies(Condition other) => (this & !other).IsNever;

    /// <summary>Whether both conditions can hold at once.</summary>
    public bool Overlaps(Condition other) => !(this & other).IsNever;

    /// <summary>A simpler condition that means the same wherever a premise holds.</summary>
    public Condition Given(Condition premise)
    {
        if (Question is null || premise.Question is null)
            return this;
        return Question.Table.Simplify(this, premise);
    }

    /// <summary>The questions on which the condition depends.</summary>
    public HashSet<Question> Questions()
    {
        var questions = new HashSet<Question>();
        var seen = new HashSet<Condition>();
        var pending = new Stack<Condition>([this]);
        while (pending.Count > 0)
        {
            var condition = pending.Pop();
            if (condition.Question is null || seen.Contains(condition))
                continue;

            seen.Add(condition);
            questions.Add(condition.Question);
            pending.Push(condition.IfNo);
            pending.Push(condition.IfYes);
        }

        return questions;
    }
}

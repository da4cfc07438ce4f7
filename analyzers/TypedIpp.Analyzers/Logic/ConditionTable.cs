using System.Runtime.CompilerServices;

namespace TypedIpp.Analyzers.Logic;

/// <summary>Makes and combines the conditions of one analysis, and keeps each of them once.</summary>
internal sealed class ConditionTable
{
    private const int MostCombinations = 400_000;

    private readonly Dictionary<(int Question, int IfNo, int IfYes), Condition> _conditions = [];
    private readonly Dictionary<(int LowerId, int HigherId), Condition> _conjunctions = [];
    private readonly Dictionary<(int ConditionId, int PremiseId), Condition> _simplifications = [];
    private int _questionCount;
    private bool _isTestingLoop;

    /// <summary>The condition that the answer to a new question is yes.</summary>
    public Condition Ask(Subject subject, QuestionKind kind = QuestionKind.Open, bool isAboutNull = false)
    {
        _questionCount++;
        if (_isTestingLoop && kind == QuestionKind.Open)
            kind = QuestionKind.Repetition;

        var question = new Question(this, _questionCount, subject, kind) { IsAboutNull = isAboutNull };
        return Decide(question, Condition.Never, Condition.Always);
    }

    /// <summary>Evaluates a loop's condition. The questions that come up in it are about repetition.</summary>
    public Condition AskAboutRepetition(Func<Condition> test)
    {
        var wasTestingLoop = _isTestingLoop;
        _isTestingLoop = true;
        var condition = test();
        _isTestingLoop = wasTestingLoop;
        return condition;
    }

    public Condition Decide(Question question, Condition ifNo, Condition ifYes)
    {
        if (ifNo == ifYes)
            return ifNo;

        var key = (question.Number, ifNo.Id, ifYes.Id);
        if (_conditions.TryGetValue(key, out var known))
            return known;

        var id = Condition.Always.Id + 1 + _conditions.Count;
        var condition = new Condition(id, question, ifNo, ifYes);
        _conditions.Add(key, condition);
        return condition;
    }

    /// <summary>The conjunction of two conditions, of which neither is constant.</summary>
    public Condition Both(Condition one, Condition other)
    {
        var key = (Math.Min(one.Id, other.Id), Math.Max(one.Id, other.Id));
        if (_conjunctions.TryGetValue(key, out var known))
            return known;

        CheckLimits();
        var question = NewestQuestion(one, other);
        var ifNo = AfterNo(one, question) & AfterNo(other, question);
        var ifYes = AfterYes(one, question) & AfterYes(other, question);
        var both = Decide(question, ifNo, ifYes);
        _conjunctions.Add(key, both);
        return both;
    }

    /// <summary>See <see cref="Condition.Given"/>. Neither condition is constant.</summary>
    public Condition Simplify(Condition condition, Condition premise)
    {
        var key = (condition.Id, premise.Id);
        if (_simplifications.TryGetValue(key, out var known))
            return known;

        CheckLimits();
        var simpler = SimplifyNewest(condition, premise);
        _simplifications.Add(key, simpler);
        return simpler;
    }

    private static Question NewestQuestion(Condition one, Condition other) =>
        one.Question!.Number > other.Question!.Number ? one.Question : other.Question;

    private static Condition AfterNo(Condition condition, Question question) =>
        condition.Question == question ? condition.IfNo : condition;

    private static Condition AfterYes(Condition condition, Question question) =>
        condition.Question == question ? condition.IfYes : condition;

    private Condition SimplifyNewest(Condition condition, Condition premise)
    {
        var question = NewestQuestion(condition, premise);
        var premiseIfNo = AfterNo(premise, question);
        var premiseIfYes = AfterYes(premise, question);
        if (condition.Question != question)
            return condition.Given(premiseIfNo | premiseIfYes);
        if (premiseIfNo.IsNever)
            return condition.IfYes.Given(premiseIfYes);
        if (premiseIfYes.IsNever)
            return condition.IfNo.Given(premiseIfNo);

        var ifNo = condition.IfNo.Given(premiseIfNo);
        var ifYes = condition.IfYes.Given(premiseIfYes);
        return Decide(question, ifNo, ifYes);
    }

    private void CheckLimits()
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        if (_conjunctions.Count + _simplifications.Count > MostCombinations)
            throw new TooComplexException();
    }
}

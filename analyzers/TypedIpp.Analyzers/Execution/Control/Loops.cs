using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using TypedIpp.Analyzers.Logic;
using TypedIpp.Analyzers.Memory;
using TypedIpp.Analyzers.Source;
using TypedIpp.Analyzers.Symbols;

namespace TypedIpp.Analyzers.Execution;

/// <summary>
/// Runs the first rounds of a loop as they are. One more round stands for all the later ones: in it, the loop's
/// counters are unknown.
/// </summary>
internal sealed class Loops(Interpreter run)
{
    private const int MostExactRounds = 4;
    private const int MostExactItems = 12;

    /// <summary>
    /// The clock when the innermost loop began that is in its last round. Lists from before may grow further.
    /// </summary>
    public int StartOfOpenEndedLoop { get; private set; }

    private Machine Machine => run.Machine;

    public void Execute(ILoopOperation loop)
    {
        if (loop is IForEachLoopOperation forEach)
            ExecuteForEach(forEach);
        else
            ExecuteConditional(loop);
    }

    /// <summary>Runs some code for each item of a collection, as a loop or a LINQ operator does.</summary>
    /// <param name="collection">The collection.</param>
    /// <param name="itemType">The type of its items.</param>
    /// <param name="code">The code, whose counters are forgotten when there are more items than are run.</param>
    /// <param name="visit">Runs the code for one item.</param>
    public void ForEachItem(Value collection, ITypeSymbol? itemType, IOperation? code, Action<Value> visit)
    {
        var start = Machine.Clock;
        var items = run.ListVisits.ItemsToVisit(collection, itemType).OnlyIf(Machine.Path).Items;
        var exactCount = run.IsOverBudget ? 0 : Math.Min(items.Length, MostExactItems);
        foreach (var item in items.Take(exactCount))
        {
            if (item.Value is LaterItem later)
                Machine.When(item.When, () => RunLastRound(code, start, () => visit(later.Example)));
            else
                Machine.When(item.When, () => visit(item.Value));
        }

        if (exactCount == items.Length)
            return;

        var rest = new Sequence([.. items.Skip(exactCount)]);
        run.UnseenCode.Share(rest);

        void VisitAnyItem() => visit(run.Unknowns.Forgotten(itemType));

        Machine.When(rest.WhenItHasKnownItem, () => RunLastRound(code, start, VisitAnyItem));
    }

    private void ExecuteForEach(IForEachLoopOperation loop)
    {
        var collection = run.Evaluate(loop.Collection);
        ForEachItem(collection, ItemTypeOf(loop), loop, item => RunBodyFor(item, loop));
        run.Statements.Land(loop.ExitLabel);
    }

    private static ITypeSymbol? ItemTypeOf(IForEachLoopOperation loop)
    {
        var itemType = loop.Collection.Unconverted().Type.ItemType();
        if (loop.LoopControlVariable is not IVariableDeclaratorOperation variable || itemType is { IsValueType: true })
            return itemType;

        var declared = variable.Symbol.Type;
        if (declared.IsValueType)
            return declared;
        return itemType ?? declared;
    }

    private void RunBodyFor(Value item, IForEachLoopOperation loop)
    {
        run.Targets.Assign(loop.LoopControlVariable, item, loop.LoopControlVariable.Syntax);
        RunBody(loop);
    }

    private void ExecuteConditional(ILoopOperation loop)
    {
        if (loop is IForLoopOperation counted)
            run.Statements.ExecuteAll(counted.Before);

        var start = Machine.Clock;
        var entry = Machine.Path;
        var left = Condition.Never;
        if (loop is not IWhileLoopOperation { ConditionIsTop: false })
            left |= TestCondition(loop);

        // Exact rounds go on for as long as no path has had the choice to leave.
        for (var round = 0; round < MostExactRounds && !run.IsOverBudget; round++)
        {
            RunBody(loop);
            left |= TestCondition(loop);
            if (Machine.Path != entry)
                break;
        }

        RunLastRound(loop, start, () => RunBody(loop));
        var stillLooping = Machine.Path;
        var leaving = TestCondition(loop);

        // The loop ends some time. What its condition then says about counters is of no interest.
        var decisive = leaving.Given(stillLooping).Questions();
        var isAboutCounters = decisive.Count > 0 && decisive.All(question => question.Kind == QuestionKind.Repetition);
        Machine.Path = left | (isAboutCounters ? stillLooping : leaving);
        run.Statements.Land(loop.ExitLabel);
        if (Machine.Path.IsNever && ConditionOf(loop)?.ConstantValue.HasValue == false)
            ForceExit(loop, stillLooping);
    }

    private static IOperation? ConditionOf(ILoopOperation loop) =>
        (loop as IForLoopOperation)?.Condition ?? (loop as IWhileLoopOperation)?.Condition;

    /// <summary>Returns the paths that leave the loop, and keeps the others.</summary>
    private Condition TestCondition(ILoopOperation loop)
    {
        if (ConditionOf(loop) is not { } condition || Machine.Path.IsNever)
            return Condition.Never;

        var goesOn = Machine.Table.AskAboutRepetition(() => run.Test(condition));
        var leaving = Machine.Path & !goesOn;
        Machine.Path &= goesOn;
        return leaving;
    }

    private void RunBody(ILoopOperation loop)
    {
        run.Statements.Execute(loop.Body);
        run.Statements.Land(loop.ContinueLabel);
        if (loop is IForLoopOperation counted)
            run.Statements.ExecuteAll(counted.AtLoopBottom);
    }

    private void RunLastRound(IOperation? code, int start, Action round)
    {
        if (Machine.Path.IsNever)
            return;

        if (code is not null)
        {
            foreach (var counter in Assignments.CountersOf(code))
                ForgetCounter(counter);
        }

        var outer = StartOfOpenEndedLoop;
        StartOfOpenEndedLoop = start;
        round();
        StartOfOpenEndedLoop = outer;
    }

    private void ForgetCounter(IOperation counter)
    {
        // A variable that the loop itself declares gets its value anew in each round.
        if (Assignments.VariableOf(counter) is { } variable && run.Frame.OwnerOf(variable) is null)
            return;

        run.Targets.Assign(counter, run.Unknowns.Of(counter.Type, new Subject(SubjectKind.Counter)), counter.Syntax);
    }

    /// <summary>Lets a loop end that needs more rounds than were run.</summary>
    private void ForceExit(ILoopOperation loop, Condition paths)
    {
        Machine.Path = paths;
        foreach (var variable in Assignments.VariablesAssignedIn(loop))
            run.Variables.Forget(variable);
        run.UnseenCode.ForgetSharedState();
    }
}

using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using TypedIpp.Analyzers.Logic;
using TypedIpp.Analyzers.Memory;
using TypedIpp.Analyzers.Symbols;

namespace TypedIpp.Analyzers.Execution;

/// <summary>
/// Runs <c>try</c> and <c>throw</c>. A call is taken to throw only where there is a <c>catch</c> for it.
/// </summary>
internal sealed class Exceptions(Interpreter run)
{
    private const int MostThrowingCalls = 16;

    // The paths that the innermost try may catch, each with its exception's type if that is known. Null outside a try.
    private List<Case<ITypeSymbol?>>? _thrown;

    private Machine Machine => run.Machine;

    public Value Throw(ITypeSymbol? exception)
    {
        if (!Machine.Path.IsNever)
            _thrown?.Add(new(Machine.Path, exception));
        Machine.Path = Condition.Never;
        return Value.None;
    }

    /// <summary>Ends the paths on which a condition does not hold, as a guard does.</summary>
    public void Require(Condition condition) => Machine.When(!condition, () => Throw(exception: null));

    /// <summary>Notes that a call may throw.</summary>
    public void MayThrow()
    {
        if (_thrown is { Count: < MostThrowingCalls })
            Require(!Machine.Chance());
    }

    /// <summary>Runs code that does not really run at this place, so that no <c>catch</c> around it applies.</summary>
    public Value Uncaught(Func<Value> code)
    {
        var thrown = _thrown;
        _thrown = null;
        var result = code();
        _thrown = thrown;
        return result;
    }

    public void Execute(ITryOperation statement)
    {
        void ExecuteTry()
        {
            if (statement.Catches.IsEmpty)
                run.Statements.Execute(statement.Body);
            else
                ExecuteWithCatches(statement);
        }

        RunWithFinally(ExecuteTry, () => run.Statements.Execute(statement.Finally));
    }

    /// <summary>
    /// Runs some code, and then other code on all its paths, also those that have returned, jumped or thrown.
    /// </summary>
    public void RunWithFinally(Action code, Action cleanUp)
    {
        var entry = Machine.Path;
        code();

        var completed = Machine.Path;
        Machine.Path = entry;
        cleanUp();
        Machine.Path &= completed;
    }

    private void ExecuteWithCatches(ITryOperation statement)
    {
        var outer = _thrown;
        List<Case<ITypeSymbol?>> thrown = [];
        _thrown = thrown;
        run.Statements.Execute(statement.Body);
        _thrown = outer;

        var completed = Machine.Path;
        foreach (var clause in statement.Catches)
        {
            var isLast = clause == statement.Catches[statement.Catches.Length - 1];
            Enter(clause, thrown, isLast);
            run.Statements.Execute(clause.Handler);
            completed |= Machine.Path;
        }

        outer?.AddRange(thrown.Where(uncaught => !uncaught.When.IsNever));
        Machine.Path = completed;
    }

    /// <summary>Takes the paths that a clause catches out of a list, and makes them the current ones.</summary>
    private void Enter(ICatchClauseOperation clause, List<Case<ITypeSymbol?>> thrown, bool isLast)
    {
        var catchesUnknown = isLast ? Condition.Always : Machine.Chance();
        Machine.Path = Condition.Never;
        foreach (var exception in thrown)
        {
            var fits = catchesUnknown;
            if (exception.Value is { } type)
                fits = Condition.Of(type.IsOrDerivesFrom(clause.ExceptionType));
            Machine.Path |= exception.When & fits;
        }

        if (clause.ExceptionDeclarationOrExpression is IVariableDeclaratorOperation variable)
            run.Variables.Bind(variable.Symbol, run.Unknowns.NotNull(variable.Symbol.Type));
        if (clause.Filter is { } filter)
        {
            var passes = run.Test(filter);
            Machine.Path &= passes;
        }

        for (var i = 0; i < thrown.Count; i++)
            thrown[i] = thrown[i] with { When = thrown[i].When & !Machine.Path };
    }
}

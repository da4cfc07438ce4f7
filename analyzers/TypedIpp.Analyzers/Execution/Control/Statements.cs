using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using TypedIpp.Analyzers.Logic;
using TypedIpp.Analyzers.Memory;
using TypedIpp.Core.Protocol;

namespace TypedIpp.Analyzers.Execution;

/// <summary>Runs statements. A path that jumps waits in its frame until execution gets to its label.</summary>
internal sealed class Statements(Interpreter run)
{
    private Machine Machine => run.Machine;

    public void Execute(IOperation? statement)
    {
        if (statement is null)
            return;
        if (Machine.Path.IsNever && statement is not ILabeledOperation)
            return;

        RuntimeHelpers.EnsureSufficientExecutionStack();
        run.Cancellation.ThrowIfCancellationRequested();
        switch (statement)
        {
            case IExpressionStatementOperation expression:
                run.Evaluate(expression.Operation);
                break;
            case IBlockOperation block:
                ExecuteAll(block.Operations);
                break;
            case IVariableDeclaratorOperation declarator:
                run.Variables.Declare(declarator);
                break;
            case IConditionalOperation conditional:
                ExecuteIf(conditional);
                break;
            case IReturnOperation { Kind: OperationKind.YieldReturn } yield:
                Yield(yield);
                break;
            case IReturnOperation exit:
                Return(exit);
                break;
            case IBranchOperation jump:
                Jump(jump.Target);
                break;
            case ILabeledOperation labeled:
                Land(labeled.Label);
                Execute(labeled.Operation);
                break;
            case ISwitchOperation switchStatement:
                run.Switches.Execute(switchStatement);
                break;
            case ILoopOperation loop:
                run.Loops.Execute(loop);
                break;
            case IUsingOperation usingStatement:
                run.Usings.Execute(usingStatement.Resources, () => Execute(usingStatement.Body));
                break;
            case ITryOperation tryStatement:
                run.Exceptions.Execute(tryStatement);
                break;
            case IVariableDeclarationGroupOperation
            or IVariableDeclarationOperation
            or ILockOperation
            or IMethodBodyOperation:
                foreach (var part in statement.ChildOperations)
                    Execute(part);
                break;
            case ILocalFunctionOperation or IEmptyOperation:
                break;
            default:
                run.Evaluate(statement);
                break;
        }
    }

    public void ExecuteAll(ImmutableArray<IOperation> statements)
    {
        // A local function may be called before its declaration.
        foreach (var statement in statements)
        {
            if (statement is ILocalFunctionOperation function)
                run.Frame.Variables[function.Symbol] = run.Closures.Make(function.Symbol, function.Body);
        }

        ExecuteFrom(0, statements);
    }

    /// <summary>Lets the paths that have jumped to a label go on.</summary>
    public void Land(ILabelSymbol label)
    {
        var jumps = run.Frame.Jumps;
        if (!jumps.TryGetValue(label, out var waiting))
            return;

        jumps.Remove(label);
        Machine.Path |= waiting;
    }

    private void ExecuteFrom(int start, ImmutableArray<IOperation> statements)
    {
        for (var i = start; i < statements.Length; i++)
        {
            if (statements[i] is IUsingDeclarationOperation declaration && !Machine.Path.IsNever)
            {
                var next = i + 1;
                run.Usings.Execute(declaration.DeclarationGroup, () => ExecuteFrom(next, statements));
                return;
            }

            Execute(statements[i]);
        }
    }

    private void Jump(ILabelSymbol label)
    {
        Land(label);
        run.Frame.Jumps[label] = Machine.Path;
        Machine.Path = Condition.Never;
    }

    private void ExecuteIf(IConditionalOperation conditional)
    {
        var condition = run.Test(conditional.Condition);
        var otherwise = Machine.Path & !condition;
        Machine.Path &= condition;
        Execute(conditional.WhenTrue);

        var afterTrue = Machine.Path;
        Machine.Path = otherwise;
        Execute(conditional.WhenFalse);
        Machine.Path |= afterTrue;
    }

    private void Return(IReturnOperation exit)
    {
        var result = run.Evaluate(exit.ReturnedValue);
        run.Frame.Returns.Add(new(Machine.Path, result));
        Machine.Path = Condition.Never;
    }

    private void Yield(IReturnOperation yield)
    {
        var item = run.Evaluate(yield.ReturnedValue);
        if (run.Frame.Yielded is { } yielded)
            run.Lists.Add(yielded, item);
    }
}

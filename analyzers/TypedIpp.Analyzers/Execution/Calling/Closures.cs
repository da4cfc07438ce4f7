using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using TypedIpp.Analyzers.Memory;
using TypedIpp.Analyzers.Source;
using TypedIpp.Analyzers.Symbols;

namespace TypedIpp.Analyzers.Execution;

/// <summary>Makes and runs lambdas, local functions and method groups.</summary>
internal sealed class Closures(Interpreter run)
{
    private readonly List<Closure> _made = [];
    private readonly HashSet<IOperation> _run = [];

    /// <summary>The lambdas and local functions that stand in a body, and that nothing has called.</summary>
    public IEnumerable<Closure> NeverRunIn(Body body) =>
        _made
            .Where(closure => closure.Frame.Body == body && !_run.Contains(closure.Code!))
            .GroupBy(closure => closure.Code)
            .Select(same => same.First());

    public Closure Make(IMethodSymbol method, IOperation? code)
    {
        var closure = new Closure(method, code, run.Frame);
        if (code is not null)
            _made.Add(closure);
        return closure;
    }

    public Value Make(IMethodReferenceOperation group)
    {
        if (group.Method.MethodKind == MethodKind.LocalFunction)
            return run.Variables.Read(group.Method.OriginalDefinition);
        return new Closure(group.Method, code: null, run.Frame)
        {
            Receiver = group.Instance is null ? null : run.Evaluate(group.Instance),
        };
    }

    public Value InvokeLocalFunction(Call call)
    {
        if (run.Variables.Read(call.Method.OriginalDefinition) is Closure function)
            return Invoke(function, call.Arguments, call.Operation);
        return run.UnseenCalls.Invoke(call);
    }

    /// <summary>Calls a delegate. Parameters beyond the given arguments are unknown.</summary>
    public Value Invoke(Closure closure, Value[] arguments, IOperation operation)
    {
        if (closure.Code is not { } code)
            return InvokeGroup(closure, arguments, operation);

        if (run.IsOverBudget || !run.Helpers.MayEnter(code))
        {
            ForgetWhatItAssigns(closure);
            return run.UnseenCalls.Invoke(new Call(closure.Method, closure, arguments, operation));
        }

        _run.Add(code);
        run.Exceptions.MayThrow();
        var frame = new Frame(closure.Frame.Body, run.Reach(operation.Syntax), closure.Frame);
        return run.Helpers.Run(closure.Method, code, frame, arguments);
    }

    /// <summary>Runs a callback that .NET calls any number of times before it returns, as LINQ does.</summary>
    public void RunAnyNumberOfTimes(Closure closure, IOperation operation)
    {
        run.Machine.When(run.Machine.Chance(), () => run.UnseenCode.Share(Invoke(closure, [], operation)));
        foreach (var variable in AssignedBy(closure))
            run.RunIn(closure.Frame, () => Forget(variable));
    }

    /// <summary>Runs a callback that other code keeps, and may call at any later time.</summary>
    public void RunLater(Closure closure)
    {
        if (closure.HasEscaped || closure.Code is not { } code)
            return;

        closure.HasEscaped = true;
        ForgetWhatItAssigns(closure);
        if (run.IsOverBudget || !run.Helpers.MayEnter(code))
            return;

        var changesTickets = !run.Code.Summaries.EffectsOf(code).WritesNothing;
        if (changesTickets)
            run.UnseenCode.Receive([closure]);

        _run.Add(code);
        var path = run.Machine.Path;
        run.Machine.Path &= run.Machine.Chance();
        RunDeferred(closure, code);
        run.Machine.Path = path;

        if (changesTickets)
            run.UnseenCode.Receive([closure], isUse: false);
    }

    private static HashSet<ISymbol> AssignedBy(Closure closure) =>
        closure.Code is null ? [] : Assignments.VariablesAssignedIn(closure.Code);

    private void RunDeferred(Closure closure, IOperation code)
    {
        // By then, the variables that are assigned anywhere may hold something else.
        var frame = new Frame(closure.Frame.Body, run.Reach(code.Syntax), closure.Frame);
        var reassigned = Assignments.VariablesAssignedIn(closure.Frame.Body.Root);
        foreach (var variable in reassigned.Where(variable => closure.Frame.OwnerOf(variable) is not null))
            frame.Variables[variable] = run.Unknowns.Forgotten(variable.DeclaredType());

        var wasDeferred = run.Deliveries.IsDeferred;
        run.Deliveries.IsDeferred = true;
        var result = run.Exceptions.Uncaught(() => run.Helpers.Run(closure.Method, code, frame, []));
        run.UnseenCode.Share(result);
        run.Deliveries.IsDeferred = wasDeferred;
    }

    private Value Forget(ISymbol variable)
    {
        run.Variables.Forget(variable);
        return Value.None;
    }

    private void ForgetWhatItAssigns(Closure closure)
    {
        foreach (var variable in AssignedBy(closure))
            run.Variables.MakeVolatile(variable, closure.Frame);
    }

    private Value InvokeGroup(Closure group, Value[] arguments, IOperation operation)
    {
        var method = group.Method;
        var receiver = group.Receiver;
        if (method.IsExtensionMethod && receiver is not null)
        {
            method = method.ReducedFrom ?? method;
            arguments = [receiver, .. arguments];
            receiver = null;
        }

        var missing = method.Parameters.Skip(arguments.Length).Select(parameter => run.Unknowns.Input(parameter.Type));
        Value[] all = arguments.Length == method.Parameters.Length ? arguments : [.. arguments, .. missing];
        return run.Calls.Invoke(new Call(method, receiver, all, operation));
    }
}

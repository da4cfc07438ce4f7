using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using TypedIpp.Analyzers.Memory;
using TypedIpp.Analyzers.Source;
using TypedIpp.Analyzers.Symbols;

namespace TypedIpp.Analyzers.Execution;

/// <summary>Evaluates a call, and decides who knows the callee: TypedIpp, .NET, the user's source, or nobody.</summary>
internal sealed class Calls(Interpreter run)
{
    private Machine Machine => run.Machine;

    public static bool IsOnBase(IOperation operation)
    {
        var instance = (operation as IInvocationOperation)?.Instance
            ?? (operation as IMemberReferenceOperation)?.Instance;
        return instance?.Syntax is BaseExpressionSyntax;
    }

    public Value Invoke(IInvocationOperation invocation)
    {
        var receiver = invocation.Instance is null ? null : run.Evaluate(invocation.Instance);
        return Invoke(invocation.TargetMethod, receiver, invocation.Arguments, invocation);
    }

    public Value Invoke(
        IMethodSymbol method,
        Value? receiver,
        ImmutableArray<IArgumentOperation> arguments,
        IOperation operation
    )
    {
        var values = EvaluateArguments(arguments);
        var result = Invoke(new Call(method, receiver, values, operation));
        foreach (var argument in arguments)
        {
            if (argument.IsRefOrOut() && !Machine.Path.IsNever)
                run.Targets.Assign(argument.Value, values[argument.Parameter!.Ordinal], argument.Syntax);
        }

        return result;
    }

    public Value Invoke(Call call)
    {
        if (Machine.Path.IsNever)
            return Value.None;
        if (call.Receiver is not { } receiver || TakesNullReceiver(call.Method))
            return InvokeOnOne(call);

        Machine.Path &= !receiver.WhenNull;
        if (Machine.Path.IsNever)
            return Value.None;
        return Machine.ForEachCase(receiver.Under(Machine.Path), one => InvokeOnOne(call with { Receiver = one }));
    }

    /// <summary>Evaluates arguments in source order, and returns them in the order of the parameters.</summary>
    public Value[] EvaluateArguments(ImmutableArray<IArgumentOperation> arguments)
    {
        var values = new Value[arguments.Length];
        var ordinals = new int[arguments.Length];
        for (var i = 0; i < values.Length; i++)
        {
            var isOut = arguments[i].Parameter?.RefKind == RefKind.Out;
            values[i] = isOut ? Value.None : run.Evaluate(arguments[i].Value);
            ordinals[i] = arguments[i].Parameter?.Ordinal ?? i;
        }

        Array.Sort(ordinals, values);
        return values;
    }

    private Value InvokeOnOne(Call call)
    {
        if (call is { Method.MethodKind: MethodKind.DelegateInvoke, Receiver: Closure closure })
            return run.Closures.Invoke(closure, call.Arguments, call.Operation);
        if (call.Method.MethodKind == MethodKind.LocalFunction)
            return run.Closures.InvokeLocalFunction(call);
        if (run.Index.IsOurs(call.Method))
            return InvokeOurs(call);

        var isConstructor = call.Method.MethodKind == MethodKind.Constructor;
        if (isConstructor && call is { Receiver: UserObject self, Operation: IInvocationOperation })
            return run.Creations.RunBaseConstructor(self, call.Method, call.Arguments);

        call = Bind(call);
        var understood = call.Method.IsFramework() ? FrameworkCalls.Invoke(run, call) : null;
        if (understood is not null)
            return understood;

        if (!call.IsBound && run.Subclasses.CanFollow(call.Receiver, call.Method))
            return run.Subclasses.Invoke(call, () => run.UnseenCalls.Invoke(call));

        run.Exceptions.MayThrow();
        return run.Helpers.Follow(call) ?? run.UnseenCalls.Invoke(call);
    }

    private bool TakesNullReceiver(IMethodSymbol method)
    {
        var type = method.ContainingType;
        return type.IsNullableStruct() || type.IsTaskLike() || run.Index.IsKeyword(type);
    }

    private Value InvokeOurs(Call call)
    {
        var result = IppCalls.Invoke(run, call);
        if (call.Method.ReturnType.IsTaskLike())
            run.Exceptions.MayThrow();
        return result;
    }

    /// <summary>Picks the override, where the receiver's exact type is known.</summary>
    private static Call Bind(Call call)
    {
        if (call.IsBound || !Dispatch.IsOverridable(call.Method) || IsOnBase(call.Operation))
            return call with { IsBound = true };

        var type = (call.Receiver as Entity)?.Type;
        if (type is not null && (call.Receiver is UserObject || type.IsSealed))
            return call with { Method = (IMethodSymbol)Dispatch.On(type, call.Method), IsBound = true };
        return call;
    }
}

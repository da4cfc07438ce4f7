using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using TypedIpp.Analyzers.Memory;
using TypedIpp.Analyzers.Source;
using TypedIpp.Analyzers.Symbols;

namespace TypedIpp.Analyzers.Execution;

/// <summary>Evaluates the methods of .NET that programs use to test and to make the values of a ticket.</summary>
internal static class FrameworkCalls
{
    /// <summary>Returns null for any other method.</summary>
    public static Value? Invoke(Interpreter run, Call call)
    {
        var type = call.Method.ContainingType;
        if (type.IsNullableStruct())
            return OfNullable(run, call);
        if (type.IsTaskLike())
            return OfTask(run, call);

        var testsEquality = call.Method.Name is nameof(Equals) or nameof(ReferenceEquals);
        if (testsEquality && call.AllValues is [var one, var other])
            return Choice.Of(run.Relations.WhenEqual(one, other));

        return type.Name switch
        {
            nameof(Math) => OfMath(call),
            nameof(Lazy<int>) => OfLazy(run, call),
            nameof(ArgumentException) or nameof(ArgumentOutOfRangeException) => OfGuard(run, call),
            nameof(String) or nameof(Uri) or nameof(Encoding) or "ReadOnlySpan" => TextCalls.Invoke(run, call),
            "MD5" or "SHA1" or "SHA256" or "SHA384" or "SHA512" => OfHash(call),
            _ => CollectionCalls.Invoke(run, call),
        };
    }

    private static Value? OfNullable(Interpreter run, Call call)
    {
        if (call.Method.Name != nameof(Nullable<int>.GetValueOrDefault) || call.Receiver is not { } value)
            return null;

        var type = call.Method.ReturnType;
        var fallback = call.Arguments.FirstOrDefault()
            ?? Constants.DefaultOf(type, call.Operation.Syntax, run.Index)
            ?? run.Unknowns.NotNull(type);
        return Choice.Of(value.WhenNull, fallback, value);
    }

    /// <summary>A task stands for its result.</summary>
    private static Value? OfTask(Interpreter run, Call call)
    {
        switch (call.Method.Name, call.Arguments)
        {
            case (nameof(Task.ConfigureAwait) or nameof(Task.GetAwaiter) or "AsTask", _):
            case (nameof(Task.Wait) or "WaitAsync" or "GetResult", _):
                return call.Receiver;
            case (nameof(Task.FromResult) or WellKnownMemberNames.InstanceConstructorName, [not Closure]):
                return call.Arguments[0];
            case (nameof(Task.Run), [Closure work, ..]):
                return run.Closures.Invoke(work, [], call.Operation);
            case (nameof(Task.WhenAll), _) when call.Operation.IsResultDiscarded():
                return Value.None;
            default:
                return null;
        }
    }

    /// <summary>
    /// A job's password is sent as a hash, whose length has to suit the algorithm that the job names.
    /// </summary>
    private static Constant? OfHash(Call call)
    {
        var type = call.Method.ContainingType;
        var size = type.GetMembers("HashSizeInBytes").OfType<IFieldSymbol>().FirstOrDefault()?.ConstantValue as int?;
        if (size is null || !call.Method.ReturnType.IsByteArray())
            return null;
        return Lists.Octets(size, call.Operation);
    }

    /// <summary>Makes the value of a <c>Lazy</c> at once, if that cannot depend on when it is made.</summary>
    private static UserObject? OfLazy(Interpreter run, Call call)
    {
        if (call.Method.MethodKind != MethodKind.Constructor)
            return null;
        if (call.Arguments is not [Closure { Code: { } code } factory, ..])
            return null;
        if (Assignments.NamedIn(code).Any(variable => factory.Frame.OwnerOf(variable) is not null))
            return null;

        var type = call.Method.ContainingType;
        var lazy = new UserObject(type);
        var key = Members.KeyOf(type.GetMembers(nameof(Lazy<int>.Value))[0]);
        lazy.Members[key] = run.Closures.Invoke(factory, [], call.Operation);
        return lazy;
    }

    private static Value? OfMath(Call call)
    {
        if (!call.Arguments.All(IsKnownNumber))
            return null;

        return call.Method.Name switch
        {
            nameof(Math.Max) => Pick(call.Arguments[0], call.Arguments[1], larger: true),
            nameof(Math.Min) => Pick(call.Arguments[0], call.Arguments[1], larger: false),
            "Clamp" => Pick(Pick(call.Arguments[0], call.Arguments[1], larger: true), call.Arguments[2], larger: false),
            _ => null,
        };
    }

    private static bool IsKnownNumber(Value value) =>
        value.Cases.All(alternative => alternative.Value is Constant { Number: not null });

    private static Value Pick(Value left, Value right, bool larger) =>
        Choice.Map(left, one => Choice.Map(right, other => PickOne((Constant)one, (Constant)other, larger)));

    private static Constant PickOne(Constant one, Constant other, bool larger)
    {
        var isOneLarger = one.Number > other.Number;
        return isOneLarger == larger ? one : other;
    }

    private static Value? OfGuard(Interpreter run, Call call)
    {
        if (call.Arguments is not [var value, var second, ..])
            return null;

        var zero = Constant.OfNumber(0, origin: null);
        var relations = run.Relations;
        var throws = call.Method.Name switch
        {
            "ThrowIfNullOrEmpty" => TextCalls.WhenEmpty(run, value),
            "ThrowIfNullOrWhiteSpace" => TextCalls.WhenBlank(run, value),
            "ThrowIfZero" => relations.WhenEqual(value, zero),
            "ThrowIfEqual" => relations.WhenEqual(value, second),
            "ThrowIfNegative" => relations.WhenOrdered(value, BinaryOperatorKind.LessThan, zero),
            "ThrowIfNegativeOrZero" => relations.WhenOrdered(value, BinaryOperatorKind.LessThanOrEqual, zero),
            "ThrowIfLessThan" => relations.WhenOrdered(value, BinaryOperatorKind.LessThan, second),
            "ThrowIfLessThanOrEqual" => relations.WhenOrdered(value, BinaryOperatorKind.LessThanOrEqual, second),
            "ThrowIfGreaterThan" => relations.WhenOrdered(value, BinaryOperatorKind.GreaterThan, second),
            "ThrowIfGreaterThanOrEqual" => relations.WhenOrdered(value, BinaryOperatorKind.GreaterThanOrEqual, second),
            _ => null,
        };
        if (throws is null)
            return null;

        run.Exceptions.Require(!throws);
        return Value.None;
    }
}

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
        if (call.Method.Name is nameof(Equals) or nameof(ReferenceEquals) && call.AllValues is [var one, var other])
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

    public static bool TakesNullReceiver(IMethodSymbol method) =>
        method.ContainingType.IsNullableStruct() || method.ContainingType.IsTaskLike();

    /// <summary>Whether a method changes nothing, and gives the same result for the same arguments.</summary>
    public static bool IsPure(IMethodSymbol method)
    {
        if (!method.IsFramework())
            return false;

        var type = method.ContainingType;
        var isOfBuiltInType =
            type.SpecialType
            is SpecialType.System_Enum
                or (>= SpecialType.System_Boolean and <= SpecialType.System_String);
        return isOfBuiltInType
            || Lists.IsQuery(method)
            || type.Name
                is nameof(Math)
                    or nameof(Path)
                    or nameof(Enumerable)
                    or nameof(Convert)
                    or "Regex"
                    or "MemoryExtensions";
    }

    /// <summary>Whether a method only shows its arguments, as a log does.</summary>
    public static bool KeepsNothing(IMethodSymbol method)
    {
        if (method.Name is nameof(ToString) or nameof(GC.KeepAlive) or "ThrowIfNull")
            return true;
        return method.ContainingType.Name
                is "Console"
                    or "Debug"
                    or "Trace"
                    or nameof(String)
                    or nameof(TextWriter)
                    or nameof(StringBuilder)
            || method.ContainingType.Name.StartsWith("Log", StringComparison.Ordinal)
            || method.ContainingType.Name.EndsWith("Logger", StringComparison.Ordinal);
    }

    /// <summary>Whether a method is done with its callbacks by the time that the program uses its result.</summary>
    public static bool CallsBackAtOnce(IMethodSymbol method) =>
        method.IsFramework()
        && method.ContainingType.Name
            is nameof(Enumerable)
                or nameof(Array)
                or "List"
                or "Parallel"
                or "ConcurrentDictionary";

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
    private static Value? OfTask(Interpreter run, Call call) =>
        call.Method.Name switch
        {
            nameof(Task.ConfigureAwait)
            or nameof(Task.GetAwaiter)
            or "GetResult"
            or "AsTask"
            or "WaitAsync"
            or nameof(Task.Wait) => call.Receiver,
            nameof(Task.FromResult)
            or WellKnownMemberNames.InstanceConstructorName when call.Arguments is [var result and not Closure] =>
                result,
            nameof(Task.Run) when call.Arguments is [Closure work, ..] => run.Closures.Invoke(work, [], call.Operation),
            nameof(Task.WhenAll) when call.Operation.IsResultDiscarded() => Value.None,
            _ => null,
        };

    /// <summary>A job's password is sent as a hash, whose length has to suit the algorithm that the job names.</summary>
    private static Constant? OfHash(Call call)
    {
        var type = call.Method.ContainingType;
        var size = type.GetMembers("HashSizeInBytes").OfType<IFieldSymbol>().FirstOrDefault()?.ConstantValue as int?;
        return size is not null && call.Method.ReturnType.IsByteArray() ? Lists.Octets(size, call.Operation) : null;
    }

    /// <summary>Makes the value of a <c>Lazy</c> at once, if that cannot depend on when it is made.</summary>
    private static UserObject? OfLazy(Interpreter run, Call call)
    {
        if (
            call
            is not { Method.MethodKind: MethodKind.Constructor, Arguments: [Closure { Code: { } code } factory, ..] }
        )
            return null;
        if (Assignments.NamedIn(code).Any(variable => factory.Frame.OwnerOf(variable) is not null))
            return null;

        var type = call.Method.ContainingType;
        var lazy = new UserObject(type);
        lazy.Members[Members.KeyOf(type.GetMembers(nameof(Lazy<int>.Value))[0])] = run.Closures.Invoke(
            factory,
            [],
            call.Operation
        );
        return lazy;
    }

    private static Value? OfMath(Call call)
    {
        if (
            !call.Arguments.All(argument =>
                argument.Cases.All(alternative => alternative.Value is Constant { Number: not null })
            )
        )
            return null;

        return call.Method.Name switch
        {
            nameof(Math.Max) => Pick(call.Arguments[0], call.Arguments[1], larger: true),
            nameof(Math.Min) => Pick(call.Arguments[0], call.Arguments[1], larger: false),
            "Clamp" => Pick(Pick(call.Arguments[0], call.Arguments[1], larger: true), call.Arguments[2], larger: false),
            _ => null,
        };
    }

    private static Value Pick(Value left, Value right, bool larger) =>
        Choice.Map(left, one => Choice.Map(right, other =>
            {
                var isOneLarger = ((Constant)one).Number > ((Constant)other).Number;
                return isOneLarger == larger ? one : other;
            }));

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

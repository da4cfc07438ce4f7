using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using TypedIpp.Analyzers.Logic;
using TypedIpp.Analyzers.Memory;
using TypedIpp.Analyzers.Symbols;
using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Protocol;

namespace TypedIpp.Analyzers.Execution;

/// <summary>Evaluates operators, conversions and interpolated strings.</summary>
internal sealed class Operators(Interpreter run)
{
    public Value Evaluate(IBinaryOperation binary)
    {
        var left = run.Evaluate(binary.LeftOperand);

        Value EvaluateRight() => run.Evaluate(binary.RightOperand);

        if (binary.OperatorKind == BinaryOperatorKind.ConditionalAnd)
            return run.Machine.Branch(run.Relations.WhenTrue(left), EvaluateRight, () => Constant.False);
        if (binary.OperatorKind == BinaryOperatorKind.ConditionalOr)
            return run.Machine.Branch(run.Relations.WhenTrue(left), () => Constant.True, EvaluateRight);

        var right = EvaluateRight();
        var isNullTest = left == Value.Null || right == Value.Null;
        if (!isNullTest && binary.OperatorMethod is { IsImplicitlyDeclared: false } method && IsUsers(method))
            return run.Calls.Invoke(new Call(method, Receiver: null, [left, right], binary));
        return Apply(binary.OperatorKind, left, right, binary);
    }

    public Value Evaluate(IUnaryOperation unary)
    {
        var operand = run.Evaluate(unary.Operand);
        if (unary.OperatorMethod is { } method && IsUsers(method))
            return run.Calls.Invoke(new Call(method, Receiver: null, [operand], unary));
        if (unary.OperatorKind == UnaryOperatorKind.Not)
            return Choice.Of(operand.WhenNull, Value.Null, Choice.Of(!run.Relations.WhenTrue(operand)));
        if (unary.OperatorKind == UnaryOperatorKind.Minus)
            return Apply(BinaryOperatorKind.Subtract, Constant.OfNumber(0, origin: null), operand, unary);
        return run.Unknowns.Computed(unary.OperatorKind, unary.Type, operand);
    }

    /// <summary>Applies a built-in operator.</summary>
    public Value Apply(BinaryOperatorKind kind, Value left, Value right, IOperation operation)
    {
        switch (kind)
        {
            case BinaryOperatorKind.Equals:
                return Choice.Of(run.Relations.WhenEqual(left, right));
            case BinaryOperatorKind.NotEquals:
                return Choice.Of(!run.Relations.WhenEqual(left, right));
            case BinaryOperatorKind.LessThan
            or BinaryOperatorKind.LessThanOrEqual
            or BinaryOperatorKind.GreaterThan
            or BinaryOperatorKind.GreaterThanOrEqual:
                return Choice.Of(run.Relations.WhenOrdered(left, kind, right));
        }

        if (operation is ICompoundAssignmentOperation { OperatorMethod: { } compound } && !compound.IsFramework())
            return Update(compound, left, [right], operation);
        if (operation is IIncrementOrDecrementOperation { OperatorMethod: { } increment } && !increment.IsFramework())
            return Update(increment, left, [], operation);
        if (operation.Type is { } type && type.IsNullableStruct() && type.WithoutNullable().IsBoolean())
            return run.Unknowns.Computed(kind, type, left, right);
        if (operation.Type.IsBoolean())
            return Choice.Of(Combine(kind, run.Relations.WhenTrue(left), run.Relations.WhenTrue(right)));
        return Choice.Map(left, one => Choice.Map(right, other => Calculate(kind, one, other, operation)));
    }

    public Value Convert(IConversionOperation conversion)
    {
        var operand = run.Evaluate(conversion.Operand);
        if (conversion.OperatorMethod is { } method && !run.Index.IsOurs(method) && !method.IsFramework())
        {
            // A lifted conversion leaves null as it is.
            var skipped = method.Parameters[0].Type.IsValueType ? operand.WhenNull : Condition.Never;
            var call = new Call(method, Receiver: null, [operand], conversion);
            return run.Machine.Branch(skipped, () => Value.Null, () => run.Calls.Invoke(call));
        }

        if (conversion is { IsTryCast: true, Type: { } wanted })
            return Choice.Of(run.Patterns.WhenTypeIs(operand, conversion.Operand.Type, wanted), operand, Value.Null);

        var isFromNullable = conversion.Operand.Type?.IsNullableStruct() == true;
        var isToPlainStruct = conversion.Type is { IsValueType: true } type && !type.IsNullableStruct();
        if (isFromNullable && isToPlainStruct)
            run.Exceptions.Require(!operand.WhenNull);
        return Choice.Map(operand, value => ConvertOne(value, conversion));
    }

    public Value Interpolate(IInterpolatedStringOperation text)
    {
        var parts = new List<Value>();
        var isPlain = true;
        foreach (var part in text.Parts)
        {
            if (part is IInterpolationOperation hole)
            {
                isPlain &= hole is { FormatString: null, Alignment: null } && IsWrittenAsItIs(hole.Expression.Type);
                parts.Add(run.Evaluate(hole.Expression));
            }
            else
            {
                parts.Add(run.Evaluate((part as IInterpolatedStringTextOperation)?.Text));
            }
        }

        var pieces = parts.Select(TextOf).ToArray();
        if (isPlain && pieces.All(piece => piece is not null))
            return Constant.OfText(string.Concat(pieces), text.Syntax);
        return run.Unknowns.NotNull(text.Type, [.. parts]);
    }

    private static string? TextOf(Value value) =>
        (value as Constant)?.Text ?? (value as Constant)?.Number?.ToString(CultureInfo.InvariantCulture);

    private static Condition Combine(BinaryOperatorKind kind, Condition left, Condition right) =>
        kind switch
        {
            BinaryOperatorKind.And => left & right,
            BinaryOperatorKind.Or => left | right,
            _ => (left & !right) | (!left & right),
        };

    private static long? Calculate(BinaryOperatorKind kind, long left, long right) =>
        kind switch
        {
            BinaryOperatorKind.Add => left + right,
            BinaryOperatorKind.Subtract => left - right,
            BinaryOperatorKind.Multiply => left * right,
            BinaryOperatorKind.Divide when right != 0 => left / right,
            BinaryOperatorKind.Remainder when right != 0 => left % right,
            BinaryOperatorKind.And => left & right,
            BinaryOperatorKind.Or => left | right,
            _ => null,
        };

    /// <summary>Calls the operator of <c>+=</c> or <c>++</c>. One that is not static changes its operand in place.</summary>
    private Value Update(IMethodSymbol method, Value target, Value[] operands, IOperation operation)
    {
        if (method.IsStatic)
            return run.Calls.Invoke(new Call(method, Receiver: null, [target, .. operands], operation));

        run.Calls.Invoke(new Call(method, target, operands, operation));
        return target;
    }

    private bool IsUsers(IMethodSymbol method) => run.Index.IsInSource(method) && !run.Index.IsOurs(method);

    private bool IsWrittenAsItIs(ITypeSymbol? type) =>
        run.Index.IsKeyword(type) || type is { SpecialType: SpecialType.System_String or SpecialType.System_Int32 };

    private Value Calculate(BinaryOperatorKind kind, Value left, Value right, IOperation operation)
    {
        var type = operation.Type.WithoutNullable();
        if (type.IsString())
        {
            if (left is Constant { Text: { } start } && right is Constant { Text: { } end })
                return Constant.OfText(start + end, operation.Syntax);
            return run.Unknowns.NotNull(type, left, right);
        }

        if (left == Value.Null || right == Value.Null)
            return Value.Null;
        if (kind == BinaryOperatorKind.Multiply && type.IsInteger() && left is Constant { Number: 0 })
            return Choice.Of(right.WhenNull, Value.Null, left);
        if (type.IsInteger() && left is Constant { Number: { } one } && right is Constant { Number: { } other })
        {
            if (Calculate(kind, one, other) is { } result and >= int.MinValue and <= int.MaxValue)
                return Constant.OfNumber((int)result, operation.Syntax);
        }

        return Choice.Of(left.WhenNull | right.WhenNull, Value.Null, run.Unknowns.Computed(kind, type, left, right));
    }

    private Value ConvertOne(Value value, IConversionOperation conversion)
    {
        var from = conversion.Operand.Type.WithoutNullable();
        var to = conversion.Type.WithoutNullable();
        var isToInteger = to?.SpecialType is SpecialType.System_Int32 or SpecialType.System_Int64;
        var isExact = from.IsInteger() && isToInteger;
        if (conversion.Conversion.IsNumeric && !isExact)
            return run.Unknowns.Computed(to?.SpecialType ?? SpecialType.None, to, value);
        if (value is not Constant constant)
            return value;

        // The members of IppOutOfBand are numbered by their tags, as the kinds are.
        var isOutOfBand =
            run.Index.IsRuntimeType(to, RuntimeNames.Value) && run.Index.IsRuntimeType(from, RuntimeNames.OutOfBand);
        if (isOutOfBand && constant.Number is { } tag)
            return constant.With(new KnownValue((Kind)tag));
        if (constant.Content.Kind == Kind.Integer && run.Index.IsRuntimeType(to, RuntimeNames.Range))
            return constant.As(Kind.RangeOfInteger);
        return constant;
    }
}

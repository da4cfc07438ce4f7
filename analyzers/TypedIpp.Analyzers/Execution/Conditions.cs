using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using TypedIpp.Analyzers.Memory;
using TypedIpp.Analyzers.Symbols;
using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Protocol;

namespace TypedIpp.Analyzers.Execution;

/// <summary>
/// Works out tests and arithmetic where the values allow it, so that the analysis does not follow a branch which cannot
/// be taken. A <c>bool?</c> is null where the answer is not known.
/// </summary>
internal static class Conditions
{
    /// <summary>The value of a condition: a constant if the answer is known.</summary>
    public static Value ToValue(bool? answer, IOperation condition)
    {
        if (answer is null)
            return Value.UnknownNotNull;
        return Constants.Boolean(answer.Value, condition);
    }

    /// <summary>The answer that a condition's value stands for.</summary>
    public static bool? ToAnswer(Value value)
    {
        if (value is ConstantValue { Content.Lower: { } number })
            return number != 0;
        return null;
    }

    public static Value IsNull(Value value, IOperation test) => ToValue(EqualsNull(value), test);

    public static Value IsNotNull(Value value, IOperation test) => ToValue(!EqualsNull(value), test);

    public static Value Not(Value value)
    {
        if (value is not ConstantValue { Content.Lower: { } zeroOrOne } constant)
            return Value.UnknownNotNull;
        return constant.WithContent(KnownValue.Number(Kind.Boolean, 1 - zeroOrOne));
    }

    public static Value ApplyOperator(IBinaryOperation binary, Value left, Value right)
    {
        if (binary.OperatorKind == BinaryOperatorKind.Equals)
            return ToValue(AreEqual(left, right), binary);
        if (binary.OperatorKind == BinaryOperatorKind.NotEquals)
            return ToValue(!AreEqual(left, right), binary);

        // Joining strings never gives null.
        if (NumberOf(left) is not { } first || NumberOf(right) is not { } second)
            return UnknownValue.Of(isNotNull: binary.Type.IsString() || binary.Type.IsNeverNull());

        return binary.OperatorKind switch
        {
            BinaryOperatorKind.Add => IntegerUnlessOverflow(first + second, binary),
            BinaryOperatorKind.Subtract => IntegerUnlessOverflow(first - second, binary),
            BinaryOperatorKind.Multiply => IntegerUnlessOverflow(first * second, binary),
            _ => ToValue(Compare(binary.OperatorKind, left, right), binary),
        };
    }

    public static bool? Compare(BinaryOperatorKind relation, Value left, Value right)
    {
        if (NumberOf(left) is not { } first || NumberOf(right) is not { } second)
            return null;

        return relation switch
        {
            BinaryOperatorKind.LessThan => first < second,
            BinaryOperatorKind.LessThanOrEqual => first <= second,
            BinaryOperatorKind.GreaterThan => first > second,
            BinaryOperatorKind.GreaterThanOrEqual => first >= second,
            _ => null,
        };
    }

    public static bool? AreEqual(Value left, Value right)
    {
        if (left == Value.Null)
            return EqualsNull(right);
        if (right == Value.Null)
            return EqualsNull(left);
        if (left is not ConstantValue one || right is not ConstantValue other)
            return null;

        // Byte arrays and URIs are not compared by their text.
        var isComparedByText = one.Content.Kind is not (Kind.OctetString or Kind.Uri);
        if (isComparedByText && one.Content.Text is { } text && other.Content.Text is { } otherText)
            return text == otherText;

        if (NumberOf(left) is { } first && NumberOf(right) is { } second)
            return first == second;
        return null;
    }

    private static bool? EqualsNull(Value value)
    {
        if (value == Value.Null)
            return true;
        if (value.IsNotNull)
            return false;
        return null;
    }

    // A long, so that arithmetic on two of them cannot overflow.
    private static long? NumberOf(Value value)
    {
        if (value is ConstantValue constant && constant.Content.Kind is Kind.Integer or Kind.Enum or Kind.Boolean)
            return constant.Content.Lower;
        return null;
    }

    private static Value IntegerUnlessOverflow(long result, IOperation operation)
    {
        if (result is < int.MinValue or > int.MaxValue)
            return Value.UnknownNotNull;
        return Constants.Integer((int)result, operation);
    }
}

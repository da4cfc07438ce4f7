using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;
using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;

namespace TypedIpp.Analyzers.Flow;

/// <summary>Decides conditions where the values allow it, so that a branch which cannot be taken is not followed.</summary>
internal static class Conditions
{
    public static Value IsNull(Value value, IOperation test) =>
        Answer(
            value == Value.Null ? true
                : value.IsNotNull ? false
                : null,
            test
        );

    public static Value Not(Value value) =>
        value is Known { Content.Lower: { } truth } known
            ? known.With(KnownValue.Number(Kind.Boolean, 1 - truth))
            : Value.Something;

    public static Value Apply(IBinaryOperation binary, Value left, Value right)
    {
        var (one, other) = (Number(left), Number(right));
        return binary.OperatorKind switch
        {
            BinaryOperatorKind.Equals => Answer(AreEqual(left, right), binary),
            BinaryOperatorKind.NotEquals => Answer(!AreEqual(left, right), binary),
            _ when one is null || other is null => Value.OfNullness(
                binary.Type?.SpecialType == SpecialType.System_String
                    || State.IsNeverNull(binary.Type, NullableAnnotation.None)
            ),
            BinaryOperatorKind.Add => Integer(one + other, binary),
            BinaryOperatorKind.Subtract => Integer(one - other, binary),
            BinaryOperatorKind.Multiply => Integer(one * other, binary),
            var relation => Answer(Compare(relation, one, other), binary),
        };
    }

    public static Value Matches(IPatternOperation pattern, Value input, State state) =>
        Answer(Test(pattern, input, state), pattern);

    /// <summary>The variable that is not null if a condition comes out a certain way.</summary>
    public static object? ProvedNotNull(IOperation? condition, bool truth) =>
        condition switch
        {
            IIsNullOperation test when !truth => FlowGraph.VariableOf(test.Operand),
            IBinaryOperation { RightOperand.ConstantValue: { HasValue: true, Value: null } } test
                when test.OperatorKind == (truth ? BinaryOperatorKind.NotEquals : BinaryOperatorKind.Equals) =>
                FlowGraph.VariableOf(test.LeftOperand),
            IIsPatternOperation test when Test(test.Pattern, Value.Null, State.Initial) == !truth =>
                FlowGraph.VariableOf(test.Value),
            _ => null,
        };

    private static bool? Test(IPatternOperation pattern, Value input, State state) =>
        pattern switch
        {
            IDiscardPatternOperation or IDeclarationPatternOperation { MatchesNull: true } => true,
            IConstantPatternOperation constant => AreEqual(input, Constants.Literal(constant.Value) ?? Value.Anything),
            IRelationalPatternOperation relation => Compare(
                relation.OperatorKind,
                Number(input),
                Number(Constants.Literal(relation.Value))
            ),
            INegatedPatternOperation negated => !Test(negated.Pattern, input, state),
            IBinaryPatternOperation { OperatorKind: BinaryOperatorKind.And } both => Test(
                both.LeftPattern,
                input,
                state
            ) & Test(both.RightPattern, input, state),
            IBinaryPatternOperation either => Test(either.LeftPattern, input, state)
                | Test(either.RightPattern, input, state),
            _ when input == Value.Null => false,
            IRecursivePatternOperation recursive => recursive.PropertySubpatterns.Aggregate(
                recursive.DeconstructionSubpatterns.IsEmpty ? HasType(pattern, input) : null,
                (all, member) => all & Test(member.Pattern, Peek(member, input, state), state)
            ),
            IDeclarationPatternOperation or ITypePatternOperation => HasType(pattern, input),
            _ => null,
        };

    private static bool? HasType(IPatternOperation pattern, Value input) =>
        input.IsNotNull && pattern.InputType.SpecialType != SpecialType.System_Object && !pattern.InputType.IsAbstract
            ? true
            : null;

    // A request makes a group when it is asked for one.
    private static Value Peek(IPropertySubpatternOperation member, Value owner, State state) =>
        (owner is Reference reference ? state.Objects.Find(reference.Id) : null) is { Shape: { } shape } tracked
        && member.Member is IPropertyReferenceOperation property
        && shape.FieldOf(property.Property.Name) is { } field
        && (field.Members?.Kind != ShapeKind.Group || tracked[field.Name] is Reference)
            ? tracked.ReadTyped(field)
            : Value.Anything;

    private static bool? Compare(BinaryOperatorKind relation, long? left, long? right) =>
        left is null || right is null
            ? null
            : relation switch
            {
                BinaryOperatorKind.LessThan => left < right,
                BinaryOperatorKind.LessThanOrEqual => left <= right,
                BinaryOperatorKind.GreaterThan => left > right,
                BinaryOperatorKind.GreaterThanOrEqual => left >= right,
                _ => null,
            };

    private static bool? AreEqual(Value left, Value right) =>
        (left, right) switch
        {
            _ when left == Value.Null || right == Value.Null => left == right ? true
            : left.IsNotNull || right.IsNotNull ? false
            : null,
            (
                Known { Content: { Text: { } one, Kind: not (Kind.OctetString or Kind.Uri) } },
                Known { Content.Text: { } other }
            ) => one == other,
            _ => Number(left) is { } first && Number(right) is { } second ? first == second : null,
        };

    private static long? Number(Value? value) =>
        value is Known { Content: { Kind: Kind.Integer or Kind.Enum or Kind.Boolean, Lower: { } number } }
            ? number
            : null;

    private static Value Integer(long? result, IOperation operation) =>
        result is >= int.MinValue and <= int.MaxValue
            ? new Known(KnownValue.Number(Kind.Integer, (int)result), operation.Syntax)
            : Value.Something;

    private static Value Answer(bool? truth, IOperation operation) =>
        truth is null
            ? Value.Something
            : new Known(KnownValue.Number(Kind.Boolean, truth.Value ? 1 : 0), operation.Syntax);
}

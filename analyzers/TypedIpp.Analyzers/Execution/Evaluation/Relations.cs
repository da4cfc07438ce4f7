using Microsoft.CodeAnalysis.Operations;
using TypedIpp.Analyzers.Logic;
using TypedIpp.Analyzers.Memory;

namespace TypedIpp.Analyzers.Execution;

/// <summary>Gives the conditions under which values are true, equal or in order.</summary>
internal sealed class Relations(Unknowns unknowns, Effort effort)
{
    private const string Equality = "==";
    private const string LessThan = "<";
    private const string Truthiness = "true";

    public Condition WhenTrue(Value value) => Choice.Where(value, WhenOneIsTrue);

    public Condition WhenEqual(Value left, Value right) =>
        Choice.Where(left, one => Choice.Where(right, other => WhenTwoAreEqual(one, other)));

    /// <summary>A lifted comparison: it is false if either side is null.</summary>
    public Condition WhenOrdered(Value left, BinaryOperatorKind comparison, Value right)
    {
        var hasValues = !left.WhenNull & !right.WhenNull;
        var isInOrder = comparison switch
        {
            BinaryOperatorKind.LessThan => WhenLess(left, right),
            BinaryOperatorKind.GreaterThan => WhenLess(right, left),
            BinaryOperatorKind.LessThanOrEqual => !WhenLess(right, left),
            _ => !WhenLess(left, right),
        };
        return hasValues & isInOrder;
    }

    private static Condition? WhenUnknownEquals(Value value, Value other)
    {
        if (value is not Unknown unknown || other is not Constant constant)
            return null;
        if (constant.Text is { } text)
            return unknown.WhenTextIs(text);
        if (constant.Number is { } number)
            return unknown.Numbers.WhenEqualTo(number);
        return null;
    }

    private static bool IsMadeHere(Value value) => value is Ticket { IsForeign: false } or ListObject;

    private Condition WhenOneIsTrue(Value value)
    {
        if (value is Constant or not Entity)
            return Condition.Of(value == Constant.True);
        return unknowns.ComputedTest(Truthiness, value);
    }

    private Condition WhenTwoAreEqual(Value one, Value other)
    {
        if (one == other)
            return Condition.Always;
        if (one == Value.Null || other == Value.Null)
            return unknowns.TestForNull(one == Value.Null ? other : one);

        var bothNull = one.WhenNull & other.WhenNull;
        var neitherNull = !one.WhenNull & !other.WhenNull;
        return bothNull | (neitherNull & WhenValuesAreEqual(one, other));
    }

    private Condition WhenValuesAreEqual(Value one, Value other)
    {
        if (one is Constant { Identity: { } identity } && other is Constant { Identity: { } otherIdentity })
            return Condition.Of(identity.Equals(otherIdentity));
        if (IsMadeHere(one) && IsMadeHere(other))
            return Condition.Never;

        if (effort == Effort.Frugal)
            return unknowns.ForgottenTest();

        var understood = WhenUnknownEquals(one, other) ?? WhenUnknownEquals(other, one);
        if (understood is not null)
            return understood;
        if (one is Constant)
            return unknowns.ComputedTest(Equality, other, one);
        return unknowns.ComputedTest(Equality, one, other);
    }

    private Condition WhenLess(Value left, Value right) =>
        Choice.Where(left, one => Choice.Where(right, other => WhenOneIsLess(one, other)));

    private Condition WhenOneIsLess(Value one, Value other)
    {
        var number = (one as Constant)?.Number;
        var limit = (other as Constant)?.Number;
        if (one == other || one == Value.Null || other == Value.Null)
            return Condition.Never;
        if (number is not null && limit is not null)
            return Condition.Of(number < limit);
        if (effort == Effort.Frugal)
            return unknowns.ForgottenTest();
        if (one is Unknown unknown && limit is not null)
            return unknown.Numbers.WhenAtMost(limit.Value - 1L);
        if (other is Unknown unknownLimit && number is not null)
            return !unknownLimit.Numbers.WhenAtMost(number.Value);
        return unknowns.ComputedTest(LessThan, one, other);
    }
}

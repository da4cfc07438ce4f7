using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;
using TypedIpp.Analyzers.Graph;
using TypedIpp.Analyzers.Memory;

namespace TypedIpp.Analyzers.Execution;

/// <summary>Tells what a branch proves: inside <c>if (media != null)</c>, <c>media</c> is not null.</summary>
internal static class NullTests
{
    /// <summary>The variable that is not null if a condition has a certain outcome. Returns null for none.</summary>
    public static object? VariableProvedNotNull(IOperation? condition, bool outcome)
    {
        switch (condition)
        {
            case IIsNullOperation test when !outcome:
                return test.Operand.ReferencedVariable();
            case IBinaryOperation comparison when RulesOutNull(comparison, outcome):
                return comparison.LeftOperand.ReferencedVariable();
            case IIsPatternOperation test when RulesOutNull(test.Pattern, outcome):
                return test.Value.ReferencedVariable();
            default:
                return null;
        }
    }

    private static bool RulesOutNull(IBinaryOperation comparison, bool outcome)
    {
        var right = comparison.RightOperand.ConstantValue;
        var comparesWithNull = right.HasValue && right.Value is null;
        if (!comparesWithNull)
            return false;

        return comparison.OperatorKind switch
        {
            BinaryOperatorKind.NotEquals => outcome,
            BinaryOperatorKind.Equals => !outcome,
            _ => false,
        };
    }

    private static bool RulesOutNull(IPatternOperation pattern, bool outcome)
    {
        var outcomeForNull = Patterns.Matches(pattern, Value.Null, State.Initial);
        return outcomeForNull is not null && outcomeForNull != outcome;
    }
}

using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace TypedIpp.Analyzers.Symbols;

/// <summary>Small questions about Roslyn's operations.</summary>
internal static class OperationFacts
{
    public static bool IsRefOrOut(this IArgumentOperation argument) =>
        argument.Parameter?.RefKind is RefKind.Ref or RefKind.Out;

    public static IOperation Unconverted(this IOperation operation)
    {
        while (operation is IConversionOperation conversion)
            operation = conversion.Operand;
        return operation;
    }

    /// <summary>Whether an expression is a statement of its own, awaited or not.</summary>
    public static bool IsResultDiscarded(this IOperation operation) =>
        operation.Parent is IExpressionStatementOperation or IAwaitOperation { Parent: IExpressionStatementOperation };
}

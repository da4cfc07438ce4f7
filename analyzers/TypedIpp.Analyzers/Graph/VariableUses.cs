using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace TypedIpp.Analyzers.Graph;

/// <summary>
/// Tells which variable an operation uses, and how. A variable is identified by its symbol, or by its
/// <see cref="CaptureId"/> if it is a flow capture: a temporary that Roslyn adds to carry a value across a branch.
/// </summary>
internal static class VariableUses
{
    /// <summary>The local, parameter or flow capture that an operation names, or null.</summary>
    public static object? ReferencedVariable(this IOperation operation) =>
        operation.Kind switch
        {
            OperationKind.LocalReference => ((ILocalReferenceOperation)operation).Local,
            OperationKind.ParameterReference => ((IParameterReferenceOperation)operation).Parameter,
            OperationKind.FlowCaptureReference => ((IFlowCaptureReferenceOperation)operation).Id,
            _ => null,
        };

    /// <summary>Whether an expression is written to, rather than only read.</summary>
    public static bool IsAssigned(this IOperation operation) =>
        operation.Parent switch
        {
            IAssignmentOperation assignment => assignment.Target == operation,
            IIncrementOrDecrementOperation => true,
            IArgumentOperation argument => argument.IsRefOrOut(),
            ITupleOperation or IDeclarationExpressionOperation => operation.Parent.IsAssigned(),
            _ => false,
        };

    public static bool IsRefOrOut(this IArgumentOperation argument) =>
        argument.Parameter?.RefKind is RefKind.Ref or RefKind.Out;
}

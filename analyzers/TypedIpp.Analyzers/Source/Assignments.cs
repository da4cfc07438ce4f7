using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using TypedIpp.Analyzers.Symbols;

namespace TypedIpp.Analyzers.Source;

/// <summary>Finds which variables some code reads and assigns.</summary>
internal static class Assignments
{
    /// <summary>The local or parameter that an expression names.</summary>
    public static ISymbol? VariableOf(IOperation operation) =>
        operation switch
        {
            ILocalReferenceOperation local => local.Local,
            IParameterReferenceOperation parameter => parameter.Parameter,
            _ => null,
        };

    /// <summary>Whether an expression is written to.</summary>
    public static bool IsTarget(IOperation operation) =>
        operation.Parent switch
        {
            IAssignmentOperation assignment => assignment.Target == operation,
            IIncrementOrDecrementOperation => true,
            IArgumentOperation argument => argument.IsRefOrOut(),
            ITupleOperation tuple => IsTarget(tuple),
            _ => false,
        };

    /// <summary>The variables that some code assigns after their declaration.</summary>
    public static HashSet<ISymbol> VariablesAssignedIn(IOperation code)
    {
        var targets = code.Descendants().Where(IsTarget);
        var reassigned = targets.Where(target => target is not ILocalReferenceOperation { IsDeclaration: true });
        return new(reassigned.Select(VariableOf).OfType<ISymbol>(), SymbolEqualityComparer.Default);
    }

    /// <summary>The variables and local functions that some code names.</summary>
    public static IEnumerable<ISymbol> NamedIn(IOperation code) =>
        code.Descendants().Select(SymbolNamedBy).OfType<ISymbol>().Distinct(SymbolEqualityComparer.Default);

    /// <summary>The variables and fields that a loop computes from their own value, as it does a counter.</summary>
    public static IEnumerable<IOperation> CountersOf(IOperation loop) =>
        loop.Descendants().Where(operation => IsSimple(operation) && IsTarget(operation) && IsCounted(operation));

    private static bool IsSimple(IOperation target)
    {
        var isOwnField = target is IFieldReferenceOperation { Instance: null or IInstanceReferenceOperation };
        return isOwnField || VariableOf(target) is not null;
    }

    private static bool IsCounted(IOperation target) =>
        target.Parent switch
        {
            IIncrementOrDecrementOperation => true,
            ICompoundAssignmentOperation compound => IsArithmetic(compound),
            ISimpleAssignmentOperation { Value: IBinaryOperation binary } => IsArithmetic(binary),
            _ => false,
        };

    private static bool IsArithmetic(IOperation operation) => operation.Type is { } type && !type.IsBoolean();

    private static ISymbol? SymbolNamedBy(IOperation operation)
    {
        var method = operation switch
        {
            IInvocationOperation call => call.TargetMethod,
            IMethodReferenceOperation reference => reference.Method,
            _ => null,
        };
        if (method is { MethodKind: MethodKind.LocalFunction })
            return method.OriginalDefinition;
        return VariableOf(operation);
    }
}

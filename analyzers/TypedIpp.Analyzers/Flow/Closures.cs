using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using TypedIpp.Analyzers.Symbols;

namespace TypedIpp.Analyzers.Flow;

/// <summary>What the lambdas, local functions and <c>ref</c>s of a body can do behind the back of its control flow.</summary>
internal sealed class Closures
{
    private readonly HashSet<ISymbol> _captured = new(SymbolEqualityComparer.Default);
    private readonly HashSet<ISymbol> _volatile = new(SymbolEqualityComparer.Default);
    private readonly HashSet<ISymbol> _changed = new(SymbolEqualityComparer.Default);

    public Closures(IOperation body, ModelIndex index)
    {
        var cursor = new OperationCursor();
        cursor.Start(body);
        while (cursor.Next() is { } operation)
        {
            // A function comes before what is in it.
            HasFunctions |= operation.Kind is OperationKind.AnonymousFunction or OperationKind.LocalFunction;
            if (FlowGraph.VariableOf(operation) is not ISymbol variable)
                continue;

            if (variable is ILocalSymbol { IsRef: true } || IsReferenced(operation))
                _volatile.Add(variable);
            if (
                !HasFunctions
                || FunctionAround(operation) is not { } function
                || SymbolEqualityComparer.Default.Equals(function, variable.ContainingSymbol)
            )
            {
                continue;
            }

            _captured.Add(variable);
            if (FlowGraph.IsAssigned(operation))
                _volatile.Add(variable);
            else if (!IsOnlyRead(operation, index))
                _changed.Add(variable);
        }
    }

    /// <summary>Whether the body has a lambda or a local function.</summary>
    public bool HasFunctions { get; }

    /// <summary>Whether a variable can change at any call, so that its value is never known.</summary>
    public bool IsVolatile(object variable) => variable is ISymbol symbol && _volatile.Contains(symbol);

    /// <summary>Whether other code can reach what a variable holds.</summary>
    public bool IsReachable(object variable) =>
        variable switch
        {
            IFieldSymbol or IPropertySymbol or IParameterSymbol { RefKind: not RefKind.None } => true,
            ISymbol symbol => _captured.Contains(symbol) || _volatile.Contains(symbol),
            _ => false,
        };

    /// <summary>Whether a closure may change the object in a variable, perhaps after the body has ended.</summary>
    public bool MayChange(object variable) => variable is ISymbol symbol && _changed.Contains(symbol);

    private static bool IsReferenced(IOperation operation) =>
        operation.Parent is IAddressOfOperation || operation.Syntax.Parent is RefExpressionSyntax;

    private static IMethodSymbol? FunctionAround(IOperation operation)
    {
        for (var outer = operation.Parent; outer is not null; outer = outer.Parent)
        {
            if (
                ((outer as IAnonymousFunctionOperation)?.Symbol ?? (outer as ILocalFunctionOperation)?.Symbol) is
                { } function
            )
            {
                return function;
            }
        }

        return null;
    }

    private static bool IsOnlyRead(IOperation use, ModelIndex index) =>
        use.Parent switch
        {
            IConversionOperation conversion => IsOnlyRead(conversion, index),
            IArgumentOperation { Parent: IInvocationOperation call } => index.IsOurs(call.TargetMethod),
            IInvocationOperation call => index.IsOurs(call.TargetMethod),
            IPropertyReferenceOperation property => !FlowGraph.IsAssigned(property)
                && property.Type is { IsValueType: true } or { SpecialType: SpecialType.System_String },
            _ => false,
        };
}

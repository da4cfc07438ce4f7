using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using TypedIpp.Analyzers.Collections;
using TypedIpp.Analyzers.Symbols;

namespace TypedIpp.Analyzers.Graph;

/// <summary>
/// What the lambdas, local functions and <c>ref</c>s of a body can do to its variables. The control-flow graph does
/// not show it: after <c>Action reset = () => job = null;</c>, any call may assign <c>job</c>.
/// </summary>
internal sealed class Closures
{
    private readonly HashSet<ISymbol> _captured = new(SymbolEqualityComparer.Default);
    private readonly HashSet<ISymbol> _assignedUnseen = new(SymbolEqualityComparer.Default);
    private readonly HashSet<ISymbol> _objectChanged = new(SymbolEqualityComparer.Default);

    public Closures(IOperation body, ModelIndex index)
    {
        var cursor = new OperationCursor();
        cursor.Start(body);
        while (cursor.HasNext)
        {
            var operation = cursor.TakeNext();
            if (operation.Kind is OperationKind.AnonymousFunction or OperationKind.LocalFunction)
                HasFunctions = true;
            if (operation.ReferencedVariable() is ISymbol variable)
                NoteUse(operation, variable, index);
        }
    }

    /// <summary>Whether the body has a lambda or a local function.</summary>
    public bool HasFunctions { get; }

    /// <summary>Whether any call may assign a variable, so that its value is never known.</summary>
    public bool MayBeAssignedUnseen(object variable) => variable is ISymbol symbol && _assignedUnseen.Contains(symbol);

    /// <summary>Whether other code can reach what a variable holds.</summary>
    public bool IsReachableByOthers(object variable) =>
        variable switch
        {
            IFieldSymbol or IPropertySymbol => true,
            IParameterSymbol { RefKind: not RefKind.None } => true,
            ISymbol symbol => _captured.Contains(symbol) || _assignedUnseen.Contains(symbol),
            _ => false,
        };

    /// <summary>Whether a closure may change the object in a variable, perhaps after the body has ended.</summary>
    public bool MayChangeObjectIn(object variable) => variable is ISymbol symbol && _objectChanged.Contains(symbol);

    private static bool IsAddressTaken(IOperation use) =>
        use.Parent is IAddressOfOperation || use.Syntax.Parent is RefExpressionSyntax;

    /// <summary>Whether a variable is used in a function other than the one that declares it.</summary>
    private static bool IsCapture(IOperation use, ISymbol variable)
    {
        if (FunctionAround(use) is not { } function)
            return false;
        return !SymbolEqualityComparer.Default.Equals(function, variable.ContainingSymbol);
    }

    private static IMethodSymbol? FunctionAround(IOperation operation)
    {
        for (var outer = operation.Parent; outer is not null; outer = outer.Parent)
        {
            if (outer is IAnonymousFunctionOperation lambda)
                return lambda.Symbol;
            if (outer is ILocalFunctionOperation localFunction)
                return localFunction.Symbol;
        }

        return null;
    }

    private static bool IsOnlyRead(IOperation use, ModelIndex index) =>
        use.Parent switch
        {
            IConversionOperation conversion => IsOnlyRead(conversion, index),
            IArgumentOperation { Parent: IInvocationOperation call } => index.IsOurs(call.TargetMethod),
            IInvocationOperation call => index.IsOurs(call.TargetMethod),
            IPropertyReferenceOperation property => !property.IsAssigned() && IsStructOrString(property.Type),
            _ => false,
        };

    private static bool IsStructOrString(ITypeSymbol? type) => type is { IsValueType: true } || type.IsString();

    private void NoteUse(IOperation use, ISymbol variable, ModelIndex index)
    {
        if (variable is ILocalSymbol { IsRef: true } || IsAddressTaken(use))
            _assignedUnseen.Add(variable);

        // The cursor visits a function before what is in it, so nothing is captured until one has been seen.
        if (!HasFunctions || !IsCapture(use, variable))
            return;

        _captured.Add(variable);
        if (use.IsAssigned())
            _assignedUnseen.Add(variable);
        else if (!IsOnlyRead(use, index))
            _objectChanged.Add(variable);
    }
}

using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Operations;
using TypedIpp.Analyzers.Symbols;

namespace TypedIpp.Analyzers.Source;

/// <summary>
/// Tells the code that may have to do with tickets from all the rest, which is not analyzed any further.
/// </summary>
internal sealed class Relevance(ModelIndex index, Bodies bodies)
{
    private const int DeepestRecursion = 100;

    private readonly ConcurrentDictionary<ISymbol, bool> _namesTickets = new(SymbolEqualityComparer.Default);

    /// <summary>Whether code has a ticket, or passes something to a method that has one.</summary>
    public bool IsRelevant(IOperation operation, int depth = 0)
    {
        // This runs on all code, so it recurses, which allocates nothing. Only a long chain of operators, which would
        // overflow the stack, is enumerated instead.
        if (depth == DeepestRecursion)
            return operation.DescendantsAndSelf().Any(TouchesTicket);
        if (TouchesTicket(operation))
            return true;

        foreach (var child in operation.ChildOperations)
        {
            if (IsRelevant(child, depth + 1))
                return true;
        }

        return false;
    }

    /// <summary>Whether a method's text names a ticket's class, or its own class keeps a ticket.</summary>
    public bool NamesTickets(IMethodSymbol method)
    {
        if (!index.IsInSource(method))
            return false;
        if (_namesTickets.TryGetValue(method, out var known))
            return known;

        var tokens = bodies.DeclarationOf(method)?.DescendantTokens() ?? [];
        var namesTickets = tokens.Any(IsTicketClassName) || KeepsTicket(method.ContainingType);
        _namesTickets[method] = namesTickets;
        return namesTickets;
    }

    private bool IsTicketClassName(SyntaxToken token) =>
        token.IsKind(SyntaxKind.IdentifierToken) && index.IsTicketClassName(token.ValueText);

    private bool KeepsTicket(INamedTypeSymbol type)
    {
        if (_namesTickets.TryGetValue(type, out var known))
            return known;

        var keepsTicket = type.GetMembers().OfType<IFieldSymbol>().Any(field => index.IsViewOrRequest(field.Type));
        _namesTickets[type] = keepsTicket;
        return keepsTicket;
    }

    private bool TouchesTicket(IOperation operation)
    {
        switch (operation.Kind)
        {
            case OperationKind.ObjectCreation:
                return index.IsViewOrRequest(operation.Type);
            case OperationKind.PropertyReference:
                var owner = ((IPropertyReferenceOperation)operation).Instance;
                return index.IsViewOrRequest(operation.Type) || index.IsViewOrRequest(owner?.Type);
            case OperationKind.Invocation:
                var method = ((IInvocationOperation)operation).TargetMethod;
                return index.IsViewOrRequest(operation.Type) || NamesTickets(method);
            default:
                return false;
        }
    }
}

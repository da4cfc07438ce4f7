using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace TypedIpp.CodeFixes.Reading;

/// <summary>The expressions that give a variable, a property or a method's result its value, in any order.</summary>
/// <param name="Values">Those that the project has.</param>
/// <param name="AreComplete">Whether the value can come from nowhere else.</param>
internal sealed record Definitions(IReadOnlyList<IOperation> Values, bool AreComplete)
{
    public static Definitions Of(ISymbol symbol, Codebase code)
    {
        if (code.DeclarationOf(symbol) is not { } declaration)
            return new Definitions([], AreComplete: false);

        var values = ExpressionsIn(declaration).Select(code.OperationOf).ToList();
        if (symbol is IParameterSymbol parameter)
            values.AddRange(ArgumentsFor(parameter, code));
        if (symbol is not (IMethodSymbol or IFieldSymbol { IsConst: true }))
            values.AddRange(code.UsesOf(symbol).Where(Operations.IsWritten).Select(AssignedValue));

        var areComplete = values.Count > 0 && !values.Contains(null) && IsClosed(symbol, declaration);
        return new Definitions([.. values.OfType<IOperation>()], areComplete);
    }

    /// <summary>The expressions that a method or a property's getter returns.</summary>
    public static IEnumerable<ExpressionSyntax> ResultsOf(SyntaxNode declaration)
    {
        var body = BodyOf(declaration);
        if (body is ArrowExpressionClauseSyntax arrow)
            return [arrow.Expression];

        var nodes = body?.DescendantNodes(node => !Structure.IsFunction(node)) ?? [];
        return nodes.Select(ResultOf).OfType<ExpressionSyntax>();
    }

    /// <summary>The block or <c>=&gt;</c> clause of a method or a getter. Null for an auto-property.</summary>
    public static SyntaxNode? BodyOf(SyntaxNode declaration)
    {
        var accessors = (declaration as BasePropertyDeclarationSyntax)?.AccessorList?.Accessors;
        var owner = accessors?.FirstOrDefault(accessor => accessor.Keyword.Text == "get") ?? declaration;
        return owner.ChildNodes().FirstOrDefault(child => child is BlockSyntax or ArrowExpressionClauseSyntax);
    }

    private static ExpressionSyntax? ResultOf(SyntaxNode statement) =>
        statement switch
        {
            ReturnStatementSyntax result => result.Expression,
            YieldStatementSyntax element => element.Expression,
            _ => null,
        };

    private static IEnumerable<ExpressionSyntax> ExpressionsIn(SyntaxNode declaration)
    {
        var initializers = declaration.ChildNodes().OfType<EqualsValueClauseSyntax>();
        return initializers.Select(initializer => initializer.Value).Concat(ResultsOf(declaration));
    }

    /// <summary>Gives null for a use of the method that is no call.</summary>
    private static IEnumerable<IOperation?> ArgumentsFor(IParameterSymbol parameter, Codebase code)
    {
        foreach (var call in code.UsesOf(parameter.ContainingSymbol))
        {
            var argument = call.Arguments().FirstOrDefault(given => given.Parameter?.Ordinal == parameter.Ordinal);
            if (argument?.ArgumentKind != ArgumentKind.DefaultValue)
                yield return argument?.Value;
        }
    }

    private static IOperation? AssignedValue(IOperation target) =>
        target.Parent switch
        {
            ISimpleAssignmentOperation assignment => assignment.Value,
            ICoalesceAssignmentOperation assignment => assignment.Value,
            _ => null,
        };

    /// <summary>Whether only code that this project shows can give a symbol a value.</summary>
    private static bool IsClosed(ISymbol symbol, SyntaxNode declaration) =>
        symbol switch
        {
            ILocalSymbol local => !local.IsRef && declaration is VariableDeclaratorSyntax,
            IParameterSymbol { ContainingSymbol: IMethodSymbol method } => IsCalledOnlyHere(method),
            // Without an initializer, a member may still have its default.
            IFieldSymbol or IPropertySymbol when !ExpressionsIn(declaration).Any() => false,
            IFieldSymbol field => field.IsConst || field.IsReadOnly || IsPrivate(field),
            IPropertySymbol property => property.IsReadOnly && !property.IsOverridable(),
            IMethodSymbol method => !method.IsOverridable() && !method.IsAsync,
            _ => false,
        };

    private static bool IsCalledOnlyHere(IMethodSymbol method) =>
        method.MethodKind is MethodKind.Ordinary or MethodKind.LocalFunction && IsPrivate(method);

    private static bool IsPrivate(ISymbol symbol) => symbol.DeclaredAccessibility == Accessibility.Private;
}

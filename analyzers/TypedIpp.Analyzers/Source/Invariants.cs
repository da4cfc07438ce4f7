using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace TypedIpp.Analyzers.Source;

/// <summary>Recognizes the classes that look after their own members.</summary>
internal sealed class Invariants(Bodies bodies, MemberWrites writes)
{
    /// <summary>Whether a member's class may keep its value in line with those of its other members.</summary>
    public bool MayCover(ISymbol member)
    {
        if (member.ContainingType is not { } type || bodies.DeclarationOf(member) is null)
            return false;
        if (MemberWrites.IsFreelySet(member))
            return false;

        var constructors = type.InstanceConstructors;
        var isMadeByFactories = constructors.All(IsPrivate);
        if (isMadeByFactories || constructors.Any(MayRefuse))
            return true;

        var assignments = writes
            .InOwnClass(member)
            .Select(target => target.Parent)
            .OfType<AssignmentExpressionSyntax>();
        return assignments.Any(assignment => IsReset(assignment.Right));
    }

    /// <summary>Whether a constructor may have looked into the object that a member holds, before it kept it.</summary>
    public bool MayCoverContentOf(ISymbol member)
    {
        if (member.ContainingType is not { } type || MemberWrites.IsFreelySet(member))
            return false;

        var constructors = type
            .InstanceConstructors.Select(bodies.DeclarationOf)
            .OfType<ConstructorDeclarationSyntax>();
        return constructors.Any(constructor => constructor.DescendantNodes().OfType<IfStatementSyntax>().Any());
    }

    private static bool IsPrivate(ISymbol member) => member.DeclaredAccessibility == Accessibility.Private;

    private static bool IsReset(ExpressionSyntax value) =>
        value.Kind() switch
        {
            SyntaxKind.NullLiteralExpression or SyntaxKind.DefaultLiteralExpression => true,
            SyntaxKind.FalseLiteralExpression => true,
            _ => false,
        };

    private static bool MayBeCheck(SyntaxNode node) =>
        node switch
        {
            ThrowStatementSyntax or ThrowExpressionSyntax or IfStatementSyntax => true,
            InvocationExpressionSyntax call => call.Parent is ExpressionStatementSyntax,
            _ => false,
        };

    private bool MayRefuse(IMethodSymbol constructor)
    {
        if (bodies.DeclarationOf(constructor) is not ConstructorDeclarationSyntax declaration)
            return false;
        return declaration.DescendantNodes().Any(MayBeCheck);
    }
}

using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using TypedIpp.Analyzers.Symbols;

namespace TypedIpp.Analyzers.Source;

/// <summary>Finds who can write to a field or property, and where that is done. It binds nothing.</summary>
internal sealed class MemberWrites(Mentions mentions)
{
    /// <summary>Whether a member can be given another value once its object is made.</summary>
    public static bool IsSettable(object member) =>
        member switch
        {
            IEventSymbol => true,
            IFieldSymbol field => !field.IsReadOnly,
            IPropertySymbol property => property.SetMethod is { IsInitOnly: false },
            _ => false,
        };

    /// <summary>Whether code outside a member's class and its subclasses can assign it.</summary>
    public static bool IsFreelySet(ISymbol member)
    {
        var setter = member is IPropertySymbol property ? property.SetMethod : member;
        var isReadOnly = member is IFieldSymbol { IsReadOnly: true };
        return !isReadOnly && setter is { DeclaredAccessibility: > Accessibility.Protected };
    }

    /// <summary>Whether every use of a member that holds a list only reads the list.</summary>
    public bool IsOnlyRead(ISymbol member) => mentions.UsesOf(member).All(OnlyReads);

    /// <summary>The uses of a member that write to it, in the class that declares it.</summary>
    public IEnumerable<ExpressionSyntax> InOwnClass(ISymbol member)
    {
        var writes = mentions.UsesBeside(member).Where(IsWritten);
        return writes.Where(write => IsInside(write, member.ContainingType));
    }

    private static bool IsInside(SyntaxNode node, INamedTypeSymbol type) =>
        type.DeclaringSyntaxReferences.Any(part => part.SyntaxTree == node.SyntaxTree && part.Span.Contains(node.Span));

    private static bool OnlyReads(ExpressionSyntax use) =>
        use.Parent switch
        {
            MemberAccessExpressionSyntax access => !ListMethods.MayChangeList(access.Name.Identifier.ValueText),
            ElementAccessExpressionSyntax element => !IsWritten(element),
            SpreadElementSyntax or CommonForEachStatementSyntax or QueryClauseSyntax => true,
            ConditionalExpressionSyntax choice => OnlyReads(choice),
            SwitchExpressionArmSyntax { Parent: ExpressionSyntax choice } => OnlyReads(choice),

            // A ticket's property copies the list. A variable would be another name for it.
            AssignmentExpressionSyntax assignment => assignment.Left is MemberAccessExpressionSyntax
                || assignment.Parent is InitializerExpressionSyntax,
            _ => false,
        };

    private static bool IsWritten(SyntaxNode expression) =>
        expression.Parent switch
        {
            AssignmentExpressionSyntax assignment => assignment.Left == expression,
            PrefixUnaryExpressionSyntax prefix => prefix.OperatorToken.Text is "++" or "--",
            PostfixUnaryExpressionSyntax postfix => postfix.OperatorToken.Text is "++" or "--",
            ArgumentSyntax { Parent: TupleExpressionSyntax tuple } => IsWritten(tuple),
            ArgumentSyntax argument => !argument.RefKindKeyword.IsKind(SyntaxKind.None),
            RefExpressionSyntax => true,
            _ => false,
        };
}

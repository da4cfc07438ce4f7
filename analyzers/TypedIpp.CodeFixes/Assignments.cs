using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace TypedIpp.CodeFixes;

/// <summary>Reads the syntax of the code that writes an attribute.</summary>
internal static class Assignments
{
    /// <summary>The property that an assignment sets.</summary>
    public static SimpleNameSyntax? PropertyOf(SyntaxNode node)
    {
        if (node is not AssignmentExpressionSyntax assignment)
            return null;

        return assignment.Left switch
        {
            SimpleNameSyntax name => name,
            MemberAccessExpressionSyntax access => access.Name,
            _ => null,
        };
    }

    /// <summary>The attribute name in <c>Attributes.Set("name", ...)</c> or <c>Attributes["name"] = ...</c>.</summary>
    public static LiteralExpressionSyntax? UntypedNameOf(SyntaxNode node)
    {
        BaseArgumentListSyntax? argumentList = node switch
        {
            InvocationExpressionSyntax call => call.ArgumentList,
            AssignmentExpressionSyntax { Left: ElementAccessExpressionSyntax indexer } => indexer.ArgumentList,
            _ => null,
        };
        var firstArgument = argumentList?.Arguments.FirstOrDefault();
        return firstArgument?.Expression as LiteralExpressionSyntax;
    }

    /// <summary>Whether an assignment stands by itself, so that it can be removed or given a neighbour.</summary>
    public static bool StandsAlone(SyntaxNode node) =>
        node.Parent is InitializerExpressionSyntax or ExpressionStatementSyntax;

    /// <summary>The statement that an assignment is, with its semicolon. In an initializer, the assignment.</summary>
    public static SyntaxNode StatementOrSelf(SyntaxNode node) => node.Parent as ExpressionStatementSyntax ?? node;

    /// <summary>Whether a statement is the body of an <c>if</c>, a loop or the like, without braces.</summary>
    public static bool IsEmbeddedStatement(SyntaxNode node)
    {
        if (node is not StatementSyntax)
            return false;
        return node.Parent is not (BlockSyntax or SwitchSectionSyntax or GlobalStatementSyntax);
    }
}

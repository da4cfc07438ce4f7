using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using TypedIpp.Analyzers;

namespace TypedIpp.CodeFixes;

/// <summary>Adds the attribute that mirrors another, with the opposite sign.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class MirrorFix : TextFix
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds => ["IPP1002", "IPP2002"];

    private protected override IEnumerable<Offer> Offers(DiagnosticInDocument reported)
    {
        if (reported.Hint(FixKeys.Property) is not { } mirror)
            return [];
        if (reported.Node is not AssignmentExpressionSyntax assignment || !Assignments.StandsAlone(assignment))
            return [];
        if (Assignments.PropertyOf(assignment) is not { } property)
            return [];
        if (ValueToMirror(assignment) is not { } value)
            return [];

        // The "job." of "job.Property = 1". It is empty in an initializer.
        var receiver = reported.Text.ToString(TextSpan.FromBounds(assignment.SpanStart, property.SpanStart));
        var changes = Edits.AddAfter(reported.Text, assignment, $"{receiver}{mirror} = {Negate(value)}");
        return [new Offer($"Add {mirror} with the opposite sign", nameof(MirrorFix), changes)];
    }

    /// <summary>
    /// A value with side effects must not be evaluated twice. A statement reads it back from the property instead. An
    /// initializer cannot do that, and gets null.
    /// </summary>
    private static ExpressionSyntax? ValueToMirror(AssignmentExpressionSyntax assignment)
    {
        if (!assignment.Right.DescendantNodesAndSelf().Any(HasSideEffect))
            return assignment.Right;
        if (assignment.Parent is InitializerExpressionSyntax)
            return null;
        return assignment.Left;
    }

    private static bool HasSideEffect(SyntaxNode node)
    {
        if (node is InvocationExpressionSyntax or AssignmentExpressionSyntax or AwaitExpressionSyntax)
            return true;

        return node.Kind()
            is SyntaxKind.PostIncrementExpression
                or SyntaxKind.PostDecrementExpression
                or SyntaxKind.PreIncrementExpression
                or SyntaxKind.PreDecrementExpression;
    }

    private static string Negate(ExpressionSyntax value)
    {
        if (value is PrefixUnaryExpressionSyntax unary && unary.IsKind(SyntaxKind.UnaryMinusExpression))
            return unary.Operand.ToString();

        return value switch
        {
            LiteralExpressionSyntax { Token.Value: 0 } => value.ToString(),
            LiteralExpressionSyntax or ParenthesizedExpressionSyntax => $"-{value}",
            SimpleNameSyntax or MemberAccessExpressionSyntax => $"-{value}",
            _ => $"-({value})",
        };
    }
}

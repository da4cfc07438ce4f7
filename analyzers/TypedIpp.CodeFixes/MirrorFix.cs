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

    private protected override IEnumerable<Offer> Offers(Finding finding)
    {
        if (
            finding[FixKeys.Property] is not { } property
            || finding.Node is not AssignmentExpressionSyntax node
            || Edits.PropertyOf(node) is not { } name
            || !Edits.StandsAlone(node)
        )
        {
            return [];
        }

        // A value with side effects is not evaluated twice: a statement reads it back, and an initializer cannot.
        var isRepeatable = node.Right.DescendantNodesAndSelf().All(IsPure);
        if (!isRepeatable && node.Parent is InitializerExpressionSyntax)
            return [];

        var target = finding.Text.ToString(TextSpan.FromBounds(node.SpanStart, name.SpanStart)) + property;
        var changes = Edits.AddBeside(
            finding.Text,
            node,
            $"{target} = {Negate(isRepeatable ? node.Right : node.Left)}",
            before: false
        );
        return [new Offer($"Add {property} with the opposite sign", nameof(MirrorFix), changes)];
    }

    private static bool IsPure(SyntaxNode node) =>
        node is not (InvocationExpressionSyntax or AssignmentExpressionSyntax or AwaitExpressionSyntax)
        && node.Kind()
            is not (
                SyntaxKind.PostIncrementExpression
                or SyntaxKind.PostDecrementExpression
                or SyntaxKind.PreIncrementExpression
                or SyntaxKind.PreDecrementExpression
            );

    private static string Negate(ExpressionSyntax value) =>
        value switch
        {
            PrefixUnaryExpressionSyntax negative when negative.IsKind(SyntaxKind.UnaryMinusExpression) =>
                negative.Operand.ToString(),
            LiteralExpressionSyntax { Token.Value: 0 } => value.ToString(),
            LiteralExpressionSyntax
            or SimpleNameSyntax
            or MemberAccessExpressionSyntax
            or ParenthesizedExpressionSyntax => $"-{value}",
            _ => $"-({value})",
        };
}

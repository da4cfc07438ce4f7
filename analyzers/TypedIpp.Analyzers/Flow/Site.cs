using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace TypedIpp.Analyzers.Flow;

/// <summary>The code that a finding points at.</summary>
/// <param name="Node">An assignment, a call on the untyped store, or the creation of an object.</param>
/// <param name="Value">The expression that gave one value, which may stand elsewhere.</param>
/// <param name="IsElement">Whether that value is one of a set.</param>
internal sealed record Site(SyntaxNode Node, SyntaxNode? Value = null, bool IsElement = false)
{
    public TextSpan Span =>
        Node switch
        {
            _ when (IsElement || IsChoice) && Value is not null && Node.Span.Contains(Value.Span) => Value.Span,

            // Not the whole initializer, which would hide the squiggles inside it.
            BaseObjectCreationExpressionSyntax { Initializer: { } initializer } => TextSpan.FromBounds(
                Node.SpanStart,
                initializer.OpenBraceToken.GetPreviousToken().Span.End
            ),
            _ => Node.Span,
        };

    public Location Location => Location.Create(Node.SyntaxTree, Span);

    /// <summary>Whether the value is one arm of what is assigned.</summary>
    public bool IsChoice =>
        Node
            is AssignmentExpressionSyntax
            {
                Right: ConditionalExpressionSyntax
                    or SwitchExpressionSyntax
                    or BinaryExpressionSyntax { OperatorToken.Text: "??" }
            };
}

using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace TypedIpp.Analyzers.Memory;

/// <summary>The code that a finding points at.</summary>
/// <param name="Node">An assignment, a call, or the creation of an object.</param>
/// <param name="Value">The expression that gave one value, which may stand elsewhere.</param>
/// <param name="IsElement">Whether that value is one of a set.</param>
internal record Site(SyntaxNode Node, SyntaxNode? Value = null, bool IsElement = false)
{
    /// <summary>Whether the node only leads to a helper, in which the attribute is written.</summary>
    public bool LeadsToHelper { get; init; }

    /// <summary>The text that gets the squiggle.</summary>
    public TextSpan Span
    {
        get
        {
            // One link of a fluent chain.
            if (LeadsToHelper && Node is InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax access })
                return TextSpan.FromBounds(access.Name.SpanStart, Node.Span.End);

            var isOneOfSeveral = IsElement || AssignsChoice;
            if (isOneOfSeveral && Value is not null && Contains(Value))
                return Value.Span;

            // Not the whole initializer, which would hide the squiggles inside it.
            if (Node is BaseObjectCreationExpressionSyntax { Initializer: { } initializer })
            {
                var beforeInitializer = initializer.OpenBraceToken.GetPreviousToken();
                return TextSpan.FromBounds(Node.SpanStart, beforeInitializer.Span.End);
            }

            return Node.Span;
        }
    }

    public Location Location => Location.Create(Node.SyntaxTree, Span);

    /// <summary>Whether a <c>?:</c>, <c>switch</c> or <c>??</c> is assigned, so that the value is one arm.</summary>
    public bool AssignsChoice => Node is AssignmentExpressionSyntax assignment && IsChoice(assignment.Right);

    private static bool IsChoice(ExpressionSyntax expression) =>
        expression switch
        {
            ConditionalExpressionSyntax or SwitchExpressionSyntax => true,
            BinaryExpressionSyntax binary => binary.OperatorToken.Text == "??",
            _ => false,
        };

    private bool Contains(SyntaxNode other) => other.SyntaxTree == Node.SyntaxTree && Node.Span.Contains(other.Span);
}

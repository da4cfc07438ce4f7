using Microsoft.CodeAnalysis;

namespace TypedIpp.Analyzers.Source;

/// <summary>The code of one method, accessor, constructor or initializer.</summary>
internal sealed class Body(ISymbol owner, IOperation root)
{
    /// <summary>A method, or the field or property that is initialized.</summary>
    public ISymbol Owner { get; } = owner;

    public IOperation Root { get; } = root;

    public bool Contains(SyntaxNode node) =>
        node.SyntaxTree == Root.Syntax.SyntaxTree && Root.Syntax.Span.Contains(node.Span);
}

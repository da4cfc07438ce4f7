using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace TypedIpp.CodeFixes.Editing;

/// <summary>A change to the text of one file.</summary>
internal sealed record Edit(SyntaxTree Tree, TextChange Change)
{
    public static Edit Replace(SyntaxNode node, string text) => new(node.SyntaxTree, new TextChange(node.Span, text));

    public static Edit[] In(SyntaxTree tree, IEnumerable<TextChange> changes) =>
        [.. changes.Select(change => new Edit(tree, change))];
}

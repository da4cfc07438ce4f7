using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace TypedIpp.CodeFixes;

/// <summary>A diagnostic, with the document that it was reported in.</summary>
internal sealed record DiagnosticInDocument(Diagnostic Diagnostic, SyntaxNode Root, SourceText Text)
{
    /// <summary>The code that has the squiggle.</summary>
    public SyntaxNode Node => NodeAt(Diagnostic.Location.SourceSpan);

    /// <summary>The code that has the squiggle, then the code that it conflicts with, if there is any.</summary>
    public IEnumerable<SyntaxNode> InvolvedNodes()
    {
        yield return Node;
        foreach (var location in Diagnostic.AdditionalLocations)
        {
            if (location.SourceTree == Diagnostic.Location.SourceTree)
                yield return NodeAt(location.SourceSpan);
        }
    }

    /// <summary>What the analyzer has put under one of the <c>FixKeys</c>, or null.</summary>
    public string? Hint(string key)
    {
        Diagnostic.Properties.TryGetValue(key, out var hint);
        return hint;
    }

    public SyntaxNode NodeAt(TextSpan span) => Root.FindNode(span, getInnermostNodeForTie: true);
}

using Microsoft.CodeAnalysis;
using TypedIpp.CodeFixes.Editing;

namespace TypedIpp.CodeFixes;

/// <summary>One offer in the light bulb.</summary>
internal sealed record Offer(string Title, IReadOnlyList<Edit> Edits)
{
    /// <summary>
    /// Code that is not edited but might no longer compile, such as a label that uses an edited constant.
    /// </summary>
    public IReadOnlyList<SyntaxNode> Dependents { get; init; } = [];
}

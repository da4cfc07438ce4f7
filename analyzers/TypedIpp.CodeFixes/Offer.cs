using Microsoft.CodeAnalysis;
using TypedIpp.CodeFixes.Editing;

namespace TypedIpp.CodeFixes;

/// <summary>One offer in the light bulb.</summary>
internal sealed record Offer(string Title, IReadOnlyList<Edit> Edits)
{
    /// <summary>Whether it is right only if what its title says is true. Fix All leaves such an offer out.</summary>
    public bool NeedsConsent { get; init; }

    /// <summary>
    /// Code that is not edited but might no longer compile, such as a label that uses an edited constant.
    /// </summary>
    public IReadOnlyList<SyntaxNode> Dependents { get; init; } = [];
}

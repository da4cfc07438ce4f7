using Microsoft.CodeAnalysis;
using TypedIpp.Analyzers.Source;

namespace TypedIpp.Analyzers.Memory;

/// <summary>A statement or call, together with the calls through which the analyzed body reaches it.</summary>
/// <param name="Node">Its code.</param>
/// <param name="Body">The body in which it stands.</param>
/// <param name="Caller">The call that led there. It is null in the analyzed body itself.</param>
internal sealed record Step(SyntaxNode Node, Body Body, Step? Caller)
{
    /// <summary>This step and its callers, from the inside out.</summary>
    public IEnumerable<Step> Chain()
    {
        for (var step = this; step is not null; step = step.Caller)
            yield return step;
    }
}

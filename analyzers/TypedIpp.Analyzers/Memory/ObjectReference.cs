using Microsoft.CodeAnalysis;

namespace TypedIpp.Analyzers.Memory;

/// <summary>
/// Certainly one tracked view, request or mutable list. A view's untyped store counts as the view itself.
/// </summary>
internal sealed class ObjectReference(IOperation id) : Value
{
    /// <summary>The operation that made the object, or that first used one from elsewhere.</summary>
    public IOperation Id { get; } = id;

    public override IOperation[] Objects { get; } = [id];
}

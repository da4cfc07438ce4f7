using Microsoft.CodeAnalysis;

namespace TypedIpp.Analyzers.Memory;

/// <summary>An object, struct or tuple that the analyzed code makes, and that is neither a ticket nor a list.</summary>
internal sealed class UserObject(ITypeSymbol? type) : Entity(type, subject: null)
{
    /// <summary>
    /// The unknown record or struct of which this is a copy. It has the members that are not set here.
    /// </summary>
    public Entity? Original { get; init; }
}

using Microsoft.CodeAnalysis;

namespace TypedIpp.Analyzers.Memory;

/// <summary>What was last written to one attribute.</summary>
/// <param name="Value">The value. Only one that is certainly not null makes the attribute certainly present.</param>
/// <param name="Syntax">The code that wrote it.</param>
/// <param name="IsUntyped">Whether it was written through the untyped store, rather than through a property.</param>
internal sealed record AttributeWrite(Value Value, SyntaxNode Syntax, bool IsUntyped = false);

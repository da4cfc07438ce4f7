using Microsoft.CodeAnalysis;

namespace TypedIpp.Analyzers.Source;

/// <summary>The expression that gives a field or property its only value.</summary>
/// <param name="Body">The initializer or constructor in which it stands.</param>
/// <param name="Value">The expression.</param>
internal sealed record Preset(Body Body, IOperation Value);

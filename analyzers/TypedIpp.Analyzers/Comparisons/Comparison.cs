using Microsoft.CodeAnalysis;

namespace TypedIpp.Analyzers.Comparisons;

/// <summary>What a constant string is compared with.</summary>
/// <param name="Other">A value, or a collection that is searched for the string.</param>
/// <param name="MayIgnoreCase">Whether the two may count as equal although their letter case differs.</param>
internal readonly record struct Comparison(IOperation Other, bool MayIgnoreCase = false);

using TypedIpp.Analyzers.Logic;

namespace TypedIpp.Analyzers.Memory;

/// <summary>Something that is so under a condition.</summary>
internal readonly record struct Case<T>(Condition When, T Value);

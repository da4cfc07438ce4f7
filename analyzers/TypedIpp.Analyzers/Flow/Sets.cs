using System.Collections.Immutable;

namespace TypedIpp.Analyzers.Flow;

internal static class Sets
{
    /// <summary>The union, which is the first set itself if it gains nothing. Union gives the second for two empty sets, and a walk would take that for a change.</summary>
    public static ImmutableHashSet<T> Including<T>(this ImmutableHashSet<T> set, ImmutableHashSet<T> other) => other.IsEmpty ? set : set.Union(other);
}

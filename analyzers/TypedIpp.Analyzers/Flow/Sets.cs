namespace TypedIpp.Analyzers.Flow;

/// <summary>
/// Arrays as immutable sets, which nearly always have fewer than three members here. A change that changes nothing
/// returns the array itself, which is how a walk knows that it has settled.
/// </summary>
internal static class Sets
{
    private const int MostAddedOneByOne = 8;

    public static bool Has<T>(this T[] set, T member) => set.Length > 0 && Array.IndexOf(set, member) >= 0;

    public static T[] Including<T>(this T[] set, T member) => set.Has(member) ? set : [.. set, member];

    public static T[] Including<T>(this T[] set, T[] other)
    {
        if (other.Length == 0 || set == other)
            return set;
        if (set.Length == 0)
            return other;
        if (other.Length > MostAddedOneByOne)
            return other.Except(set).ToArray() is { Length: > 0 } gained ? [.. set, .. gained] : set;

        foreach (var member in other)
            set = set.Including(member);
        return set;
    }

    public static T[] Without<T>(this T[] set, T member) =>
        set.Length > 0 && Array.IndexOf(set, member) is >= 0 and var index ? set.WithoutAt(index) : set;

    public static T[] WithoutAt<T>(this T[] set, int index)
    {
        var rest = new T[set.Length - 1];
        Array.Copy(set, rest, index);
        Array.Copy(set, index + 1, rest, index, rest.Length - index);
        return rest;
    }
}

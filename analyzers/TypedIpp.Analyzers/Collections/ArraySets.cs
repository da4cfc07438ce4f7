namespace TypedIpp.Analyzers.Collections;

/// <summary>
/// Treats arrays as immutable sets, which nearly always have fewer than three members here. A change that changes
/// nothing returns the array itself. That is how the analysis knows that another pass would teach it nothing.
/// </summary>
internal static class ArraySets
{
    private const int MostAddedOneByOne = 8;

    public static bool Has<T>(this T[] set, T member)
    {
        if (set.Length == 0)
            return false;
        return Array.IndexOf(set, member) >= 0;
    }

    public static T[] Including<T>(this T[] set, T member)
    {
        if (set.Has(member))
            return set;
        return [.. set, member];
    }

    public static T[] Including<T>(this T[] set, T[] other)
    {
        if (other.Length == 0 || set == other)
            return set;
        if (set.Length == 0)
            return other;

        if (other.Length > MostAddedOneByOne)
        {
            var gained = other.Except(set).ToArray();
            if (gained.Length == 0)
                return set;
            return [.. set, .. gained];
        }

        foreach (var member in other)
            set = set.Including(member);
        return set;
    }

    public static T[] Without<T>(this T[] set, T member)
    {
        if (set.Length == 0)
            return set;

        var index = Array.IndexOf(set, member);
        return index < 0 ? set : set.WithoutAt(index);
    }

    public static T[] WithoutAt<T>(this T[] set, int index)
    {
        var rest = new T[set.Length - 1];
        Array.Copy(set, rest, index);
        Array.Copy(set, index + 1, rest, index, rest.Length - index);
        return rest;
    }
}

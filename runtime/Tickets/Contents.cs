using TypedIpp.Core.Protocol;

namespace TypedIpp.Tickets;

/// <summary>Compares attributes by what they ask for.</summary>
internal static class Contents
{
    public static bool AreSame(IppAttributeCollection left, IppAttributeCollection right, int depth = 0)
    {
        if (ReferenceEquals(left, right))
            return true;
        if (depth > Limits.DeepestOnWire || left.Count != right.Count)
            return false;

        var others = SortedByName(right);
        var index = 0;
        foreach (var attribute in SortedByName(left))
        {
            var other = others[index];
            if (attribute.Name != other.Name || !AreSame(attribute.ValueArray, other.ValueArray, depth))
                return false;

            index++;
        }

        return true;
    }

    public static bool AreSame(IppValue[] left, IppValue[] right, int depth = 0)
    {
        if (left.Length != right.Length)
            return false;

        for (var i = 0; i < left.Length; i++)
        {
            if (!AreSame(left[i], right[i], depth))
                return false;
        }

        return true;
    }

    private static bool AreSame(IppValue left, IppValue right, int depth)
    {
        if (left.AsCollection() is { } leftMembers && right.AsCollection() is { } rightMembers)
            return AreSame(leftMembers, rightMembers, depth + 1);
        if (WordOf(left) is { } leftWord && WordOf(right) is { } rightWord)
            return leftWord == rightWord;

        return left == right;
    }

    private static string? WordOf(IppValue value) => value.Kind is Kind.Keyword or Kind.Name ? value.AsString() : null;

    // The sort is stable. The order of a repeated name's attributes matters, as a look-up finds the first.
    private static IppAttribute[] SortedByName(IppAttributeCollection store) =>
        store.OrderBy(attribute => attribute.Name, StringComparer.Ordinal).ToArray();
}

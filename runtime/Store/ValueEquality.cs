using TypedIpp.Core.Protocol;

namespace TypedIpp;

/// <summary>Compares values by content, whether they were built or received.</summary>
internal static class ValueEquality
{
    public static bool AreEqual(IppValue left, IppValue right, int depth = 0)
    {
        if (left.Tag != right.Tag)
            return false;
        if (left.AsCollection() is { } leftMembers && right.AsCollection() is { } rightMembers)
            return HaveSameMembers(leftMembers, rightMembers, depth + 1);
        if (left.IsInline || right.IsInline)
            return left.IsInline && right.IsInline && HaveSameNumbers(left, right);

        var leftText = ComparableText(left);
        var rightText = ComparableText(right);
        if (leftText is null && rightText is null)
            return left.Bytes.SequenceEqual(right.Bytes);

        return leftText == rightText && left.Language == right.Language;
    }

    public static int HashOf(IppValue value)
    {
        if (value.AsCollection() is { } members)
            return members.Count;
        if (value.IsInline)
            return (value.Tag, value.FirstNumber, value.SecondNumber, value.Unit).GetHashCode();
        if (ComparableText(value) is { } text)
            return text.GetHashCode();

        return value.Bytes.Length;
    }

    /// <summary>The text by which a value is compared, or null if it is compared by its bytes.</summary>
    private static string? ComparableText(IppValue value) => value.Tag == IppTag.OctetString ? null : value.AsString();

    private static bool HaveSameNumbers(IppValue left, IppValue right) =>
        left.FirstNumber == right.FirstNumber && left.SecondNumber == right.SecondNumber && left.Unit == right.Unit;

    private static bool HaveSameMembers(IppAttributeCollection left, IppAttributeCollection right, int depth)
    {
        if (ReferenceEquals(left, right))
            return true;
        if (depth > Limits.DeepestOnWire || left.Count != right.Count)
            return false;

        var areInSameOrder = HaveSameNames(left, right);
        IReadOnlyList<IppAttribute> leftMembers = areInSameOrder ? left : SortedByName(left);
        IReadOnlyList<IppAttribute> rightMembers = areInSameOrder ? right : SortedByName(right);
        for (var i = 0; i < leftMembers.Count; i++)
        {
            var member = leftMembers[i];
            var counterpart = rightMembers[i];
            if (member.Name != counterpart.Name || !HaveSameValues(member.ValueArray, counterpart.ValueArray, depth))
                return false;
        }

        return true;
    }

    private static bool HaveSameNames(IppAttributeCollection left, IppAttributeCollection right)
    {
        for (var i = 0; i < left.Count; i++)
        {
            if (left[i].Name != right[i].Name)
                return false;
        }

        return true;
    }

    // The sort is stable. The order of a repeated name's members matters, as a look-up finds the first.
    private static IppAttribute[] SortedByName(IppAttributeCollection members) =>
        members.OrderBy(member => member.Name, StringComparer.Ordinal).ToArray();

    private static bool HaveSameValues(IppValue[] left, IppValue[] right, int depth)
    {
        if (left.Length != right.Length)
            return false;

        for (var i = 0; i < left.Length; i++)
        {
            if (!AreEqual(left[i], right[i], depth))
                return false;
        }

        return true;
    }
}

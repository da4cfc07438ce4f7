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
        if (ComparableText(left) is { } text)
            return text == right.AsString() && left.Language == right.Language;

        return left.Bytes.SequenceEqual(right.Bytes);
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
        if (depth > Limits.DeepestNesting || left.Count != right.Count)
            return false;

        foreach (var member in left)
        {
            var counterpart = right[member.Name];
            if (counterpart is null || !HaveSameValues(member.ValueArray, counterpart.ValueArray, depth))
                return false;
        }

        return true;
    }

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

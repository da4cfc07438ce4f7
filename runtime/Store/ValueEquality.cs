using TypedIpp.Core.Protocol;

namespace TypedIpp;

/// <summary>Compares values by content, whether they were built or received.</summary>
internal static class ValueEquality
{
    public static bool AreEqual(IppValue left, IppValue right, int depth = 0)
    {
        if (left.Tag != right.Tag)
            return false;
        if (left.AsCollection() is { } members)
            return AreEqual(members, right.AsCollection()!, depth + 1);
        if (left.Content is null || right.Content is null)
            return left.Content == right.Content && left.Numbers == right.Numbers;

        return IsComparedAsText(left) && left.AsString() is { } text
            ? text == right.AsString() && left.Language == right.Language
            : left.Bytes.SequenceEqual(right.Bytes);
    }

    public static int HashOf(IppValue value) =>
        value.AsCollection() is { } members ? members.Count
        : value.Content is null ? (value.Tag, value.Numbers).GetHashCode()
        : IsComparedAsText(value) && value.AsString() is { } text ? text.GetHashCode()
        : value.Bytes.Length;

    private static bool IsComparedAsText(IppValue value) => value.Tag != IppTag.OctetString;

    private static bool AreEqual(IppAttributeCollection left, IppAttributeCollection right, int depth) =>
        left == right
        || (
            depth <= Limits.DeepestNesting
            && left.Count == right.Count
            && left.All(member =>
                right[member.Name] is { } other
                && member.Values.Count == other.Values.Count
                && member.Values.Zip(other.Values, (one, two) => AreEqual(one, two, depth)).All(same => same)
            )
        );
}

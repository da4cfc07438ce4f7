using TypedIpp.Core.Protocol;

namespace TypedIpp.Production;

/// <summary>
/// Copies attributes with all their nested collections. A plan copies what it is given and what it hands out, so that
/// no change reaches it.
/// </summary>
internal static class Snapshot
{
    /// <summary>Leaves out attributes without values. Of a repeated name, only the first is kept.</summary>
    public static IppAttributeCollection Of(IEnumerable<IppAttribute> attributes) => Copy(attributes, depth: 0);

    public static IppValue[] Of(IEnumerable<IppValue> values) =>
        values.Select(value => Copy(value, depth: 0)).ToArray();

    private static IppAttributeCollection Copy(IEnumerable<IppAttribute> attributes, int depth)
    {
        var copy = new IppAttributeCollection();
        if (depth > Limits.DeepestNesting)
            return copy;

        foreach (var attribute in attributes)
        {
            if (attribute.Values.Count == 0 || copy.Contains(attribute.Name))
                continue;

            var values = attribute.Values.Select(value => Copy(value, depth));
            copy[attribute.Name] = new IppAttribute(attribute.Name, values);
        }

        return copy;
    }

    private static IppValue Copy(IppValue value, int depth)
    {
        if (value.AsCollection() is not { } members)
            return value;

        return IppValue.FromCollection(Copy(members, depth + 1));
    }
}

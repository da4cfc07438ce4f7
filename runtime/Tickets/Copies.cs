using TypedIpp.Core.Protocol;

namespace TypedIpp.Tickets;

/// <summary>Makes deep copies. Only stores can change, so everything else is shared.</summary>
internal static class Copies
{
    public static IppAttributeCollection Of(IppAttributeCollection store, int depth = 0)
    {
        if (depth > Limits.DeepestOnWire)
            throw new InvalidOperationException("A collection contains itself, or is nested too deeply to be sent.");

        return store.Map(attribute => Of(attribute, depth));
    }

    public static IppAttribute Of(IppAttribute attribute, int depth = 0)
    {
        // Reading the bytes anew gives collections of its own, and keeps whatever is odd in them.
        if (attribute is { Wire: { } wire, IsAsReceived: true })
            return new IppAttribute(attribute.Name, wire, attribute.Start, attribute.End);

        var values = Array.ConvertAll(attribute.ValueArray, value => Of(value, depth));
        return new IppAttribute(values, attribute.Name);
    }

    public static IppValue Of(IppValue value, int depth = 0) =>
        value.AsCollection() is { } members ? IppValue.FromCollection(Of(members, depth + 1)) : value;
}

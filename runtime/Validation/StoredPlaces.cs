using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;

namespace TypedIpp.Validation;

/// <summary>Leads from real attributes to what the evaluator sees of them, and back.</summary>
internal static class StoredPlaces
{
    /// <summary>The store as it is now. The container does not follow later changes.</summary>
    public static Container Describe(IppAttributeCollection store, Shape? shape, Side side) =>
        new(new StoredAttributes(store), shape, side) { AwaitsClient = true };

    public static IppAttributeCollection StoreOf(this Container container) =>
        ((StoredAttributes)container.Attributes).Store;

    /// <summary>The attribute's values in its store now. None if it has been removed.</summary>
    public static IppValue[] StoredValues(this LocatedAttribute located) =>
        located.Container.StoreOf()[located.Attribute.Name]?.ValueArray ?? [];

    /// <summary>An attribute as the evaluator would see it in a container, which is not changed.</summary>
    public static LocatedAttribute Suppose(this Container container, string name, params IppValue[] values)
    {
        var attributes = new StoredAttributes([new IppAttribute(values, name)]);
        return new LocatedAttribute(container, attributes.All[0]);
    }

    /// <summary>The values of some attributes, each once.</summary>
    public static List<IppValue> DistinctValues(IEnumerable<LocatedAttribute> sources)
    {
        var keys = new HashSet<string?>();
        var distinct = new List<IppValue>();
        foreach (var source in sources)
        {
            var stored = source.StoredValues();
            var known = source.Attribute.ValuesOrEmpty;
            for (var i = 0; i < Math.Min(stored.Length, known.Count); i++)
            {
                var isNew = keys.Add(known[i].Key);
                if (isNew && stored[i].OutOfBand is null)
                    distinct.Add(stored[i]);
            }
        }

        return distinct;
    }
}

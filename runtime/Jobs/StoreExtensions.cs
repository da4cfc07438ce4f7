using TypedIpp.Tickets;

namespace TypedIpp.Jobs;

/// <summary>Short ways to read and write attributes without a generated class.</summary>
internal static class StoreExtensions
{
    public static int? Integer(this IppAttributeCollection? store, string name) =>
        store is not null && store.TryGetFirst(name, out var value) ? value.AsInteger() : null;

    /// <summary>Null for anything but a positive integer.</summary>
    public static int? Id(this IppAttributeCollection? store, string name) =>
        store.Integer(name) is > 0 and var id ? id : null;

    public static IReadOnlyList<IppValue> ValuesOf(this IppAttributeCollection? store, string name) =>
        store?[name]?.Values ?? [];

    public static void SetKeywords(this IppAttributeCollection store, string name, params string[] keywords) =>
        store.Set(name, Array.ConvertAll(keywords, IppValue.FromKeyword));

    public static void PutAll(this IppAttributeCollection store, IEnumerable<IppAttribute> attributes)
    {
        foreach (var attribute in attributes)
            store.Put(attribute);
    }

    public static IppAttributeCollection Only(this IppAttributeCollection? store, string[] names) =>
        [.. names.Select(name => store?[name]).OfType<IppAttribute>()];

    public static bool HasContentOf(this IppAttributeCollection store, IppAttributeCollection? other) =>
        other is not null && Contents.AreSame(store, other);

    public static List<IppAttributeCollection> FindAll(this IppMessage message, IppGroupTag tag) =>
        [.. message.Groups.Where(group => group.Tag == tag).Select(group => group.Attributes)];
}

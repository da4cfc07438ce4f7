using TypedIpp.Jobs;

namespace TypedIpp.AspNetCore.Protocol;

/// <summary>Short ways to read attributes, besides those of the runtime's <see cref="StoreExtensions"/>.</summary>
internal static class AttributeReading
{
    /// <summary>The first value, or the default value, which has no tag.</summary>
    public static IppValue FirstOf(this IppAttributeCollection store, string name) =>
        store.TryGetFirst(name, out var value) ? value : default;

    public static string? Text(this IppAttributeCollection store, string name) => store.FirstOf(name).AsString();

    public static bool IsTrue(this IppAttributeCollection store, string name) =>
        store.FirstOf(name).AsBoolean() ?? false;

    /// <summary>Null if the attribute is absent.</summary>
    public static string[]? Texts(this IppAttributeCollection store, string name) =>
        store[name]?.Values.Select(value => value.AsString()).OfType<string>().ToArray();

    /// <summary>Null if the attribute is absent.</summary>
    public static int[]? Integers(this IppAttributeCollection store, string name) =>
        store[name]?.Values.Select(value => value.AsInteger()).OfType<int>().ToArray();

    /// <summary>A copy without passwords and the like, wherever they stand.</summary>
    public static IppAttributeCollection WithoutSecrets(this IppAttributeCollection store)
    {
        var kept = new IppAttributeCollection();
        foreach (var attribute in store.Where(attribute => !SecretNames.Contains(attribute.Name)))
        {
            var hasMembers = attribute.Values.Any(value => value.AsCollection() is not null);
            kept.Put(
                hasMembers ? new IppAttribute(attribute.Name, attribute.Values.Select(WithoutSecrets)) : attribute
            );
        }

        return kept;
    }

    private static IppValue WithoutSecrets(IppValue value) =>
        value.AsCollection() is { } members ? IppValue.FromCollection(members.WithoutSecrets()) : value;
}

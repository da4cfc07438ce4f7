namespace TypedIpp;

/// <summary>Gives a store its typed view.</summary>
internal static class ViewCache
{
    /// <summary>
    /// The same view each time, so that nested objects behave like ordinary references. A store keeps only its first
    /// view, so one of another type is new each time.
    /// </summary>
    public static T ViewAs<T>(this IppAttributeCollection store)
        where T : IppView, new()
    {
        if (store.CachedView is T cached)
            return cached;

        var view = new T();
        view.Attach(store);

        // Another thread may have attached its view first.
        return store.CachedView as T ?? view;
    }
}

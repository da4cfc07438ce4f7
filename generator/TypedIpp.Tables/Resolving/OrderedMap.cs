namespace TypedIpp.Tables.Resolving;

/// <summary>A dictionary by name that remembers the order of insertion, on which the output depends.</summary>
internal sealed class OrderedMap<T>
    where T : class
{
    private readonly Dictionary<string, T> _byName = new(StringComparer.Ordinal);
    private readonly List<T> _inOrder = [];

    public IReadOnlyList<T> InOrder => _inOrder;

    public int Count => _inOrder.Count;

    public bool Contains(string name) => _byName.ContainsKey(name);

    public T? Find(string name)
    {
        _byName.TryGetValue(name, out var item);
        return item;
    }

    /// <summary>Adds an item, unless an earlier one has the name.</summary>
    public void AddIfNew(string name, T item)
    {
        if (Contains(name))
            return;

        _byName.Add(name, item);
        _inOrder.Add(item);
    }

    public T GetOrAdd(string name, Func<T> create)
    {
        if (_byName.TryGetValue(name, out var known))
            return known;

        var item = create();
        AddIfNew(name, item);
        return item;
    }
}

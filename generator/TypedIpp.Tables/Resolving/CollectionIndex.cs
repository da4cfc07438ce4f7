namespace TypedIpp.Tables.Resolving;

/// <summary>
/// Finds collections by name. Several sections may define a top-level collection of one name; the index merges those
/// definitions into one.
/// </summary>
internal sealed class CollectionIndex
{
    private readonly Dictionary<Definition, Definition> _merged = [];
    private readonly Dictionary<Definition, Definition> _parents = [];
    private readonly Dictionary<string, Definition> _byName = new(StringComparer.Ordinal);

    public CollectionIndex(Catalog catalog)
    {
        All = MergeTopLevel(catalog)
            .SelectMany(collection => collection.SelfAndDescendants())
            .Where(definition => definition.IsCollection)
            .ToArray();

        foreach (var parent in All)
        {
            foreach (var member in parent.Members.InOrder)
                _parents[member] = parent;
        }

        // Where collections share a name, one with members is preferred, then an older one, then a top-level one.
        var bestFirst = All.OrderByDescending(collection => collection.Members.Count > 0)
            .ThenBy(collection => collection.Seniority)
            .ThenByDescending(IsTopLevel);

        // The best is written last, and so stays.
        foreach (var collection in bestFirst.Reverse())
            _byName[collection.Name] = collection;
    }

    /// <summary>Every collection, at any depth.</summary>
    public IReadOnlyList<Definition> All { get; }

    public IEnumerable<string> Names => _byName.Keys;

    /// <summary>The collection that a link to a name means, as does a collection that is named after it.</summary>
    public Definition? Find(string? name)
    {
        if (name is null)
            return null;

        _byName.TryGetValue(name, out var collection);
        return collection;
    }

    /// <summary>The merged definition of a top-level collection. Any other definition is returned as it is.</summary>
    public Definition Merged(Definition definition)
    {
        if (_merged.TryGetValue(definition, out var merged))
            return merged;

        return definition;
    }

    public Definition? ParentOf(Definition definition)
    {
        _parents.TryGetValue(definition, out var parent);
        return parent;
    }

    /// <summary>One definition with the syntaxes, links and members of all that have the same name.</summary>
    private static Definition Merge(Definition[] namesakes)
    {
        var first = namesakes[0];
        if (namesakes.Length == 1)
            return first;

        var merged = first.CopyWith(first.Name, first.Syntax);
        foreach (var other in namesakes.Skip(1))
            merged.Syntax = merged.Syntax.Widen(other.Syntax);

        merged.Links.AddRange(namesakes.SelectMany(definition => definition.Links));

        var members = namesakes.SelectMany(definition => definition.Members.InOrder);
        foreach (var sameName in members.GroupBy(member => member.Name))
            merged.Members.AddIfNew(sameName.Key, Merge(sameName.ToArray()));

        return merged;
    }

    private List<Definition> MergeTopLevel(Catalog catalog)
    {
        var topLevel = new List<Definition>();
        var collections = catalog.Attributes.Where(attribute => attribute.IsCollection);
        foreach (var sameName in collections.GroupBy(collection => collection.Name))
        {
            var oldestFirst = sameName.OrderBy(definition => definition.Seniority).ToArray();
            var merged = Merge(oldestFirst);
            topLevel.Add(merged);
            foreach (var definition in sameName)
                _merged[definition] = merged;
        }

        return topLevel;
    }

    private bool IsTopLevel(Definition definition) => !_parents.ContainsKey(definition);
}

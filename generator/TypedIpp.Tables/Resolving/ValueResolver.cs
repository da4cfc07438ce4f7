using TypedIpp.Core.Protocol;
using TypedIpp.Core.Text;
using TypedIpp.Tables.Reading;

namespace TypedIpp.Tables.Resolving;

/// <summary>Gathers all keywords, or all enums, into families. Each family becomes one generated type.</summary>
/// <remarks>
/// Relatives such as "sides-default" and "sides-supported" have the values of their root, "sides". A root owns a
/// family, unless it is an alias: one that only links to another root, and shares the family of that one.
/// </remarks>
internal sealed class ValueResolver
{
    private readonly Grouping _grouping;
    private readonly Kind _kind;
    private readonly ICollection<Problem> _problems;
    private readonly OrderedMap<ValueList> _lists;

    // The first definition of each attribute or member that has this kind of value.
    private readonly Dictionary<string, Definition> _attributes = new(StringComparer.Ordinal);

    // The lists of "x", "x-default", "x-supported" and so on, under "x".
    private readonly OrderedMap<List<ValueList>> _listsByRoot = new();
    private readonly Dictionary<string, string> _ownersByRoot = new(StringComparer.Ordinal);
    private readonly OrderedMap<ValueFamily> _familiesByOwner = new();

    public ValueResolver(Catalog catalog, Kind kind, ICollection<Problem> problems)
    {
        _grouping = catalog.Grouping;
        _kind = kind;
        _problems = problems;
        _lists = kind == Kind.Enum ? catalog.Enums : catalog.Keywords;

        // The first definition of a name is written last, and so stays.
        var definitions = catalog.AllDefinitions.Where(definition => definition.Syntax.Allows(kind));
        foreach (var definition in definitions.Reverse())
            _attributes[definition.Name] = definition;

        foreach (var list in _lists.InOrder)
        {
            var relatives = _listsByRoot.GetOrAdd(RootOf(list.Name), () => []);
            relatives.Add(list);
        }

        foreach (var list in _lists.InOrder)
        {
            CheckAttribute(list);
            CheckLinks(list);
            AddToFamily(list);
        }

        foreach (var family in Families)
            BorrowValues(family, family.Owner.Name, narrowing: null, visited: [family.Owner.Name]);
    }

    public IReadOnlyList<ValueFamily> Families => _familiesByOwner.InOrder;

    /// <summary>An attribute's family. An enum always has one, but a keyword only if it has values.</summary>
    public ValueFamily? FamilyOf(string attribute)
    {
        var owner = OwnerOf(attribute);
        if (_kind == Kind.Enum)
            return GetOrAddFamily(owner);

        return _familiesByOwner.Find(owner);
    }

    private void AddToFamily(ValueList list)
    {
        var owner = OwnerOf(list.Name);
        if (list.Values.Count == 0 && LinksOf(owner).Count == 0)
            return;

        var family = GetOrAddFamily(owner);
        family.Add(list.Values.InOrder);
    }

    private ValueFamily GetOrAddFamily(string owner) => _familiesByOwner.GetOrAdd(owner, () => CreateFamily(owner));

    private ValueFamily CreateFamily(string owner)
    {
        var list = _lists.Find(owner) ?? CreateEmptyList(owner);
        return new ValueFamily(list, _kind);
    }

    /// <summary>
    /// Makes a list for an owner that has none. It takes its position and reference from the first list of a relative,
    /// or else from the attribute.
    /// </summary>
    private ValueList CreateEmptyList(string owner)
    {
        _attributes.TryGetValue(owner, out var attribute);
        Registration? origin = ListsOf(owner).FirstOrDefault();
        origin ??= attribute;
        if (origin is null)
            return new ValueList(owner, Position.None, seniority: 0);

        return new ValueList(owner, origin.Position, origin.Seniority) { Reference = origin.Reference };
    }

    private bool Exists(string name) => _attributes.ContainsKey(name) || _lists.Contains(name);

    /// <summary>Takes suffixes off a name for as long as what is left exists.</summary>
    private string RootOf(string name)
    {
        var stem = _grouping.Stem(name);
        while (stem is not null && Exists(stem))
        {
            name = stem;
            stem = _grouping.Stem(name);
        }

        return name;
    }

    private List<ValueList> ListsOf(string root) => _listsByRoot.Find(root) ?? [];

    private IEnumerable<ValueDefinition> ValuesOf(string root) => ListsOf(root).SelectMany(list => list.Values.InOrder);

    /// <summary>The links through which a root and its relatives borrow the values of other roots.</summary>
    private List<RootLink> LinksOf(string root)
    {
        var links = new List<RootLink>();
        foreach (var link in ListsOf(root).SelectMany(list => list.Links))
        {
            if (link.ListsNames || link.Target is null || !Exists(link.Target))
                continue;

            var targetRoot = RootOf(link.Target);
            if (targetRoot != root)
                links.Add(new RootLink(link, targetRoot));
        }

        return links;
    }

    private string OwnerOf(string name)
    {
        var root = RootOf(name);
        if (_ownersByRoot.TryGetValue(root, out var known))
            return known;

        var owner = AliasChain.FindEnd(root, AliasTargetOf);
        if (owner is null)
        {
            owner = root;
            ReportEndlessLinks(root);
        }

        _ownersByRoot[root] = owner;
        return owner;
    }

    /// <summary>
    /// A root that began as nothing but a link to one other is an alias of that one. It stays an alias when a later
    /// table adds values to it, so that no property changes its type.
    /// </summary>
    private string? AliasTargetOf(string root)
    {
        var links = LinksOf(root);
        if (links.Count == 0)
            return null;

        var firstTable = links.Min(entry => entry.Link.Seniority);
        var firstTargets = links
            .Where(entry => entry.Link.Seniority == firstTable)
            .Select(entry => entry.TargetRoot)
            .Distinct()
            .ToArray();
        var beganWithValues = ValuesOf(root).Any(value => value.Seniority <= firstTable);
        if (firstTargets.Length > 1 || beganWithValues)
            return null;

        return firstTargets[0];
    }

    /// <summary>Adds the values that a root's links lead to, and follows the links that it finds there.</summary>
    /// <param name="family">The family that takes the values.</param>
    /// <param name="root">The root whose links are followed.</param>
    /// <param name="narrowing">The last link on the way here that asked for a category of values.</param>
    /// <param name="visited">The roots that have been reached so far.</param>
    private void BorrowValues(ValueFamily family, string root, Link? narrowing, HashSet<string> visited)
    {
        foreach (var (link, targetRoot) in LinksOf(root))
        {
            if (visited.Count > Table.DeepestNesting || visited.Contains(targetRoot))
                continue;

            visited.Add(targetRoot);
            family.Add(ValuesMeantBy(narrowing ?? link, targetRoot));

            var nextNarrowing = link.Words.Count > 0 ? link : narrowing;
            BorrowValues(family, targetRoot, nextNarrowing, visited);
        }
    }

    /// <summary>The values of the categories that a link asks for, or all values if none matches.</summary>
    private IEnumerable<ValueDefinition> ValuesMeantBy(Link link, string root)
    {
        var askedFor = ValuesOf(root).Where(value => link.AsksFor(value.Category)).ToArray();
        if (askedFor.Length > 0)
            return askedFor;

        return ValuesOf(root);
    }

    private void CheckAttribute(ValueList list)
    {
        var hasAttribute = _attributes.ContainsKey(list.Name) || _attributes.ContainsKey(RootOf(list.Name));
        if (hasAttribute || list.Name == Catalog.StatusCodes)
            return;

        var message =
            $"no attribute {Wording.Quote(list.Name)} has the {_kind.Spelling()} syntax, "
            + $"so nothing uses these values{Hint(list.Name)}";
        _problems.Add(Cause.UnknownName.At(list.Position, message));
    }

    private void CheckLinks(ValueList list)
    {
        foreach (var link in list.Links)
        {
            var hasTarget = link.Target is not null && Exists(link.Target);
            if (hasTarget || link.ListsNames)
                continue;

            var hint = Hint(link.Target ?? "");
            var message = $"this link is left out: {link.Describe()} is no {_kind.Spelling()} attribute{hint}";
            _problems.Add(Cause.UnknownName.At(link.Position, message));
        }
    }

    private void ReportEndlessLinks(string root)
    {
        var firstLink = LinksOf(root)[0].Link;
        var message = $"the links from {Wording.Quote(root)} go round in a circle, or on too long, and reach no values";
        _problems.Add(Cause.UnknownName.At(firstLink.Position, message));
    }

    private string Hint(string name) => SpellingHints.For(name, _attributes.Keys, _problems);

    /// <summary>A link, and the root of the attribute that it names.</summary>
    private sealed record RootLink(Link Link, string TargetRoot);
}

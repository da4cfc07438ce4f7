using TypedIpp.Core.Protocol;
using TypedIpp.Core.Text;

namespace TypedIpp.Tables.Resolving;

/// <summary>The values of one generated keyword struct or enum, named after the attribute that owns them.</summary>
internal sealed class ValueFamily(ValueList owner, Kind kind)
{
    public ValueList Owner => owner;

    public Kind Kind => kind;

    public OrderedMap<ValueDefinition> Values { get; } = new();

    public string TypeName { get; set; } = "";
}

/// <summary>Decides which attribute owns the keywords, or the enums, of each other one.</summary>
internal sealed class ValueResolver
{
    private readonly Catalog _catalog;
    private readonly Kind _kind;
    private readonly ICollection<Problem> _problems;
    private readonly Dictionary<string, Definition> _attributes = new(StringComparer.Ordinal);

    // The lists of "x", "x-default", "x-supported" and so on, under "x".
    private readonly OrderedMap<List<ValueList>> _relatives = new();
    private readonly OrderedMap<ValueFamily> _families = new();
    private readonly Dictionary<string, string> _owners = new(StringComparer.Ordinal);
    private readonly OrderedMap<ValueList> _lists;

    public ValueResolver(Catalog catalog, Kind kind, ICollection<Problem> problems)
    {
        (_catalog, _kind, _problems) = (catalog, kind, problems);
        _lists = kind == Kind.Enum ? catalog.Enums : catalog.Keywords;
        foreach (var definition in catalog.AllDefinitions.Where(definition => definition.Syntax.Allows(kind)).Reverse())
            _attributes[definition.Name] = definition;
        foreach (var list in _lists.Values)
            _relatives.GetOrAdd(RootOf(list.Name), () => []).Add(list);

        foreach (var list in _lists.Values)
        {
            Check(list);
            if (list.Values.Values.Count > 0 || LinksOf(OwnerOf(list.Name)).Any())
                Add(FamilyOf(OwnerOf(list.Name)), list.Values.Values);
        }

        foreach (var family in _families.Values.ToArray())
            Borrow(family, family.Owner.Name, null, [family.Owner.Name]);
    }

    public IReadOnlyList<ValueFamily> Families => _families.Values;

    /// <summary>The family of an attribute. A keyword with no registered values has none; an enum always has one.</summary>
    public ValueFamily? Find(string attribute) =>
        _kind == Kind.Enum ? FamilyOf(OwnerOf(attribute)) : _families.Find(OwnerOf(attribute));

    private static void Add(ValueFamily family, IEnumerable<ValueDefinition> values)
    {
        foreach (var value in values)
            family.Values.GetOrAdd(value.Name, () => value);
    }

    private ValueFamily FamilyOf(string owner) => _families.GetOrAdd(owner, () =>
        {
            var attribute = _attributes.TryGetValue(owner, out var known) ? known : null;
            var first = _relatives.Find(owner)?[0] ?? (Registration?)attribute;
            return new ValueFamily(
                _lists.Find(owner)
                    ?? new(owner, first?.Position ?? default, first?.Seniority ?? 0)
                    {
                        Reference = first?.Reference ?? "",
                    },
                _kind
            );
        });

    private bool Exists(string name) => _attributes.ContainsKey(name) || _lists.Find(name) is not null;

    private string RootOf(string name)
    {
        while (_catalog.Grouping.Stem(name) is { } stem && Exists(stem))
            name = stem;
        return name;
    }

    private IEnumerable<(Link Link, int Seniority)> LinksOf(string root) =>
        from list in _relatives.Find(root) ?? []
        from entry in list.Links
        where entry.Link is { ListsNames: false, Target: { } target } && Exists(target) && RootOf(target) != root
        select entry;

    private string OwnerOf(string name)
    {
        var root = RootOf(name);
        if (_owners.TryGetValue(root, out var known))
            return known;

        var chain = new List<string> { root };
        while (AliasOf(chain[chain.Count - 1]) is { } next)
        {
            if (chain.Contains(next) || chain.Count > Reading.Table.DeepestNesting)
            {
                _problems.Add(
                    Cause.UnknownName.At(
                        LinksOf(root).First().Link.Position,
                        $"the links from {Wording.Quote(root)} go round in a circle, or on too long, and reach no values"
                    )
                );
                return _owners[root] = root;
            }

            chain.Add(next);
        }

        return _owners[root] = chain[chain.Count - 1];
    }

    /// <summary>
    /// An attribute that began as nothing but a link to one other shares that one's type. It goes on doing so when a later
    /// table adds values to it, so that no property changes its type.
    /// </summary>
    private string? AliasOf(string root)
    {
        var links = LinksOf(root).ToArray();
        if (links.Length == 0)
            return null;

        var first = links.Min(entry => entry.Seniority);
        var targets = links
            .Where(entry => entry.Seniority == first)
            .Select(entry => RootOf(entry.Link.Target!))
            .Distinct()
            .ToArray();
        return
            targets.Length == 1
            && !_relatives.Find(root)!.Any(list => list.Values.Values.Any(value => value.Seniority <= first))
            ? targets[0]
            : null;
    }

    private void Borrow(ValueFamily family, string root, Link? narrowing, HashSet<string> visited)
    {
        foreach (var (link, _) in LinksOf(root))
        {
            var target = RootOf(link.Target!);
            if (visited.Count > Reading.Table.DeepestNesting || !visited.Add(target))
                continue;

            var values = (_relatives.Find(target) ?? []).SelectMany(list => list.Values.Values).ToArray();
            var meant = values
                .Where(value => value.Category.Length > 0 && (narrowing ?? link).Admits(value.Category))
                .ToArray();
            Add(family, meant.Length > 0 ? meant : values);
            Borrow(family, target, link.Words.Count > 0 ? link : narrowing, visited);
        }
    }

    private void Check(ValueList list)
    {
        var syntax = _kind.Spelling();
        if (
            list.Name != Catalog.StatusCodes
            && !_attributes.ContainsKey(list.Name)
            && !_attributes.ContainsKey(RootOf(list.Name))
        )
        {
            _problems.Add(
                Cause.UnknownName.At(
                    list.Position,
                    $"no attribute {Wording.Quote(list.Name)} has the {syntax} syntax, so nothing uses these values{Hint(list.Name)}"
                )
            );
        }

        foreach (
            var (link, _) in list.Links.Where(entry =>
                !entry.Link.ListsNames && (entry.Link.Target is null || !Exists(entry.Link.Target))
            )
        )
        {
            _problems.Add(
                Cause.UnknownName.At(
                    link.Position,
                    $"this link is left out: {link.Describe()} is no {syntax} attribute{Hint(link.Target ?? "")}"
                )
            );
        }
    }

    private string Hint(string name) =>
        _problems.Count > Resolver.MostHints ? "" : Spelling.Hint(name, _attributes.Keys);
}

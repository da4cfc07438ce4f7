using TypedIpp.Core.Text;
using TypedIpp.Tables.Reading;

namespace TypedIpp.Tables.Resolving;

/// <summary>
/// Decides which definition owns the shape of each collection. Top-level collections of one name are one shape in all
/// sections. A collection that adds nothing to the one that it links to, or is named after, shares that one's shape.
/// </summary>
internal sealed class CollectionResolver
{
    private readonly Catalog _catalog;
    private readonly ICollection<Problem> _problems;

    // For each name, the definition that a link to it, or a collection that is named after it, means.
    private readonly Dictionary<string, Definition> _holders = new(StringComparer.Ordinal);
    private readonly Dictionary<Definition, Definition> _unified = [];
    private readonly Dictionary<Definition, Definition> _parents = [];
    private readonly Dictionary<Definition, Definition> _owners = [];

    public CollectionResolver(Catalog catalog, ICollection<Problem> problems)
    {
        (_catalog, _problems) = (catalog, problems);
        var topLevel = new List<Definition>();
        foreach (
            var same in catalog
                .Grouping.Sections.SelectMany(section => catalog[section].Values)
                .Where(definition => definition.IsCollection)
                .GroupBy(definition => definition.Name)
        )
        {
            var unified = Unify(same.OrderBy(definition => definition.Seniority).ToArray());
            topLevel.Add(unified);
            foreach (var definition in same)
                _unified[definition] = unified;
        }

        var all = topLevel.SelectMany(Catalog.WithMembers).Where(definition => definition.IsCollection).ToArray();
        foreach (var parent in all)
        {
            foreach (var member in parent.Members.Values)
                _parents[member] = parent;
        }

        foreach (
            var definition in all.OrderBy(definition => definition.Members.Values.Count == 0)
                .ThenBy(definition => definition.Seniority)
                .ThenBy(_parents.ContainsKey)
                .Reverse()
        )
        {
            _holders[definition.Name] = definition;
        }

        foreach (var definition in all)
            CheckLinks(definition);
    }

    public Definition OwnerOf(Definition definition)
    {
        definition = _unified.TryGetValue(definition, out var unified) ? unified : definition;
        if (_owners.TryGetValue(definition, out var known))
            return known;

        var chain = new List<Definition> { definition };
        while (AliasOf(chain[chain.Count - 1]) is { } next)
        {
            if (chain.Contains(next) || chain.Count > Table.DeepestNesting)
            {
                if (MembersOf(definition).Count == 0)
                {
                    _problems.Add(
                        Cause.UnknownName.At(
                            definition.Position,
                            $"the links from {Wording.Quote(definition.Name)} go round in a circle, or on too long, and reach no members"
                        )
                    );
                }

                return _owners[definition] = definition;
            }

            chain.Add(next);
        }

        return _owners[definition] = chain[chain.Count - 1];
    }

    /// <summary>The IPP names that make an owner's type name: its own, after its parents' if another collection has that.</summary>
    public string QualifiedName(Definition owner) =>
        _holders[owner.Name] == owner ? owner.Name
        : _parents.TryGetValue(owner, out var parent) ? $"{QualifiedName(parent)}-{owner.Name}"
        : owner.Name;

    /// <summary>An owner, and then the collections whose members and rules it borrows.</summary>
    public List<Definition> SourcesOf(Definition owner)
    {
        var sources = new List<Definition> { owner };
        for (var i = 0; i < sources.Count && sources.Count <= Table.DeepestNesting; i++)
            sources.AddRange(Linked(sources[i]).Except(sources).ToArray());
        return sources;
    }

    /// <summary>The sections whose attributes are all members, as those of "Job Template" are in an override.</summary>
    public IEnumerable<string> SectionsOf(Definition owner) =>
        SourcesOf(owner).SelectMany(source => source.Links).Select(SectionOf).OfType<string>().Distinct();

    public IReadOnlyList<Definition> MembersOf(Definition owner)
    {
        var members = new OrderedMap<Definition>();
        foreach (var member in SourcesOf(owner).SelectMany(source => source.Members.Values))
            members.GetOrAdd(member.Name, () => member);
        return members.Values;
    }

    private static Definition Unify(Definition[] same)
    {
        if (same.Length == 1)
            return same[0];

        var unified = same[0]
            .CopyWith(
                same[0].Name,
                same.Select(definition => definition.Syntax).Aggregate((one, other) => one.Widen(other))
            );
        unified.Links.AddRange(same.SelectMany(definition => definition.Links));
        foreach (var members in same.SelectMany(definition => definition.Members.Values).GroupBy(member => member.Name))
            unified.Members.GetOrAdd(members.Key, () => Unify(members.ToArray()));
        return unified;
    }

    private static bool AddsNothing(Definition definition, IReadOnlyList<Definition> others) =>
        definition.Members.Values.All(member =>
            others.FirstOrDefault(other => other.Name == member.Name) is { } same
            && same.Syntax.ToString() == member.Syntax.ToString()
            && AddsNothing(member, same.Members.Values)
        );

    // "<Any Template attribute>" names no section in full; the first that fits is the Job Template.
    private string? SectionOf(Link link) =>
        link.Target is not null || link.Words.Count == 0
            ? null
            : _catalog.Grouping.FindSection(string.Join(" ", link.Words.Take(2)))
                ?? _catalog.Grouping.Sections.FirstOrDefault(section =>
                    section.EndsWith(link.Words[0], StringComparison.OrdinalIgnoreCase)
                );

    private Definition? HolderOf(string? name) =>
        name is not null && _holders.TryGetValue(name, out var holder) ? holder : null;

    private Definition[] Linked(Definition definition) =>
        definition
            .Links.Select(link => HolderOf(link.Target))
            .OfType<Definition>()
            .Where(target => target != definition)
            .Distinct()
            .ToArray();

    private Definition? AliasOf(Definition definition)
    {
        var linked = Linked(definition);
        if (linked.Length > 1 || definition.Links.Exists(link => SectionOf(link) is not null))
            return null;

        var source = linked.FirstOrDefault() ?? Namesake(definition);
        return
            source is not null && (definition.Members.Values.Count == 0 || AddsNothing(definition, MembersOf(source)))
            ? source
            : null;
    }

    private Definition? Namesake(Definition definition)
    {
        for (var name = definition.Name; name is not null; name = _catalog.Grouping.Stem(name))
        {
            if (HolderOf(name) is { } holder && holder != definition)
                return holder;
        }

        return null;
    }

    private void CheckLinks(Definition definition)
    {
        foreach (var link in definition.Links.Where(link => HolderOf(link.Target) is null && SectionOf(link) is null))
        {
            var hint = _problems.Count > Resolver.MostHints ? "" : Spelling.Hint(link.Target ?? "", _holders.Keys);
            _problems.Add(
                Cause.UnknownName.At(
                    link.Position,
                    $"this link is left out: {link.Describe()} is neither a collection nor a group{hint}"
                )
            );
        }
    }
}

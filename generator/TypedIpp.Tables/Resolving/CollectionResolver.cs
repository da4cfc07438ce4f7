using TypedIpp.Core.Text;
using TypedIpp.Tables.Reading;

namespace TypedIpp.Tables.Resolving;

/// <summary>
/// Decides which definition owns the shape of each collection. A collection that adds nothing to the one that it links
/// to, or is named after, is an alias and shares that one's shape. So "media-col" is the owner for "media-col-default".
/// </summary>
internal sealed class CollectionResolver
{
    // The longest name of a section, such as "Job Template".
    private const int WordsInSectionName = 2;

    private readonly Grouping _grouping;
    private readonly ICollection<Problem> _problems;
    private readonly CollectionIndex _index;
    private readonly Dictionary<Definition, Definition> _owners = [];

    public CollectionResolver(Catalog catalog, ICollection<Problem> problems)
    {
        _grouping = catalog.Grouping;
        _problems = problems;
        _index = new CollectionIndex(catalog);

        foreach (var link in _index.All.SelectMany(collection => collection.Links))
            CheckLink(link);
    }

    public Definition OwnerOf(Definition definition)
    {
        var collection = _index.Merged(definition);
        if (_owners.TryGetValue(collection, out var known))
            return known;

        var owner = AliasChain.FindEnd(collection, AliasTargetOf);
        if (owner is null)
        {
            owner = collection;
            if (MembersOf(collection).Count == 0)
                ReportEndlessLinks(collection);
        }

        _owners[collection] = owner;
        return owner;
    }

    /// <summary>
    /// The IPP words of an owner's type name. If its own name means another collection, its parents' names come first.
    /// </summary>
    public string QualifiedName(Definition owner)
    {
        var parent = _index.ParentOf(owner);
        if (parent is null || _index.Find(owner.Name) == owner)
            return owner.Name;

        return $"{QualifiedName(parent)}-{owner.Name}";
    }

    /// <summary>An owner, and then the collections whose members and rules it borrows.</summary>
    public List<Definition> SourcesOf(Definition owner)
    {
        // The list grows while it is read, since a source may have links of its own.
        var sources = new List<Definition> { owner };
        for (var i = 0; i < sources.Count && sources.Count <= Table.DeepestNesting; i++)
        {
            var newSources = LinkedCollections(sources[i]).Except(sources).ToArray();
            sources.AddRange(newSources);
        }

        return sources;
    }

    /// <summary>The sections whose attributes are all members, as those of "Job Template" are in an override.</summary>
    public IEnumerable<string> SectionsOf(Definition owner)
    {
        var links = SourcesOf(owner).SelectMany(source => source.Links);
        return links.Select(LinkedSection).OfType<string>().Distinct();
    }

    /// <summary>An owner's own members, and those that it borrows from other collections.</summary>
    public IReadOnlyList<Definition> MembersOf(Definition owner)
    {
        var members = new OrderedMap<Definition>();
        foreach (var source in SourcesOf(owner))
        {
            foreach (var member in source.Members.InOrder)
                members.AddIfNew(member.Name, member);
        }

        return members.InOrder;
    }

    /// <summary>Whether each member of a collection, at any depth, is among the others with the same syntax.</summary>
    private static bool AddsNothing(Definition collection, IReadOnlyList<Definition> otherMembers)
    {
        foreach (var member in collection.Members.InOrder)
        {
            var other = otherMembers.FirstOrDefault(candidate => candidate.Name == member.Name);
            if (other is null || other.Syntax.ToString() != member.Syntax.ToString())
                return false;

            if (!AddsNothing(member, other.Members.InOrder))
                return false;
        }

        return true;
    }

    private string? LinkedSection(Link link)
    {
        if (link.Target is not null || link.Words.Count == 0)
            return null;

        var fullName = string.Join(" ", link.Words.Take(WordsInSectionName));
        var section = _grouping.FindSection(fullName);
        if (section is not null)
            return section;

        // "<Any Template attribute>" names no section in full; the first that fits is the Job Template.
        var ending = link.Words[0];
        return _grouping.Sections.FirstOrDefault(name => name.EndsWith(ending, StringComparison.OrdinalIgnoreCase));
    }

    private Definition[] LinkedCollections(Definition collection) =>
        collection
            .Links.Select(link => _index.Find(link.Target))
            .OfType<Definition>()
            .Where(target => target != collection)
            .Distinct()
            .ToArray();

    /// <summary>The collection of which this one is an alias, or null if it needs a shape of its own.</summary>
    private Definition? AliasTargetOf(Definition collection)
    {
        var linked = LinkedCollections(collection);
        var linksToSection = collection.Links.Exists(link => LinkedSection(link) is not null);
        if (linked.Length > 1 || linksToSection)
            return null;

        var target = linked.FirstOrDefault() ?? FindNamesake(collection);
        if (target is null)
            return null;

        var addsMembers = collection.Members.Count > 0 && !AddsNothing(collection, MembersOf(target));
        return addsMembers ? null : target;
    }

    /// <summary>Another collection of the same name, or of that name without some of its suffixes.</summary>
    private Definition? FindNamesake(Definition collection)
    {
        for (var name = collection.Name; name is not null; name = _grouping.Stem(name))
        {
            var namesake = _index.Find(name);
            if (namesake is not null && namesake != collection)
                return namesake;
        }

        return null;
    }

    private void CheckLink(Link link)
    {
        if (_index.Find(link.Target) is not null || LinkedSection(link) is not null)
            return;

        var hint = SpellingHints.For(link.Target ?? "", _index.Names, _problems);
        var message = $"this link is left out: {link.Describe()} is neither a collection nor a group{hint}";
        _problems.Add(Cause.UnknownName.At(link.Position, message));
    }

    private void ReportEndlessLinks(Definition collection)
    {
        var name = Wording.Quote(collection.Name);
        var message = $"the links from {name} go round in a circle, or on too long, and reach no members";
        _problems.Add(Cause.UnknownName.At(collection.Position, message));
    }
}

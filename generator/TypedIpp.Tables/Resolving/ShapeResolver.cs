using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;
using TypedIpp.Tables.Model;

namespace TypedIpp.Tables.Resolving;

/// <summary>Drafts the group classes, and every collection class that they lead to.</summary>
internal sealed class ShapeResolver
{
    private readonly Catalog _catalog;
    private readonly ICollection<Problem> _problems;
    private readonly CollectionResolver _collections;
    private readonly ValueResolver _keywords;
    private readonly ValueResolver _enums;
    private readonly List<ShapeDraft> _shapes = [];
    private readonly Dictionary<string, ShapeDraft> _baseClassesBySection = [];
    private readonly Dictionary<Definition, ShapeDraft> _collectionsByOwner = [];

    // The owners whose shapes have no members yet. A queue, not recursion, as links can chain collections to any depth.
    private readonly Queue<Definition> _unfilled = [];

    public ShapeResolver(Catalog catalog, ICollection<Problem> problems)
    {
        _catalog = catalog;
        _problems = problems;
        _collections = new CollectionResolver(catalog, problems);
        _keywords = new ValueResolver(catalog, Kind.Keyword, problems);
        _enums = new ValueResolver(catalog, Kind.Enum, problems);

        foreach (var group in catalog.Grouping.Groups)
            AddGroup(group);

        while (_unfilled.Count > 0)
        {
            var owner = _unfilled.Dequeue();
            FillCollection(owner);
        }
    }

    public IReadOnlyList<ShapeDraft> Shapes => _shapes;

    public IReadOnlyList<ValueFamily> ValueFamilies => [.. _keywords.Families, .. _enums.Families];

    private void AddGroup(GroupType group)
    {
        var citation = _catalog.Cite(group.Reference);
        var sharedSection = group.Sections.FirstOrDefault(_catalog.Grouping.IsShared);
        ShapeDraft? baseClass = null;
        if (sharedSection is not null)
            baseClass = GetOrAddBaseClass(sharedSection, group.Side, citation);

        var title = group.Name.Replace("-attributes", "").Replace('-', ' ');
        var shape = new ShapeDraft(group.Name, title, ShapeKind.Group, group.Side)
        {
            Code = group.Tag,
            Citation = citation,
            Base = baseClass,
            Sections = group.Sections.Where(section => section != sharedSection).ToArray(),
        };
        AddWithAttributes(shape);
    }

    private ShapeDraft GetOrAddBaseClass(string section, Side side, Citation citation)
    {
        if (_baseClassesBySection.TryGetValue(section, out var known))
            return known;

        var shape = new ShapeDraft($"{section}-members", section, ShapeKind.Members, side)
        {
            Sections = [section],
            Citation = citation,
        };
        AddWithAttributes(shape);
        _baseClassesBySection[section] = shape;
        return shape;
    }

    private void AddWithAttributes(ShapeDraft shape)
    {
        _shapes.Add(shape);
        foreach (var section in shape.Sections)
        {
            foreach (var attribute in _catalog.AttributesOf(section).InOrder)
            {
                var field = AddField(shape, attribute);
                field.Sections.Add(section);
            }
        }
    }

    /// <summary>Adds a field, or widens the one of that name that the shape has or inherits.</summary>
    private FieldDraft AddField(ShapeDraft shape, Definition definition)
    {
        var field = shape.Find(definition.Name);
        if (field is null)
        {
            field = new FieldDraft(definition);
            shape.Fields.AddIfNew(field.Name, field);
        }

        field.Syntax = field.Syntax.Widen(definition.Syntax);
        if (definition.IsCollection)
            field.Members ??= GetOrAddCollection(definition);
        if (definition.Syntax.Allows(Kind.Keyword))
            field.Keywords ??= _keywords.FamilyOf(definition.Name);
        if (definition.Syntax.Allows(Kind.Enum))
            field.Enums ??= _enums.FamilyOf(definition.Name);

        return field;
    }

    private ShapeDraft GetOrAddCollection(Definition definition)
    {
        var owner = _collections.OwnerOf(definition);
        if (_collectionsByOwner.TryGetValue(owner, out var known))
            return known;

        var ippName = _collections.QualifiedName(owner);
        var shape = new ShapeDraft(ippName, owner.Name, ShapeKind.Collection, Side.Description)
        {
            Position = owner.Position,
            Seniority = owner.Seniority,
            Lifecycle = owner.Lifecycle,
            Citation = _catalog.Cite(owner),
        };
        _shapes.Add(shape);
        _collectionsByOwner[owner] = shape;
        _unfilled.Enqueue(owner);
        return shape;
    }

    private void FillCollection(Definition owner)
    {
        var shape = _collectionsByOwner[owner];

        // A collection that has all the attributes of a shared section inherits them from that section's base class.
        var sections = _collections.SectionsOf(owner).ToArray();
        var inheritedSection = sections.FirstOrDefault(_baseClassesBySection.ContainsKey);
        if (inheritedSection is not null)
            shape.Base = _baseClassesBySection[inheritedSection];

        AddRuleSources(shape, owner);
        AddMissingMembers(shape, _collections.MembersOf(owner));
        foreach (var section in sections)
        {
            if (section != inheritedSection)
                AddMissingMembers(shape, _catalog.AttributesOf(section).InOrder);
        }

        if (!shape.AllFields.Any())
        {
            var message =
                $"{Wording.Quote(owner.Name)} is a collection with no known members; "
                + "they can be reached through Attributes";
            _problems.Add(Cause.Note.At(owner.Position, message));
        }
    }

    /// <summary>A collection that borrows the members of another takes its rules too.</summary>
    private void AddRuleSources(ShapeDraft shape, Definition owner)
    {
        foreach (var source in _collections.SourcesOf(owner))
        {
            if (source == owner)
                continue;

            var sourceShape = GetOrAddCollection(source);
            if (sourceShape != shape && !shape.RuleSources.Contains(sourceShape))
                shape.RuleSources.Add(sourceShape);
        }
    }

    private void AddMissingMembers(ShapeDraft shape, IReadOnlyList<Definition> members)
    {
        foreach (var member in members)
        {
            if (shape.Find(member.Name) is null)
                AddField(shape, member);
        }
    }
}

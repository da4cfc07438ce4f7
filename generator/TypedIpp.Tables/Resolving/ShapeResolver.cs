using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;

namespace TypedIpp.Tables.Resolving;

/// <summary>Drafts the group classes, and every collection class that they lead to.</summary>
internal sealed class ShapeResolver
{
    private readonly Catalog _catalog;
    private readonly CollectionResolver _collections;
    private readonly List<ShapeDraft> _shapes = [];
    private readonly Dictionary<string, ShapeDraft> _bases = [];
    private readonly Dictionary<Definition, ShapeDraft> _byOwner = [];

    // A queue rather than recursion, since links can chain collections to any depth.
    private readonly Queue<Definition> _unfilled = [];

    public ShapeResolver(Catalog catalog, ICollection<Problem> problems)
    {
        _catalog = catalog;
        _collections = new CollectionResolver(catalog, problems);
        Keywords = new ValueResolver(catalog, Kind.Keyword, problems);
        Enums = new ValueResolver(catalog, Kind.Enum, problems);

        foreach (var group in catalog.Grouping.Groups)
            AddGroup(group);
        while (_unfilled.Count > 0)
            Fill(_unfilled.Dequeue(), problems);
        MarkSides();
    }

    public ValueResolver Keywords { get; }

    public ValueResolver Enums { get; }

    public IReadOnlyList<ShapeDraft> Shapes => _shapes;

    private void AddGroup(GroupType group)
    {
        var title = group.Name.Replace("-attributes", "").Replace('-', ' ');
        var citation = _catalog.Cite(group.Row.FirstReference);
        var shared = group.Sections.FirstOrDefault(_catalog.Grouping.IsShared);
        if (shared is not null && !_bases.ContainsKey(shared))
        {
            _bases[shared] = AddSections(
                new ShapeDraft($"{shared}-members", shared, ShapeKind.Members, group.Side)
                {
                    Sections = [shared],
                    Citation = citation,
                }
            );
        }

        AddSections(
            new ShapeDraft(group.Name, title, ShapeKind.Group, group.Side)
            {
                Code = group.Tag,
                Citation = citation,
                Base = shared is null ? null : _bases[shared],
                Sections = group.Sections.Where(section => section != shared).ToArray(),
            }
        );
    }

    private ShapeDraft AddSections(ShapeDraft shape)
    {
        _shapes.Add(shape);
        foreach (var section in shape.Sections)
        {
            foreach (var definition in _catalog[section].Values)
                AddField(shape, definition).Sections.Add(section);
        }

        return shape;
    }

    private FieldDraft AddField(ShapeDraft shape, Definition definition)
    {
        var field = shape.Find(definition.Name)
            ?? shape.Fields.GetOrAdd(definition.Name, () => new FieldDraft(definition));
        field.Syntax = field.Syntax.Widen(definition.Syntax);
        field.Members ??= definition.IsCollection ? ShapeOf(definition) : null;
        field.Keywords ??= definition.Syntax.Allows(Kind.Keyword) ? Keywords.Find(definition.Name) : null;
        field.Enums ??= definition.Syntax.Allows(Kind.Enum) ? Enums.Find(definition.Name) : null;
        return field;
    }

    private ShapeDraft ShapeOf(Definition definition)
    {
        var owner = _collections.OwnerOf(definition);
        if (_byOwner.TryGetValue(owner, out var known))
            return known;

        var shape = new ShapeDraft(
            _collections.QualifiedName(owner),
            owner.Name,
            ShapeKind.Collection,
            Side.Description
        )
        {
            Position = owner.Position,
            Seniority = owner.Seniority,
            Lifecycle = owner.Lifecycle,
            Citation = _catalog.Cite(owner),
        };
        _shapes.Add(_byOwner[owner] = shape);
        _unfilled.Enqueue(owner);
        return shape;
    }

    private void Fill(Definition owner, ICollection<Problem> problems)
    {
        var shape = _byOwner[owner];
        var sections = _collections.SectionsOf(owner).ToArray();
        var inherited = sections.FirstOrDefault(_bases.ContainsKey);
        shape.Base = inherited is null ? null : _bases[inherited];
        shape.RuleSources.AddRange(
            _collections.SourcesOf(owner).Skip(1).Select(ShapeOf).Where(source => source != shape).Distinct()
        );

        var members = _collections
            .MembersOf(owner)
            .Concat(sections.Where(section => section != inherited).SelectMany(section => _catalog[section].Values));
        foreach (var member in members.Where(member => shape.Find(member.Name) is null))
            AddField(shape, member);
        if (!shape.AllFields.Any())
        {
            problems.Add(
                Cause.Note.At(
                    owner.Position,
                    $"{Wording.Quote(owner.Name)} is a collection with no known members; they can be reached through Attributes"
                )
            );
        }
    }

    private void MarkSides()
    {
        var groups = _shapes.Where(shape => shape.Kind == ShapeKind.Group).ToArray();
        foreach (var shape in Reachable(groups.Where(group => group.Side == Side.Request)))
            shape.Side = Side.Request;

        // A job's own description only repeats its request, so it does not count here.
        foreach (var shape in Reachable(groups.Where(group => group is { Side: Side.Description, Base: null })))
            shape.AlsoDescribesPrinters = shape.Side == Side.Request;
    }

    private static HashSet<ShapeDraft> Reachable(IEnumerable<ShapeDraft> groups)
    {
        var reached = new HashSet<ShapeDraft>();
        var pending = new Stack<FieldDraft>(groups.SelectMany(group => group.AllFields));
        while (pending.Count > 0)
        {
            if (pending.Pop().Members is { } members && reached.Add(members))
            {
                foreach (var field in members.Fields.Values)
                    pending.Push(field);
            }
        }

        return reached;
    }
}

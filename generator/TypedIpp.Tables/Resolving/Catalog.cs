using TypedIpp.Core.Protocol;
using TypedIpp.Core.Text;
using TypedIpp.Tables.Model;
using TypedIpp.Tables.Reading;

namespace TypedIpp.Tables.Resolving;

/// <summary>All tables merged: one definition for each attribute of each section, and one list for each attribute's values.</summary>
internal sealed class Catalog
{
    /// <summary>The name under which the status codes are listed, and by which links refer to them.</summary>
    public const string StatusCodes = "status-code";

    private readonly Dictionary<string, OrderedMap<Definition>> _sections;
    private readonly Dictionary<string, string> _addresses = new(StringComparer.Ordinal);
    private readonly ICollection<Problem> _problems;
    private Layer _layer;
    private int _seniority;

    public Catalog(IReadOnlyList<Layer> layers, ICollection<Problem> problems)
    {
        _problems = problems;
        _layer = layers[0];
        Grouping = new Grouping(layers, problems);
        Errata = new Errata(layers.SelectMany(layer => layer.Table.RowsOf(SectionKind.Errata)), problems);
        _sections = Grouping.Sections.ToDictionary(section => section, _ => new OrderedMap<Definition>());

        foreach (var layer in layers)
            Add(layer);
        AddTwins();
    }

    public Grouping Grouping { get; }

    public Errata Errata { get; }

    public OrderedMap<ValueList> Keywords { get; } = new();

    public OrderedMap<ValueList> Enums { get; } = new();

    /// <summary>What the "Operation Name" sections say. The codes are among the enums.</summary>
    public OrderedMap<ValueDefinition> Operations { get; } = new();

    /// <summary>Every attribute, and every member at any depth.</summary>
    public IEnumerable<Definition> AllDefinitions =>
        Grouping.Sections.SelectMany(section => _sections[section].Values).SelectMany(WithMembers);

    public OrderedMap<Definition> this[string section] => _sections[section];

    public static IEnumerable<Definition> WithMembers(Definition definition) =>
        definition.Members.Values.SelectMany(WithMembers).Prepend(definition);

    public Citation Cite(Registration registration) => Cite(registration.Reference, registration.Source);

    public Citation Cite(string reference, string? source = null)
    {
        var label = reference.Split(' ')[0];
        var address =
            _addresses.TryGetValue(label, out var known) ? known
            : label.StartsWith("RFC", StringComparison.Ordinal) && RowText.ParseNumber(label.Substring(3)) is { } rfc
                ? $"https://www.rfc-editor.org/rfc/rfc{Wording.Number(rfc)}"
            : RowText.IsWebAddress(label) ? label
            : source;

        // An earlier edition, labelled "PWG5100.3/20010212", is cited as "PWG5100.3-2001".
        var edition = RowText.IsWebAddress(label) ? -1 : label.IndexOf('/');
        return new Citation(
            edition < 0 || label.Length < edition + 5
                ? reference
                : $"{label.Substring(0, edition)}-{label.Substring(edition + 1, 4)}{reference.Substring(label.Length)}",
            address
        );
    }

    private void Add(Layer layer)
    {
        // The files of one registry are one table, so that their order decides nothing.
        (_layer, _seniority) = (layer, layer.Role == Role.Registry ? 0 : _seniority + 1);
        foreach (var section in layer.Table.Sections)
            Add(section);
    }

    private void Add(Section section)
    {
        if (section.Kind == SectionKind.Attributes)
        {
            AddAttributes(section);
            return;
        }

        foreach (var row in section.Rows)
        {
            switch (section.Kind)
            {
                case SectionKind.Keywords or SectionKind.Enums:
                    AddValues(section.Kind == SectionKind.Enums ? Enums : Keywords, row);
                    break;
                case SectionKind.StatusCodes:
                    AddValues(Enums, new Row(row.Position, StatusCodes) { Children = new([row]) });
                    break;
                case SectionKind.Operations when !row.Marks.HasFlag(Marks.Extension):
                    Operations
                        .GetOrAdd(row.Name, () => new(row.Name, row.Position, _seniority))
                        .Note(row, _seniority, _layer.Table.Source);
                    break;
                case SectionKind.References when _layer.Role != Role.Amendment || !_addresses.ContainsKey(row.Name):
                    _addresses[row.Name] = row.Detail;
                    break;
            }
        }
    }

    private void AddAttributes(Section section)
    {
        if (Grouping.FindSection(section.Subject) is not { } name)
        {
            var hint = Spelling.Hint(section.Subject, Grouping.Sections) is { Length: > 0 } near
                ? near
                : $"; the groups are {Wording.List(Grouping.Sections, "and")}";
            _problems.Add(
                Cause.UnknownName.At(
                    section.Position,
                    $"the rows under this heading are left out: {Wording.Quote(section.Subject)} is not an attribute group{hint}"
                )
            );
            return;
        }

        foreach (
            var row in _layer.Role == Role.Addition
                ? new Indentation(_sections[name], Grouping, _problems).Restore(section)
                : section.Rows
        )
        {
            AddAttribute(_sections[name], row, null);
        }
    }

    private void AddAttribute(OrderedMap<Definition> siblings, Row row, Definition? parent)
    {
        row = Errata.Mend(row, parent?.Name);
        if (row.IsLink)
        {
            parent?.Links.Add(Link.Parse(row));
            return;
        }

        var definition = siblings.Find(row.Name);
        var extends = row.Marks.HasFlag(Marks.Extension);
        if (_layer.Role == Role.Amendment && extends && definition is null)
            return;

        if ((_layer.Role != Role.Amendment || extends || definition is null) && ReadSyntax(row) is { } syntax)
        {
            definition = siblings.GetOrAdd(row.Name, () => new(row.Name, row.Position, _seniority, syntax));
            definition.Syntax = definition.Note(row, _seniority, _layer.Table.Source)
                ? syntax
                : definition.Syntax.Widen(syntax);
        }

        foreach (var child in row.Children)
        {
            if (definition is { IsCollection: true })
            {
                AddAttribute(definition.Members, child, definition);
            }
            else
            {
                _problems.Add(
                    Cause.BadRow.At(
                        child.Position,
                        $"{Wording.Quote(child.Name)} is left out: it is indented under {Wording.Quote(row.Name)}, which is no collection"
                    )
                );
            }
        }
    }

    private Syntax? ReadSyntax(Row row)
    {
        var syntax = SyntaxParser.Parse(row.Detail, out var fault);
        if (fault is not null)
        {
            _problems.Add(
                Cause.BadSyntax.At(
                    row.DetailPosition.Shifted(fault.Offset),
                    $"{Wording.Quote(row.Name)} is left out: {fault.Message}"
                )
            );
        }
        else if (TemplateLines.OpenBrackets(row.Detail) != 0 || row.Detail.IndexOf(']') >= 0)
        {
            _problems.Add(
                Cause.Note.At(
                    row.DetailPosition,
                    $"the brackets of {Wording.Quote(row.Name)} do not pair up; its syntax is read as {syntax}"
                )
            );
        }

        return syntax;
    }

    private void AddValues(OrderedMap<ValueList> lists, Row owner)
    {
        var list = lists.GetOrAdd(owner.Name, () => new(owner.Name, owner.Position, _seniority));
        if (list.Reference.Length == 0)
            list.Note(owner, _seniority, _layer.Table.Source);

        foreach (var row in owner.Children.Select(child => Errata.Mend(child, owner.Name)))
        {
            if (row.IsLink)
            {
                list.Links.Add((Link.Parse(row), _seniority));
                continue;
            }

            // A row that only retires an enum may give just its number.
            var number = RowText.ParseNumber(row.Number);
            var name =
                row.Name.Length > 0
                    ? row.Name
                    : list.Values.Values.FirstOrDefault(value => value.Number == number)?.Name;
            if (name is null)
            {
                _problems.Add(
                    Cause.UnknownName.At(row.Position, $"{Wording.Quote(owner.Name)} has no value {row.Number}")
                );
            }
            else if (_layer.Role != Role.Amendment || list.Values.Find(name) is null or { Reference: "" })
            {
                var value = list.Values.GetOrAdd(name, () =>
                    new(name, row.Position, _seniority) { Reference = owner.FirstReference }
                );
                value.Note(row, _seniority, _layer.Table.Source);
                (value.Number, value.Category) = (number, row.Detail.Length > 0 ? row.Detail : value.Category);
            }
        }
    }

    /// <summary>Gives each template attribute a twin that is a set of its values. A twin that is registered is widened to that.</summary>
    private void AddTwins()
    {
        if (Grouping.Convention("twins") is not [var from, var suffix, var to])
            return;

        foreach (var template in _sections[from].Values)
        {
            var syntax = new Syntax(true, template.Syntax.Alternatives);
            var twin = _sections[to]
                .GetOrAdd(template.Name + suffix, () =>
                {
                    var derived = template.CopyWith(template.Name + suffix, syntax);
                    (derived.Reference, derived.Source) = (Grouping.ReferenceOf("twins"), null);
                    return derived;
                });
            twin.Syntax = syntax.Widen(twin.Syntax);
        }
    }
}

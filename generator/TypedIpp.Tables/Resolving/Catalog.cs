using TypedIpp.Core.Protocol;
using TypedIpp.Tables.Model;
using TypedIpp.Tables.Reading;

namespace TypedIpp.Tables.Resolving;

/// <summary>
/// All tables merged: one definition for each attribute of each section, and one list for each attribute's values.
/// </summary>
internal sealed class Catalog
{
    /// <summary>The name under which the status codes are listed, and by which links refer to them.</summary>
    public const string StatusCodes = "status-code";

    private const string TwinsConvention = "twins";

    private readonly Dictionary<string, OrderedMap<Definition>> _sections;

    public Catalog(IReadOnlyList<Layer> layers, ICollection<Problem> problems)
    {
        Grouping = new Grouping(layers, problems);
        var errataRows = layers.SelectMany(layer => layer.Table.RowsOf(SectionKind.Errata));
        Errata = new Errata(errataRows, problems);
        _sections = Grouping.Sections.ToDictionary(section => section, _ => new OrderedMap<Definition>());

        var seniority = 0;
        foreach (var layer in layers)
        {
            // The files of one registry count as one table, so that their order decides nothing.
            if (layer.Role == Role.Registry)
                seniority = 0;
            else
                seniority++;

            var merger = new LayerMerger(this, layer, seniority, problems);
            merger.Merge();
        }

        AddTwins();
    }

    public Grouping Grouping { get; }

    public Errata Errata { get; }

    public Bibliography Bibliography { get; } = new();

    public OrderedMap<ValueList> Keywords { get; } = new();

    public OrderedMap<ValueList> Enums { get; } = new();

    /// <summary>What the "Operation Name" sections say. The codes are among the enums.</summary>
    public OrderedMap<ValueDefinition> Operations { get; } = new();

    /// <summary>The attributes of all sections, without their members.</summary>
    public IEnumerable<Definition> Attributes => Grouping.Sections.SelectMany(section => _sections[section].InOrder);

    /// <summary>Every attribute, and every member at any depth.</summary>
    public IEnumerable<Definition> AllDefinitions => Attributes.SelectMany(attribute => attribute.SelfAndDescendants());

    public OrderedMap<Definition> AttributesOf(string section) => _sections[section];

    public Citation Cite(Registration registration) => Bibliography.Cite(registration.Reference, registration.Source);

    public Citation Cite(string reference) => Bibliography.Cite(reference, fallbackAddress: null);

    /// <summary>
    /// Gives each template attribute a twin that is a set of its values, as "copies-actual" is for "copies". A twin
    /// that is already registered is widened to that syntax.
    /// </summary>
    private void AddTwins()
    {
        if (Grouping.Convention(TwinsConvention) is not [var templateSection, var suffix, var twinSection])
            return;

        var twins = _sections[twinSection];
        foreach (var template in _sections[templateSection].InOrder)
        {
            var name = template.Name + suffix;
            var syntax = new Syntax(isSet: true, template.Syntax.Alternatives);
            var twin = twins.GetOrAdd(name, () => CreateTwin(template, name, syntax));
            twin.Syntax = syntax.Widen(twin.Syntax);
        }
    }

    private Definition CreateTwin(Definition template, string name, Syntax syntax)
    {
        var twin = template.CopyWith(name, syntax);
        twin.Reference = Grouping.ReferenceOf(TwinsConvention);
        twin.Source = null;
        return twin;
    }
}

using TypedIpp.Core.Protocol;
using TypedIpp.Core.Rules;
using TypedIpp.Core.Schema;
using TypedIpp.Tables.Model;

namespace TypedIpp.Tables.Resolving;

/// <summary>A shape while it is being resolved. Unlike the finished model, drafts refer to each other directly.</summary>
internal sealed class ShapeDraft(string ippName, string title, ShapeKind kind, Side side)
{
    /// <summary>The IPP words that its type name is made of.</summary>
    public string IppName => ippName;

    public string Title => title;

    public ShapeKind Kind => kind;

    public Side Side { get; set; } = side;

    public int Code { get; init; }

    public Position Position { get; init; }

    public int Seniority { get; init; }

    public Lifecycle Lifecycle { get; init; }

    public Citation Citation { get; init; } = Citation.None;

    public ShapeDraft? Base { get; set; }

    public bool AlsoDescribesPrinters { get; set; }

    /// <summary>The registry sections whose attributes it declares.</summary>
    public IReadOnlyList<string> Sections { get; init; } = [];

    /// <summary>The shapes whose rules hold here too.</summary>
    public List<ShapeDraft> RuleSources { get; } = [];

    public OrderedMap<FieldDraft> Fields { get; } = new();

    public List<Rule> Rules { get; } = [];

    public string TypeName { get; set; } = "";

    public IEnumerable<FieldDraft> AllFields => Fields.Values.Concat(Base?.AllFields ?? []);

    public FieldDraft? Find(string name) => Fields.Find(name) ?? Base?.Find(name);
}

/// <summary>An attribute of a shape, or a group of a message, while it is being resolved.</summary>
internal sealed class FieldDraft(Definition definition)
{
    public Definition Definition => definition;

    public string Name => definition.Name;

    public Syntax Syntax { get; set; } = definition.Syntax;

    public List<string> Sections { get; } = [];

    public ShapeDraft? Members { get; set; }

    public ValueFamily? Keywords { get; set; }

    public ValueFamily? Enums { get; set; }
}

using TypedIpp.Core.Protocol;
using TypedIpp.Core.Rules;
using TypedIpp.Core.Schema;
using TypedIpp.Tables.Model;

namespace TypedIpp.Tables.Resolving;

/// <summary>A <see cref="ShapeModel"/> while it is being resolved.</summary>
internal sealed class ShapeDraft(string ippName, string title, ShapeKind kind, Side side) : TypeDraft
{
    /// <summary>The IPP words that its type name is made of.</summary>
    public string IppName => ippName;

    public string Title => title;

    public ShapeKind Kind => kind;

    public Side Side { get; set; } = side;

    /// <summary>The tag of a group, or the operation code of a request.</summary>
    public int Code { get; init; }

    /// <summary>False for "any request" and "any response", which only carry rules.</summary>
    public bool HasClass => Code != ShapeModel.AnyOperation;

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

    /// <summary>The operation attributes that <c>take</c> rules give this message in particular.</summary>
    public IReadOnlyList<FieldDraft> OperationAttributes { get; set; } = [];

    /// <summary>The first group of a message, which holds the operation attributes.</summary>
    public ShapeDraft? OperationGroup => Kind == ShapeKind.Message ? Fields.InOrder[0].Members : null;

    /// <summary>Its own fields, and then those that it inherits.</summary>
    public IEnumerable<FieldDraft> AllFields => Fields.InOrder.Concat(Base?.AllFields ?? []);

    public FieldDraft? Find(string name) => Fields.Find(name) ?? Base?.Find(name);
}

using TypedIpp.Core.Protocol;
using TypedIpp.Core.Rules;

namespace TypedIpp.Core.Schema;

/// <summary>
/// The attributes and rules of one generated class: a group, a collection or a message. They are parsed when they are
/// first used.
/// </summary>
internal sealed class Shape
{
    private readonly DescriptionRow _heading;

    // The offset in the model's description of the first row under the heading.
    private readonly int _bodyStart;
    private Body? _body;
    private Shape[]? _openers;

    public Shape(Model model, DescriptionRow heading, int bodyStart)
    {
        Model = model;
        _heading = heading;
        _bodyStart = bodyStart;
        Kind = (ShapeKind)heading.Number(ShapeColumn.Kind);
        Code = heading.Number(ShapeColumn.Code);
        Side = (Side)heading.Number(ShapeColumn.Side);
        Leading = heading.ItemsOrNull(ShapeColumn.Leading);
        LimitsOperationAttributes = heading.Flag(ShapeColumn.LimitsOperationAttributes);
    }

    public Model Model { get; }

    public string TypeName => _heading.Text(HeadingColumn.TypeName);

    public ShapeKind Kind { get; }

    /// <summary>A group's tag, or a request's operation. It is negative for a message of any operation.</summary>
    public int Code { get; }

    /// <summary>
    /// Whether this is <see cref="Conventions.AnyRequest"/> or <see cref="Conventions.AnyResponse"/>.
    /// </summary>
    public bool IsForAnyOperation => Code < 0;

    /// <summary>The side on which the shape is defined, and on which it is judged when it stands alone.</summary>
    public Side Side { get; }

    /// <summary>Whether this is a whole request, and not a group or collection in one.</summary>
    public bool IsRequest => Kind == ShapeKind.Message && Side == Side.Request;

    /// <summary>Whether a printer also uses this request-side collection to describe itself.</summary>
    public bool AlsoDescribesPrinters => _heading.Flag(ShapeColumn.AlsoDescribesPrinters);

    /// <summary>The shape from which this one inherits attributes and rules.</summary>
    public Shape? Base => field ??= Model.FindShape(_heading.Text(ShapeColumn.BaseType));

    /// <summary>The attributes that must come first, in order.</summary>
    public string[]? Leading { get; }

    /// <summary>Whether the tables say which operation attributes this request takes.</summary>
    public bool LimitsOperationAttributes { get; }

    /// <summary>The IPP name of the collection, group or operation.</summary>
    public string Title => _heading.Text(ShapeColumn.Title);

    public Lifecycle Lifecycle => (Lifecycle)_heading.Number(ShapeColumn.Lifecycle);

    /// <summary>Own and inherited attributes.</summary>
    public IEnumerable<Field> Fields => ParsedBody.Fields.Values;

    /// <summary>Own and inherited rules.</summary>
    public IReadOnlyList<Rule> Rules => ParsedBody.Rules;

    public RuleIndex RuleIndex => field ??= new RuleIndex(Rules);

    /// <summary>
    /// Whether an <c>open</c> rule names the attribute that this collection is named after. The first answer takes a
    /// look at every shape.
    /// </summary>
    public bool IsOpen
    {
        get
        {
            if (Kind != ShapeKind.Collection)
                return false;

            _openers ??= Model.Shapes.Where(IsOpenIn).ToArray();
            return _openers.Length > 0;
        }
    }

    private Body ParsedBody => _body ?? ParseAndRememberBody();

    public Field? Find(string name)
    {
        ParsedBody.Fields.TryGetValue(name, out var found);
        return found;
    }

    /// <summary>Returns null for a rule that this version cannot read, such as one of a newer kind.</summary>
    private static Rule? ParseRule(DescriptionRow row)
    {
        var rule = RuleParser.Parse(row.Text(RuleColumn.Text), out _);
        if (rule is null)
            return null;

        var sides = (Side)row.Number(RuleColumn.Sides);
        var statusCode = row.Number(RuleColumn.StatusCode);
        return rule with { Sides = sides, StatusCode = statusCode };
    }

    private bool IsOpenIn(Shape holder)
    {
        if (holder.Find(Title)?.Members != this)
            return false;

        return holder.RuleIndex.Of(RuleKind.Open).Any(rule => rule.Names(Title));
    }

    // If several threads parse at once, all of them go on with the body that was stored first.
    private Body ParseAndRememberBody()
    {
        var parsed = ParseBody();
        var storedEarlier = Interlocked.CompareExchange(ref _body, parsed, null);
        return storedEarlier ?? parsed;
    }

    private Body ParseBody()
    {
        var fields = new Dictionary<string, Field>(StringComparer.Ordinal);
        var rules = new List<Rule>();
        if (Base is not null)
        {
            rules.AddRange(Base.Rules);
            foreach (var inherited in Base.Fields)
                fields[inherited.Name] = inherited;
        }

        foreach (var row in Model.RowsFrom(_bodyStart))
        {
            var isField = !row.IsEmpty(FieldColumn.Name);
            if (isField)
            {
                var own = new Field(Model, row);
                fields[own.Name] = own;
            }
            else if (ParseRule(row) is { } rule)
            {
                rules.Add(rule);
            }
        }

        return new Body(fields, rules);
    }

    private sealed record Body(Dictionary<string, Field> Fields, List<Rule> Rules);
}

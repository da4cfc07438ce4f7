using TypedIpp.Core.Protocol;
using TypedIpp.Core.Rules;

namespace TypedIpp.Core.Schema;

/// <summary>The attributes and rules of one generated class: a group, a collection or a message.</summary>
internal sealed class Shape
{
    private readonly string[] _heading;
    private readonly int _start;
    private Body? _body;

    public Shape(Model model, string[] heading, int start)
    {
        Model = model;
        _heading = heading;
        _start = start;
        Kind = (ShapeKind)Model.ParseNumber(heading[2]);
        Code = Model.ParseNumber(heading[3]);
        Side = (Side)Model.ParseNumber(heading[4]);
        Leading = heading[7].Length == 0 ? null : heading[7].Split(',');
    }

    public Model Model { get; }

    public string TypeName => _heading[0];

    public ShapeKind Kind { get; }

    /// <summary>A group's tag, or a request's operation.</summary>
    public int Code { get; }

    /// <summary>The side on which the shape is defined, and on which it is judged when it stands alone.</summary>
    public Side Side { get; }

    /// <summary>Whether a printer also uses this request-side collection to describe itself.</summary>
    public bool AlsoDescribesPrinters => _heading[5] == "1";

    public Shape? Base => field ??= Model.FindShape(_heading[6]);

    /// <summary>The attributes that must come first, in order.</summary>
    public string[]? Leading { get; }

    /// <summary>The IPP name of the collection, group or operation.</summary>
    public string Title => _heading[8];

    public Lifecycle Lifecycle => (Lifecycle)Model.ParseNumber(_heading[9]);

    /// <summary>Own and inherited attributes.</summary>
    public IEnumerable<Field> Fields => Parsed.Fields.Values;

    /// <summary>Own and inherited rules.</summary>
    public IReadOnlyList<Rule> Rules => Parsed.Rules;

    public RuleIndex RuleIndex => field ??= new RuleIndex(Rules);

    private Body Parsed => _body ?? Interlocked.CompareExchange(ref _body, Parse(), null) ?? _body;

    public Field? Find(string name) => Parsed.Fields.TryGetValue(name, out var field) ? field : null;

    private Body Parse()
    {
        var fields = new Dictionary<string, Field>(StringComparer.Ordinal);
        var rules = new List<Rule>(Base?.Rules ?? []);
        foreach (var inherited in Base?.Fields ?? [])
            fields[inherited.Name] = inherited;

        foreach (var row in Model.Rows(_start))
        {
            // A rule's row starts with an empty cell. Kinds of rule that this version does not know are skipped.
            if (row[0].Length > 0)
            {
                fields[row[0]] = new Field(Model, row);
            }
            else if (RuleParser.Parse(row[3], out _) is { } rule)
            {
                rules.Add(
                    rule with
                    {
                        Sides = (Side)Model.ParseNumber(row[1]),
                        StatusCode = Model.ParseNumber(row[2]),
                    }
                );
            }
        }

        return new Body(fields, rules);
    }

    private sealed record Body(Dictionary<string, Field> Fields, List<Rule> Rules);
}

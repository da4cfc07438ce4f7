using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;
using TypedIpp.Tables.Model;

namespace TypedIpp.Tables.Emission;

/// <summary>
/// Gives the classes of "x-default", "x-ready" and "x-database" a method that makes a value for a ticket's "x".
/// </summary>
internal sealed class TicketValueEmitter
{
    private static readonly string[] Suffixes =
    [
        Conventions.DefaultSuffix,
        Conventions.ReadySuffix,
        Conventions.DatabaseSuffix,
    ];

    private readonly ResolvedModel _model;

    // From a class with which printers describe themselves to the classes that tickets take.
    private readonly ILookup<string, string> _targets;

    public TicketValueEmitter(ResolvedModel model)
    {
        _model = model;
        var described = CollectionsOn(Side.Description).ToLookup(field => field.Name, field => field.MembersType!);
        var pairs =
            from field in CollectionsOn(Side.Request)
            from suffix in Suffixes
            from source in described[field.Name + suffix]
            select (Source: source, Target: field.MembersType!);
        _targets = pairs.Distinct().ToLookup(pair => pair.Source, pair => pair.Target);
    }

    public void Write(CodeWriter code, ShapeModel shape)
    {
        foreach (var target in _targets[shape.TypeName])
        {
            // An attribute's property keeps its name.
            var method = Conventions.TicketValuePrefix + target;
            var properties = _model.FieldsOf(shape).SelectMany(field => field.Properties);
            if (method == shape.TypeName || properties.Any(property => property.Identifier == method))
                continue;

            code.Member(
                "A copy for a ticket, without what only a printer may say, such as a range of sizes.",
                $"public {target} {method}() => global::TypedIpp.IppTickets.ToTicketValue<{target}>(this);"
            );
        }
    }

    private IEnumerable<FieldModel> CollectionsOn(Side side)
    {
        var groups = _model.Shapes.Where(shape => shape.Kind == ShapeKind.Group && shape.Side == side);
        return groups.SelectMany(_model.FieldsOf).Where(field => field.MembersType is not null);
    }
}

using System.Diagnostics;
using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;

namespace TypedIpp;

/// <summary>One line in a debugger: an attribute, or one value of a set.</summary>
[DebuggerDisplay("{Value,nq}", Name = "{Name,nq}", Type = "{Syntax,nq}")]
internal sealed class DebugRow
{
    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    private readonly IppAttribute _attribute;

    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    private readonly Field? _field;

    private DebugRow(string name, IppAttribute attribute, Field? field)
    {
        Name = name;
        _attribute = attribute;
        _field = field;
    }

    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    public string Name { get; }

    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    public string Value => ValueFormatter.FormatValues(_attribute, _field);

    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    public string Syntax => string.Join(" | ", _attribute.ValueArray.Select(value => value.Tag).Distinct());

    /// <summary>Made only when the line is expanded, since a collection may hold itself.</summary>
    [DebuggerBrowsable(DebuggerBrowsableState.RootHidden)]
    public DebugRow[] Rows
    {
        get
        {
            if (_attribute.IsSecret)
                return [];
            if (_attribute.ValueArray is not [var only])
                return _attribute.ValueArray.Select(OfValue).ToArray();

            return only.AsCollection() is { } members ? Of(members, _field?.Members) : [];
        }
    }

    public static DebugRow[] Of(IppAttributeCollection attributes, Shape? shape) =>
        attributes.Select(attribute => OfAttribute(attribute, shape)).ToArray();

    private static DebugRow OfAttribute(IppAttribute attribute, Shape? shape) =>
        new(Wording.Printable(attribute.Name), attribute, shape?.Find(attribute.Name));

    private DebugRow OfValue(IppValue value, int index) =>
        new($"[{Wording.Number(index)}]", new IppAttribute([value], _attribute.Name), _field);
}

using TypedIpp.Core.Protocol;
using TypedIpp.Core.Text;

namespace TypedIpp.Core.Schema;

/// <summary>The descriptor of one attribute in one shape.</summary>
internal sealed class Field(Model model, DescriptionRow row)
{
    public string Name => row.Text(FieldColumn.Name);

    public Syntax Syntax => field ??= ParseSyntax();

    public Lifecycle Lifecycle { get; } = (Lifecycle)row.Number(FieldColumn.Lifecycle);

    public bool IsSecret => model.SecretNames.Contains(Name);

    /// <summary>The registered keywords or enums.</summary>
    public ValueSet? Values => field ??= model.FindValues(row.Text(FieldColumn.ValuesType));

    /// <summary>The shape of a collection value, or of a message's group.</summary>
    public Shape? Members => field ??= model.FindShape(row.Text(FieldColumn.MembersType));

    /// <summary>The specification and section that define the attribute, as a table writes them.</summary>
    public string Reference => row.Text(FieldColumn.Reference);

    /// <summary>The registry sections that list the attribute, such as "Job Status".</summary>
    public IEnumerable<string> Sections => row.Items(FieldColumn.Sections);

    /// <summary>The generated properties, where they are not simply the IPP name in PascalCase.</summary>
    public IReadOnlyList<string> IrregularProperties =>
        field ??= row.ItemsOrNull(FieldColumn.IrregularProperties) ?? [];

    /// <summary>The generated property. Of a union's several, it is the one without a suffix.</summary>
    public string Property => IrregularProperties.Count > 0 ? IrregularProperties[0] : Identifiers.From(Name);

    /// <summary>
    /// For an operation attribute, the <see cref="Shape.Code"/> of each message that takes it. Empty if all of them do,
    /// or if no table says.
    /// </summary>
    public int[] TakenBy => field ??= Array.ConvertAll(row.ItemsOrNull(FieldColumn.TakenBy) ?? [], Integers.Parse);

    private Syntax ParseSyntax()
    {
        var syntax = SyntaxParser.Parse(row.Text(FieldColumn.Syntax), out _);
        return syntax ?? new Syntax(isSet: true, alternatives: []);
    }
}

using TypedIpp.Core.Protocol;

namespace TypedIpp.Core.Schema;

/// <summary>The descriptor of one attribute in one shape.</summary>
internal sealed class Field(Model model, string[] cells)
{
    private Syntax? _syntax;

    public string Name => cells[0];

    public Syntax Syntax => _syntax ??= SyntaxParser.Parse(cells[1], out _) ?? new Syntax(true, []);

    public Lifecycle Lifecycle { get; } = (Lifecycle)Model.ParseNumber(cells[2]);

    /// <summary>The registered keywords or enums.</summary>
    public ValueSet? Values => field ??= model.FindValues(Cell(3));

    /// <summary>The shape of a collection value, or of a message's group.</summary>
    public Shape? Members => field ??= model.FindShape(Cell(4));

    public string Reference => Cell(5);

    /// <summary>The registry sections that list the attribute, such as "Job Status".</summary>
    public IEnumerable<string> Sections => Cell(6).Split(',');

    /// <summary>The generated properties, where they are not simply the IPP name in PascalCase.</summary>
    public IReadOnlyList<string> IrregularProperties => field ??= Cell(7).Length == 0 ? [] : Cell(7).Split(',');

    // Empty cells at the end of a row are not written.
    private string Cell(int index) => index < cells.Length ? cells[index] : "";
}

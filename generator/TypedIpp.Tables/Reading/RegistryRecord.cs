namespace TypedIpp.Tables.Reading;

/// <summary>A document that a record cites, such as "RFC8011", with its address where the file has one.</summary>
internal readonly record struct RegistryReference(string Label, string? Address);

/// <summary>One record of IANA's registry, from XML or from CSV.</summary>
internal sealed class RegistryRecord(Position position)
{
    private static readonly int ColumnCount = Enum.GetValues(typeof(Column)).Length;

    private readonly Cell?[] _cells = new Cell?[ColumnCount];

    public Position Position => position;

    /// <summary>The part of the registry that the record is in.</summary>
    public SectionKind Kind { get; set; }

    public List<RegistryReference> References { get; } = [];

    /// <summary>The text in a column, which is empty if the record lacks that column.</summary>
    public string this[Column column] => CellIn(column)?.Text ?? "";

    public bool Has(Column column) => this[column].Length > 0;

    public Position PositionOf(Column column) => CellIn(column)?.Position ?? position;

    public void Set(Column column, Cell cell) => _cells[(int)column] = cell;

    private Cell? CellIn(Column column) => _cells[(int)column];
}

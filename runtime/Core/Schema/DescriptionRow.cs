using TypedIpp.Core.Text;

namespace TypedIpp.Core.Schema;

/// <summary>One row of a model's description. DescriptionFormat.cs names the columns.</summary>
internal readonly struct DescriptionRow(string line)
{
    private readonly string[] _cells = line.Split(DescriptionFormat.CellSeparator);

    public string Text(int column)
    {
        // Empty cells at the end of a row are not written.
        if (column >= _cells.Length)
            return "";

        return _cells[column];
    }

    public bool IsEmpty(int column) => Text(column).Length == 0;

    public string? TextOrNull(int column) => IsEmpty(column) ? null : Text(column);

    public int Number(int column) => Integers.Parse(Text(column));

    public int? NumberOrNull(int column) => IsEmpty(column) ? null : Number(column);

    public bool Flag(int column) => Text(column) == DescriptionFormat.True;

    /// <summary>The items of a list. An empty cell gives one empty item.</summary>
    public string[] Items(int column) => Text(column).Split(DescriptionFormat.ItemSeparator);

    public string[]? ItemsOrNull(int column) => IsEmpty(column) ? null : Items(column);
}

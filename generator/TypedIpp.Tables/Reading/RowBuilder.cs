namespace TypedIpp.Tables.Reading;

/// <summary>A row to which children can still be added.</summary>
internal sealed class RowBuilder(Row row)
{
    public Row Row { get; set; } = row;

    public List<RowBuilder> Children { get; } = [];

    public Row Build()
    {
        if (Children.Count == 0)
            return Row;

        var children = Children.Select(child => child.Build()).ToEquatable();
        return Row with { Children = children };
    }
}

namespace TypedIpp.Tables.Reading;

/// <summary>A section to which rows can still be added.</summary>
internal sealed class SectionBuilder(SectionKind kind, string subject, Position position)
{
    public SectionKind Kind => kind;

    public string Subject => subject;

    public bool HasLostIndentation { get; set; }

    public List<RowBuilder> Rows { get; } = [];

    public Section Build()
    {
        var rows = Rows.Select(row => row.Build()).ToEquatable();
        return new Section(kind, subject, position, rows) { HasLostIndentation = HasLostIndentation };
    }
}

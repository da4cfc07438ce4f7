namespace TypedIpp.Tables.Reading;

/// <summary>The rows under one heading. The subject is the "Job Template" of "Job Template attributes:".</summary>
internal sealed record Section(SectionKind Kind, string Subject, Position Position, EquatableArray<Row> Rows)
{
    /// <summary>Whether the rows came from a Markdown table, which does not keep the indentation of members.</summary>
    public bool HasLostIndentation { get; init; }
}

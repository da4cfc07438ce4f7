namespace TypedIpp.Tables.Reading;

/// <summary>What one file states, as it states it: nothing is merged, resolved or mended yet.</summary>
internal sealed record Table(string File, EquatableArray<Section> Sections, EquatableArray<Problem> Problems)
{
    /// <summary>The version of the text format that this release reads and writes.</summary>
    public const int FormatVersion = 1;

    /// <summary>How deep the members of a template, or the elements of an XML file, may nest.</summary>
    public const int DeepestNesting = 32;

    /// <summary>The address at the top of a template: the link for references that have no other.</summary>
    public string? Source { get; init; }

    /// <summary>The edition of the registry that it is, such as "2026-05-07".</summary>
    public string? Edition { get; init; }

    /// <summary>A table without rows, for a file that cannot be read at all.</summary>
    public static Table Refused(Position position, string reason)
    {
        var problem = Cause.Unreadable.At(position, reason);
        return new Table(position.File, Sections: default, new EquatableArray<Problem>([problem]));
    }

    public IEnumerable<Row> RowsOf(SectionKind kind) =>
        Sections.Where(section => section.Kind == kind).SelectMany(section => section.Rows);
}

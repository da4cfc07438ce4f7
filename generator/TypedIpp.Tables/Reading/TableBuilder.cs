namespace TypedIpp.Tables.Reading;

/// <summary>Collects the sections and problems that a reader finds.</summary>
internal sealed class TableBuilder(string file)
{
    private readonly List<SectionBuilder> _sections = [];
    private readonly List<Problem> _problems = [];

    public string? Source { get; set; }

    public string? Edition { get; set; }

    /// <summary>Starts a section, or continues the last one if it has the same heading.</summary>
    public SectionBuilder Open(SectionKind kind, string subject, Position position)
    {
        var last = _sections.LastOrDefault();
        if (last is not null && last.Kind == kind && last.Subject == subject)
            return last;

        var section = new SectionBuilder(kind, subject, position);
        _sections.Add(section);
        return section;
    }

    public void Report(Cause cause, Position position, string message) => _problems.Add(cause.At(position, message));

    public Table Build()
    {
        // "Kept names:" without rows is no mistake: it says that no name needs keeping.
        var sections = _sections
            .Where(section => section.Rows.Count > 0 || section.Kind == SectionKind.KeptNames)
            .Select(section => section.Build())
            .ToEquatable();

        var hasWarningOrError = _problems.Exists(problem => problem.Cause.Severity != Severity.Info);
        if (sections.Count == 0 && !hasWarningOrError)
        {
            Report(
                Cause.BadRow,
                new Position(file, 1, 1),
                "the file has no registrations; a table has headings such as \"Job Template attributes:\", "
                    + "or is IANA's XML or CSV"
            );
        }

        return new Table(file, sections, _problems.ToEquatable()) { Source = Source, Edition = Edition };
    }
}

using TypedIpp.Core.Protocol;

namespace TypedIpp.Tables.Reading;

/// <summary>A row to which children can still be added.</summary>
internal sealed class RowBuilder(Row row)
{
    public Row Row { get; set; } = row;

    public List<RowBuilder> Children { get; } = [];

    public Row Build() =>
        Children.Count == 0 ? Row : Row with { Children = Children.Select(child => child.Build()).ToEquatable() };
}

/// <summary>A section to which rows can still be added.</summary>
internal sealed class SectionBuilder(SectionKind kind, string subject, Position position)
{
    public SectionKind Kind => kind;

    public string Subject => subject;

    public bool HasLostIndentation { get; set; }

    public List<RowBuilder> Rows { get; } = [];

    public Section Build() =>
        new(kind, subject, position, Rows.Select(row => row.Build()).ToEquatable())
        {
            HasLostIndentation = HasLostIndentation,
        };
}

/// <summary>Collects what a reader finds.</summary>
internal sealed class TableBuilder(string file)
{
    private readonly List<SectionBuilder> _sections = [];
    private readonly List<Problem> _problems = [];

    public string? Source { get; set; }

    /// <summary>Starts a section, or continues the last one if it has the same heading.</summary>
    public SectionBuilder Open(SectionKind kind, string subject, Position position)
    {
        if (_sections is not [.., var last] || last.Kind != kind || last.Subject != subject)
            _sections.Add(last = new SectionBuilder(kind, subject, position));
        return last;
    }

    public void Report(Cause cause, Position position, string message) => _problems.Add(cause.At(position, message));

    public Table Build()
    {
        var sections = _sections
            .Where(section => section.Rows.Count > 0)
            .Select(section => section.Build())
            .ToEquatable();
        if (sections.Count == 0 && _problems.TrueForAll(problem => problem.Cause.Severity == Severity.Info))
        {
            Report(
                Cause.BadRow,
                new Position(file, 1, 1),
                "the file has no registrations; a table has headings such as \"Job Template attributes:\", or is IANA's XML or CSV"
            );
        }

        return new Table(file, sections, _problems.ToEquatable()) { Source = Source };
    }
}

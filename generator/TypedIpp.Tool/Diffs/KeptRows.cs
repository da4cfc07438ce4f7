using TypedIpp.Core.Schema;
using TypedIpp.Tables;
using TypedIpp.Tables.Model;
using TypedIpp.Tables.Reading;

namespace TypedIpp.Tool.Diffs;

/// <summary>Makes the rows and sections of a table that comes from no file.</summary>
internal static class KeptRows
{
    public static Section Section(SectionKind kind, IEnumerable<Row> rows) =>
        new(kind, Subject: "", Position.None, rows.ToEquatable());

    public static Row Row(string text, Lifecycle lifecycle, Citation citation)
    {
        string[] references = citation.Reference.Length > 0 ? [citation.Reference] : [];
        return new Row(Position.None, text) { Marks = MarksOf(lifecycle), References = references.ToEquatable() };
    }

    private static Marks MarksOf(Lifecycle lifecycle) =>
        lifecycle switch
        {
            Lifecycle.Deprecated => Marks.Deprecated,
            Lifecycle.Obsolete => Marks.Obsolete,
            Lifecycle.UnderReview => Marks.UnderReview,
            _ => Marks.None,
        };
}

using System.Text;
using TypedIpp.Core.Rules;
using TypedIpp.Core.Text;

namespace TypedIpp.Tables.Reading;

/// <summary>
/// Writes a table in the canonical text form. Reading that back and writing it again changes nothing.
/// </summary>
internal static class TableWriter
{
    private const int ReferenceColumn = 64;
    private const string IndentStep = "  ";

    public static string Write(Table table)
    {
        var text = new StringBuilder();
        text.Append(FormattableString.Invariant($"{Headings.Format} {Table.FormatVersion}\n"));
        if (table.Edition is not null)
            text.Append(Headings.Edition).Append(' ').Append(table.Edition).Append('\n');
        if (table.Source is not null)
            text.Append(table.Source).Append('\n');

        string? previousHeading = null;
        foreach (var section in table.Sections)
        {
            var heading = Headings.Write(section);
            if (heading != previousHeading)
                text.Append('\n').Append(heading).Append('\n');
            previousHeading = heading;

            var indent = section.Kind.HoldsSentences() ? IndentStep : "";
            foreach (var row in section.Rows)
                WriteRow(text, section.Kind, row, indent);
        }

        return text.ToString();
    }

    private static void WriteRow(StringBuilder text, SectionKind kind, Row row, string indent)
    {
        var line = indent + TextOf(kind, row);
        if (row.References.Count > 0)
        {
            var references = string.Concat(row.References.Select(reference => $"[{reference}]"));
            line = $"{line} ".PadRight(ReferenceColumn) + references;
        }

        text.Append(Wording.Printable(line)).Append('\n');
        foreach (var child in row.Children)
            WriteRow(text, kind, child, indent + IndentStep);
    }

    private static string TextOf(SectionKind kind, Row row) =>
        kind switch
        {
            SectionKind.Rules => RuleText(row.Name),
            SectionKind.Errata => RowText.CollapseSpaces(row.Name),
            SectionKind.References => $"{row.Name} {row.Detail}",
            SectionKind.Meanings when row.Detail.Length > 0 => $"{row.Name}: {row.Detail}",
            _ => RegistrationText(row),
        };

    /// <summary>A rule that cannot be parsed is kept as it is written, so that an import loses nothing.</summary>
    private static string RuleText(string written)
    {
        var rule = RuleParser.Parse(written, out _);
        return rule?.ToString() ?? RowText.CollapseSpaces(written);
    }

    private static string RegistrationText(Row row)
    {
        var numberAndName = $"{row.Number} {row.Name}".Trim();
        var text = numberAndName + MarkText.Write(row.Marks);
        if (row.Detail.Length == 0)
            return text;

        return $"{text} ({row.Detail})";
    }
}

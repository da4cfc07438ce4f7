using System.Text;
using TypedIpp.Core.Rules;
using TypedIpp.Core.Text;

namespace TypedIpp.Tables.Reading;

/// <summary>Writes a table in the canonical text form. Reading that back and writing it again changes nothing.</summary>
internal static class TableWriter
{
    private const int ReferenceColumn = 64;

    public static string Write(Table table)
    {
        var text = new StringBuilder(FormattableString.Invariant($"{Headings.Format} {Table.FormatVersion}\n"));
        if (table.Source is not null)
            text.Append(table.Source).Append('\n');

        string? previous = null;
        foreach (var section in table.Sections)
        {
            var heading = Headings.Write(section);
            if (heading != previous)
                text.Append('\n').Append(heading).Append('\n');
            previous = heading;

            foreach (var row in section.Rows)
                Write(text, section.Kind, row, section.Kind is SectionKind.Rules or SectionKind.Errata ? 1 : 0);
        }

        return text.ToString();
    }

    private static void Write(StringBuilder text, SectionKind kind, Row row, int depth)
    {
        var line =
            new string(' ', depth * 2)
            + kind switch
            {
                SectionKind.Rules => RuleParser.Parse(row.Name, out _)?.ToString() ?? RowText.Squeeze(row.Name),
                SectionKind.Errata => RowText.Squeeze(row.Name),
                SectionKind.References => $"{row.Name} {row.Detail}",
                _ => $"{row.Number} {row.Name}".Trim()
                    + RowText.Spell(row.Marks)
                    + (row.Detail.Length == 0 ? "" : $" ({row.Detail})"),
            };
        if (row.References.Count > 0)
        {
            line =
                line.PadRight(ReferenceColumn - 1)
                + " "
                + string.Concat(row.References.Select(reference => $"[{reference}]"));
        }

        text.Append(Wording.Printable(line)).Append('\n');
        foreach (var child in row.Children)
            Write(text, kind, child, depth + 1);
    }
}

using TypedIpp.Core.Protocol;
using TypedIpp.Core.Text;

namespace TypedIpp.Tables.Reading;

/// <summary>Reads one of IANA's CSV downloads, also after a spreadsheet has saved it. Its header row says which part it is.</summary>
internal static class IanaCsvReader
{
    private const int LongestPreamble = 16 * 1024;

    /// <summary>Returns null if no header row of the registry stands near the top.</summary>
    public static Table? Read(string file, string text)
    {
        var top = text.Substring(0, Math.Min(text.Length, LongestPreamble));
        foreach (var separator in ",;\t|")
        {
            var probe = new CsvRows(file, top, separator);
            while (probe.Next() is { } row)
            {
                // In a template, a tab sets the word "Reference" off from a heading.
                if (Header.Parse(row) is { } header && (separator is ',' or ';' || header.Kind <= SectionKind.Enums))
                    return Read(file, new CsvRows(file, text, separator));
            }
        }

        return null;
    }

    private static Table Read(string file, CsvRows rows)
    {
        var table = new TableBuilder(file);
        var records = new List<(SectionKind, RegistryRecord)>();
        Header? header = null;
        while (rows.Next() is { } row)
        {
            if (rows.UnclosedQuote is { } quote)
            {
                table.Report(
                    Cause.BadRow,
                    quote,
                    "this quotation mark is never closed, so the rest of the file is left out"
                );
            }
            else if (Header.Parse(row) is { } next)
            {
                header = next;
            }
            else if (
                header is not null
                && row.Exists(cell => cell.Text.Length > 0)
                && ReadRecord(row, header, table) is { } record
            )
            {
                records.Add((header.Kind, record));
            }
        }

        return RegistryBuilder.Build(table, records);
    }

    private static RegistryRecord? ReadRecord(List<Cell> row, Header header, TableBuilder table)
    {
        if (row.Skip(header.Titles.Length).FirstOrDefault(cell => cell.Text.Length > 0) is { } extra)
        {
            table.Report(
                Cause.BadRow,
                extra.Position,
                $"this row is left out: it has more cells than the header, from {Wording.Quote(extra.Text)} on"
            );
            return null;
        }

        var record = new RegistryRecord(row[0].Position);
        foreach (var (title, cell) in header.Titles.Zip(row, (title, cell) => (title, cell)))
        {
            var rest = cell.Text;
            if (Header.ColumnOf(title) is { } column)
            {
                record.Set(column, cell.Text, cell.Position);
            }
            else if (title is "REFERENCE" or "REFERENCES")
            {
                record.References.AddRange(
                    RowText
                        .TakeReferences(ref rest)
                        .Prepend(RowText.Reference(rest))
                        .Where(label => label.Length > 0)
                        .Select(label => (label, (string?)null))
                );
            }
        }

        return record;
    }

    private sealed record Header(SectionKind Kind, string[] Titles)
    {
        public static Header? Parse(List<Cell> row)
        {
            if (row.Count is < 2 or > 64)
                return null;

            var titles = row.Select(cell => string.Concat(cell.Text.Where(char.IsLetter)).ToUpperInvariant()).ToArray();
            var columns = Array.ConvertAll(titles, ColumnOf);
            bool Has(params Column[] wanted) => Array.TrueForAll(wanted, column => columns.Contains(column));

            return Has(Column.Collection, Column.Name, Column.Syntax) ? new(SectionKind.Attributes, titles)
                : Has(Column.Attribute, Column.Value, Column.Name) ? new(SectionKind.Enums, titles)
                : Has(Column.Attribute, Column.Value) ? new(SectionKind.Keywords, titles)
                : titles.Contains("OPERATIONNAME") ? new(SectionKind.Operations, titles)
                : Has(Column.Value, Column.Name) ? new(SectionKind.StatusCodes, titles)
                : null;
        }

        public static Column? ColumnOf(string title) =>
            title switch
            {
                "COLLECTION" => Column.Collection,
                "NAME" or "OPERATIONNAME" or "STATUSCODENAME" => Column.Name,
                "MEMBERATTRIBUTE" => Column.Member,
                "SUBMEMBERATTRIBUTE" => Column.SubMember,
                "SYNTAX" => Column.Syntax,
                "ATTRIBUTE" => Column.Attribute,
                "VALUE" or "KEYWORDVALUE" => Column.Value,
                "TYPE" => Column.Type,
                _ => null,
            };
    }
}

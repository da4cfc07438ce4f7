using TypedIpp.Core.Text;

namespace TypedIpp.Tables.Reading;

/// <summary>
/// Reads one of IANA's CSV downloads, also after a spreadsheet has saved it.
/// Its header row says which part of the registry it is.
/// </summary>
internal sealed class IanaCsvReader
{
    private const string Separators = ",;\t|";

    /// <summary>How many characters at the top of a file are searched for a header row.</summary>
    private const int LongestPreamble = 16 * 1024;

    private readonly TableBuilder _table;
    private readonly List<RegistryRecord> _records = [];
    private CsvHeader? _header;

    // The index of the first record under that header.
    private int _firstUnderHeader;

    private IanaCsvReader(string file) => _table = new TableBuilder(file);

    /// <summary>Returns null if no header row of the registry stands near the top, so the text is not CSV.</summary>
    public static char? FindSeparator(string file, string text)
    {
        var top = text.Substring(0, Math.Min(text.Length, LongestPreamble));
        foreach (var separator in Separators)
        {
            var rows = new CsvRows(file, top, separator).Read();
            if (rows.Any(row => ProvesCsv(row, separator)))
                return separator;
        }

        return null;
    }

    public static Table Read(string file, string text, char separator)
    {
        var rows = new CsvRows(file, text, separator);
        return new IanaCsvReader(file).ReadAll(rows);
    }

    private static bool ProvesCsv(List<Cell> row, char separator)
    {
        var header = CsvHeader.Parse(row);
        if (header is null)
            return false;

        if (separator is ',' or ';')
            return true;

        // In a template, a tab or a bar sets the word "Reference" off from a heading. That makes its headings of
        // operations and of status codes look like header rows.
        return header.Kind is SectionKind.Attributes or SectionKind.Keywords or SectionKind.Enums;
    }

    private Table ReadAll(CsvRows rows)
    {
        foreach (var row in rows.Read())
        {
            if (rows.UnclosedQuote is { } quote)
            {
                _table.Report(
                    Cause.BadRow,
                    quote,
                    "this quotation mark is never closed, so the rest of the file is left out"
                );
                break;
            }

            ReadRow(row);
        }

        LeaveOutNamelessEnums();
        return RegistryBuilder.Build(_table, _records);
    }

    private void ReadRow(List<Cell> row)
    {
        if (CsvHeader.Parse(row) is { } header)
        {
            LeaveOutNamelessEnums();
            _firstUnderHeader = _records.Count;
            _header = header;
            return;
        }

        var isEmpty = row.TrueForAll(cell => cell.Text.Length == 0);
        if (_header is not null && !isEmpty)
            ReadRecord(row, _header);
    }

    /// <summary>Enums without their Name column have the header of keywords. Only the numbers give them away.</summary>
    private void LeaveOutNamelessEnums()
    {
        if (_header?.Kind != SectionKind.Keywords)
            return;

        var values = _records.Skip(_firstUnderHeader).Where(HasOwnValue).ToList();
        var numbers = values.FindAll(IsEnum);
        if (numbers.Count * 2 <= values.Count)
            return;

        _table.Report(
            Cause.BadRow,
            numbers[0].PositionOf(Column.Value),
            "the rows under this header are left out: their values are enums, but the column \"Name\" is missing"
        );
        _records.RemoveRange(_firstUnderHeader, _records.Count - _firstUnderHeader);
    }

    private static bool HasOwnValue(RegistryRecord record) => record[Column.Value] is [not '<', ..];

    private static bool IsEnum(RegistryRecord record)
    {
        var isNumber = RowText.ParseNumber(record[Column.Value]) is not null;
        return isNumber && !record[Column.Syntax].Contains("keyword");
    }

    private void ReadRecord(List<Cell> row, CsvHeader header)
    {
        var record = new RegistryRecord(row[0].Position) { Kind = header.Kind };
        for (var i = 0; i < row.Count; i++)
        {
            var cell = row[i];
            if (i < header.Titles.Length)
            {
                ReadCell(record, header.Titles[i], cell);
            }
            else if (cell.Text.Length > 0)
            {
                _table.Report(
                    Cause.BadRow,
                    cell.Position,
                    $"this row is left out: it has more cells than the header, from {Wording.Quote(cell.Text)} on"
                );
                return;
            }
        }

        _records.Add(record);
    }

    private static void ReadCell(RegistryRecord record, string title, Cell cell)
    {
        if (CsvHeader.ColumnOf(title) is { } column)
            record.Set(column, cell);
        else if (CsvHeader.IsReferenceColumn(title))
            AddReferences(record, cell.Text);
    }

    private static void AddReferences(RegistryRecord record, string text)
    {
        var bracketed = RowText.TakeReferences(ref text);
        var unbracketed = RowText.Reference(text);
        if (unbracketed.Length > 0)
            record.References.Add(new RegistryReference(unbracketed, Address: null));

        foreach (var label in bracketed)
            record.References.Add(new RegistryReference(label, Address: null));
    }
}

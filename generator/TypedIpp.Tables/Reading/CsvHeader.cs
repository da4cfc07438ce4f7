namespace TypedIpp.Tables.Reading;

/// <summary>The header row of one of IANA's CSV files.</summary>
/// <param name="Kind">The part of the registry that has these columns.</param>
/// <param name="Titles">The title of each column, in capitals and with nothing but letters.</param>
internal sealed record CsvHeader(SectionKind Kind, string[] Titles)
{
    private const int FewestColumns = 2;
    private const int MostColumns = 64;
    private const string OperationName = "OPERATIONNAME";

    /// <summary>Returns null if the row is no header of the registry.</summary>
    public static CsvHeader? Parse(List<Cell> row)
    {
        if (row.Count is < FewestColumns or > MostColumns)
            return null;

        var titles = row.Select(TitleOf).ToArray();
        if (KindOf(titles) is not { } kind)
            return null;

        return new CsvHeader(kind, titles);
    }

    public static Column? ColumnOf(string title) =>
        title switch
        {
            "COLLECTION" => Column.Collection,
            "NAME" or OperationName or "STATUSCODENAME" => Column.Name,
            "MEMBERATTRIBUTE" => Column.Member,
            "SUBMEMBERATTRIBUTE" => Column.SubMember,
            "SYNTAX" => Column.Syntax,
            "ATTRIBUTE" => Column.Attribute,
            "VALUE" or "KEYWORDVALUE" => Column.Value,
            "TYPE" => Column.Type,
            _ => null,
        };

    public static bool IsReferenceColumn(string title) => title is "REFERENCE" or "REFERENCES";

    private static string TitleOf(Cell cell)
    {
        var letters = cell.Text.Where(char.IsLetter);
        return string.Concat(letters).ToUpperInvariant();
    }

    private static SectionKind? KindOf(string[] titles)
    {
        var columns = Array.ConvertAll(titles, ColumnOf);
        bool Has(Column column) => columns.Contains(column);

        if (Has(Column.Collection) && Has(Column.Name) && Has(Column.Syntax))
            return SectionKind.Attributes;

        // An enum's value is a number, so it has a name beside it. A keyword is its own name.
        if (Has(Column.Attribute) && Has(Column.Value))
            return Has(Column.Name) ? SectionKind.Enums : SectionKind.Keywords;

        if (titles.Contains(OperationName))
            return SectionKind.Operations;

        if (Has(Column.Value) && Has(Column.Name))
            return SectionKind.StatusCodes;

        return null;
    }
}

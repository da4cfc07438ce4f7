namespace TypedIpp.Tables.Reading;

/// <summary>
/// Reads a table of any supported form. It never throws: whatever goes wrong is among the table's problems.
/// </summary>
internal static class TableReader
{
    public const int LargestTable = 32 * 1024 * 1024;

    private const char ByteOrderMark = '\uFEFF';

    public static Table Read(string file, string text)
    {
        if (text.Length > LargestTable)
            return TooLarge(file);

        if (text.IndexOf('\0') >= 0)
        {
            return Table.Refused(
                new Position(file, 1, 1),
                "the file has NUL characters, so it is binary, or UTF-16 without a byte-order mark; save it as UTF-8"
            );
        }

        text = text.TrimStart(ByteOrderMark);
        if (IanaXmlReader.Recognizes(text))
            return IanaXmlReader.Read(file, text);

        if (IanaCsvReader.FindSeparator(file, text) is { } separator)
            return IanaCsvReader.Read(file, text, separator);

        return TemplateReader.Read(file, text);
    }

    public static Table TooLarge(string file) =>
        Table.Refused(new Position(file, 1, 1), "the table is larger than 32 MiB");
}

namespace TypedIpp.Tables.Reading;

/// <summary>Turns the rows of the Markdown tables in one file into plain lines.</summary>
internal sealed class MarkdownRows
{
    private static readonly string[] EscapedBars = ["&#124;", "\\|"];

    /// <summary>Whether the first cell of a row holds a line number, which is no part of the row.</summary>
    private bool _hasLineNumbers;

    public static bool IsRow(string line)
    {
        var text = line.Trim();
        return text.StartsWith("|", StringComparison.Ordinal) && text.EndsWith("|", StringComparison.Ordinal);
    }

    /// <summary>Overwrites the bars and a leading line number with spaces, so that no column moves.</summary>
    public string ToPlainLine(string row)
    {
        // The first and the last piece are what stands outside the outer bars.
        const int FirstCell = 1;
        var pieces = BlankEscapedBars(row).Split('|');
        var cellCount = pieces.Length - 2;

        if (cellCount > 1 && IsNumber(pieces[FirstCell]))
        {
            // An enum's row starts with a number too. A heading starts with one only where every line does.
            var otherCells = string.Join(" ", pieces.Skip(FirstCell + 1));
            if (IsHeading(otherCells))
                _hasLineNumbers = true;

            if (_hasLineNumbers)
                pieces[FirstCell] = SpacesFor(pieces[FirstCell]);
        }

        return string.Join(" ", pieces);
    }

    private static string BlankEscapedBars(string row)
    {
        foreach (var bar in EscapedBars)
            row = row.Replace(bar, SpacesFor(bar));

        return row;
    }

    private static string SpacesFor(string text) => new(' ', text.Length);

    private static bool IsNumber(string cell)
    {
        var text = cell.Trim();
        return text.Length > 0 && text.All(char.IsDigit);
    }

    private static bool IsHeading(string cells)
    {
        var text = cells.Trim();
        if (text.Length == 0)
            return false;

        return Headings.Recognize(text) is not null || Headings.StartsValuesHeading(text);
    }
}

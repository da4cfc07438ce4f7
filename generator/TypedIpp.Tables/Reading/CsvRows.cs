using System.Text;

namespace TypedIpp.Tables.Reading;

/// <summary>Splits text into rows of cells by RFC 4180, with any separator and any line end.</summary>
internal sealed class CsvRows(string file, string text, char separator)
{
    private const char Quote = '"';

    private int _offset;
    private int _line = 1;
    private int _lineStart;

    /// <summary>Where a quotation mark was opened and never closed.</summary>
    public Position? UnclosedQuote { get; private set; }

    private bool IsAtEnd => _offset >= text.Length;

    private bool IsAtEndOfCell => IsAtEnd || IsAt(separator) || IsAt('\r') || IsAt('\n');

    private Position Here => new(file, _line, _offset - _lineStart + 1);

    /// <summary>Reads the rows, each only when it is asked for.</summary>
    public IEnumerable<List<Cell>> Read()
    {
        while (!IsAtEnd)
            yield return ReadRow();
    }

    private List<Cell> ReadRow()
    {
        var cells = new List<Cell> { ReadCell() };
        while (IsAt(separator))
        {
            _offset++;
            cells.Add(ReadCell());
        }

        // Pass the line end.
        if (!IsAtEnd)
            Take();

        return cells;
    }

    private Cell ReadCell()
    {
        while (IsAt(' '))
            _offset++;

        var start = Here;
        var content = new StringBuilder();
        if (IsAt(Quote))
            ReadQuoted(content);

        while (!IsAtEndOfCell)
            content.Append(Take());

        return Cell.Clean(content.ToString(), start);
    }

    private void ReadQuoted(StringBuilder content)
    {
        var openingQuote = Here;
        _offset++;
        while (!IsAtEnd)
        {
            var character = Take();
            if (character == Quote)
            {
                // A single quotation mark closes the text, and two stand for one.
                if (!IsAt(Quote))
                    return;

                _offset++;
            }

            content.Append(character);
        }

        UnclosedQuote = openingQuote;
    }

    private bool IsAt(char character) => !IsAtEnd && text[_offset] == character;

    /// <summary>Passes one character, or both of a CR LF, and counts the lines.</summary>
    private char Take()
    {
        var character = text[_offset];
        _offset++;
        if (character == '\r' && IsAt('\n'))
            _offset++;

        if (character is '\r' or '\n')
        {
            _line++;
            _lineStart = _offset;
        }

        return character;
    }
}

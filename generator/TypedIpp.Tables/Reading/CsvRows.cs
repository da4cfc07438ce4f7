using System.Text;

namespace TypedIpp.Tables.Reading;

internal sealed record Cell(string Text, Position Position);

/// <summary>Splits text into rows of cells by RFC 4180, with any separator and any line end.</summary>
internal sealed class CsvRows(string file, string text, char separator)
{
    private int _offset;
    private int _line = 1;
    private int _lineStart;

    /// <summary>Where a quotation mark was opened and never closed.</summary>
    public Position? UnclosedQuote { get; private set; }

    /// <summary>The next row, or null at the end.</summary>
    public List<Cell>? Next()
    {
        if (_offset >= text.Length)
            return null;

        var cells = new List<Cell> { ReadCell() };
        while (_offset < text.Length && text[_offset] == separator)
        {
            _offset++;
            cells.Add(ReadCell());
        }

        if (_offset < text.Length)
            Take();
        return cells;
    }

    private Cell ReadCell()
    {
        while (_offset < text.Length && text[_offset] == ' ')
            _offset++;

        var position = new Position(file, _line, _offset - _lineStart + 1);
        var cell = new StringBuilder();
        var isQuoted = _offset < text.Length && text[_offset] == '"';
        _offset += isQuoted ? 1 : 0;
        while (
            _offset < text.Length && (isQuoted || (text[_offset] != separator && text[_offset] is not ('\r' or '\n')))
        )
        {
            var character = Take();
            if (character != '"' || !isQuoted)
                cell.Append(character);
            else if (_offset < text.Length && text[_offset] == '"')
                cell.Append(Take());
            else
                isQuoted = false;
        }

        UnclosedQuote ??= isQuoted ? position : null;
        return new Cell(RowText.Squeeze(RowText.Plain(cell.ToString())), position);
    }

    private char Take()
    {
        var character = text[_offset++];
        if (character == '\r' && _offset < text.Length && text[_offset] == '\n')
            _offset++;
        if (character is '\r' or '\n')
            (_line, _lineStart) = (_line + 1, _offset);
        return character;
    }
}

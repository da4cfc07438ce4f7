using System.Text;
using TypedIpp.Core.Text;

namespace TypedIpp.Core.Profiles;

/// <summary>Splits ATTR text into tokens.</summary>
internal sealed class ProfileTokens(string text)
{
    private const char ByteOrderMark = '\uFEFF';
    private const int DigitsInUnicodeEscape = 4;

    private int _position;
    private int _line = 1;
    private int _lineStart;
    private Token? _next;

    private bool IsAtEnd => _position == text.Length;

    private char Current => text[_position];

    private int Column => _position - _lineStart + 1;

    /// <summary>The next token, or null at the end.</summary>
    public Token? Peek() => _next ??= ReadToken();

    public bool NextIs(string word) => Peek() is { } next && next.Is(word);

    /// <summary>Passes over the token that <see cref="Peek"/> or <see cref="NextIs"/> has just seen.</summary>
    public void Skip() => _next = null;

    /// <summary>Takes the next token. If the text ends instead, the message says what was expected.</summary>
    public Token Take(string expected)
    {
        var token = Peek();
        if (token is null)
            throw new ProfileException($"the text ends where {expected} should be", _line, Column);

        Skip();
        return token;
    }

    private static bool IsPunctuation(char character) => character is '{' or '}' or ',';

    private static bool IsBlank(char character) => char.IsWhiteSpace(character) || character == ByteOrderMark;

    private Token? ReadToken()
    {
        SkipBlanksAndComments();
        if (IsAtEnd)
            return null;

        var line = _line;
        var column = Column;
        if (Current is '"' or '\'')
        {
            var content = ReadQuoted();
            return new Token(content, IsQuoted: true, line, column);
        }

        var word = ReadWordOrPunctuation();
        return new Token(word, IsQuoted: false, line, column);
    }

    private void SkipBlanksAndComments()
    {
        while (!IsAtEnd)
        {
            if (Current == '#')
                SkipRestOfLine();
            else if (IsBlank(Current))
                ReadCharacter();
            else
                return;
        }
    }

    private void SkipRestOfLine()
    {
        while (!IsAtEnd && Current is not ('\n' or '\r'))
            _position++;
    }

    private string ReadWordOrPunctuation()
    {
        var start = _position;
        var first = ReadCharacter();
        if (IsPunctuation(first))
            return first.ToString();

        while (!IsAtEnd && !IsBlank(Current) && !IsPunctuation(Current))
            _position++;

        return text.Substring(start, _position - start);
    }

    private string ReadQuoted()
    {
        var line = _line;
        var column = Column;
        var quote = ReadCharacter();
        var content = new StringBuilder();
        while (!IsAtEnd)
        {
            var character = ReadCharacter();
            if (character == quote)
                return content.ToString();

            if (character == '\\' && !IsAtEnd)
                character = ReadEscape();

            content.Append(character);
        }

        throw new ProfileException("this quotation mark is never closed", line, column);
    }

    /// <summary>Reads what follows a backslash. A character that starts no escape stands for itself.</summary>
    private char ReadEscape()
    {
        var letter = ReadCharacter();
        if (letter == 'u' && PeekCharacterCode() is { } code)
        {
            _position += DigitsInUnicodeEscape;
            return (char)code;
        }

        return letter switch
        {
            'n' => '\n',
            'r' => '\r',
            't' => '\t',
            _ => letter,
        };
    }

    private int? PeekCharacterCode()
    {
        if (_position + DigitsInUnicodeEscape > text.Length)
            return null;

        var digits = text.Substring(_position, DigitsInUnicodeEscape);
        return Integers.ParseHexOrNull(digits);
    }

    private char ReadCharacter()
    {
        var character = Current;
        _position++;
        if (character == '\n')
        {
            _line++;
            _lineStart = _position;
        }

        return character;
    }
}

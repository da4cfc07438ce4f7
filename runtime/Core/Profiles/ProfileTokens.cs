using System.Globalization;
using System.Text;
using TypedIpp.Core.Evaluation;

namespace TypedIpp.Core.Profiles;

/// <summary>A fault in ATTR text. Lines and columns count from 1.</summary>
internal sealed class ProfileException(string problem, int line, int column)
    : FormatException(FormattableString.Invariant($"Line {line}, column {column}: {problem}."))
{
    public string Problem => problem;

    public int Line => line;

    public int Column => column;
}

/// <summary>A word, a quoted string or one of <c>{ } ,</c>.</summary>
internal sealed record Token(string Text, bool IsQuoted, int Line, int Column)
{
    public bool Is(string word) => !IsQuoted && Text.Equals(word, StringComparison.OrdinalIgnoreCase);

    public ProfileException Fault(string problem) => new(problem, Line, Column);
}

/// <summary>Splits ATTR text into tokens.</summary>
internal sealed class ProfileTokens(string text)
{
    private int _position;
    private int _line = 1;
    private int _lineStart;
    private Token? _next;

    /// <summary>The next token, or null at the end.</summary>
    public Token? Peek() => _next ??= Read();

    public Token Take(string expected)
    {
        var token = Peek()
            ?? throw new ProfileException(
                $"the text ends where {expected} should be",
                _line,
                _position - _lineStart + 1
            );
        _next = null;
        return token;
    }

    public bool TryTake(string word) => Peek()?.Is(word) == true && Take(word) is not null;

    private static bool IsSign(char character) => character is '{' or '}' or ',';

    private static bool IsBlank(char character) => char.IsWhiteSpace(character) || character == '\uFEFF';

    private Token? Read()
    {
        for (
            var isComment = false;
            _position < text.Length && (isComment || IsBlank(text[_position]) || text[_position] == '#');

        )
        {
            isComment = Advance() is not ('\n' or '\r') and var passed && (isComment || passed == '#');
        }

        if (_position == text.Length)
            return null;

        var start = _position;
        var token = new Token("", text[start] is '"' or '\'', _line, start - _lineStart + 1);
        var first = Advance();
        if (token.IsQuoted)
            return token with { Text = ReadQuoted(first, token) };

        while (!IsSign(first) && _position < text.Length && !IsBlank(text[_position]) && !IsSign(text[_position]))
            _position++;
        return token with { Text = text.Substring(start, _position - start) };
    }

    private string ReadQuoted(char quote, Token start)
    {
        var content = new StringBuilder();
        while (_position < text.Length)
        {
            var character = Advance();
            if (character == quote)
                return content.ToString();
            content.Append(character == '\\' && _position < text.Length ? ReadEscape() : character);
        }

        throw start.Fault("this quotation mark is never closed");
    }

    private char ReadEscape()
    {
        var letter = Advance();
        if (
            letter == 'u'
            && _position + 4 <= text.Length
            && int.TryParse(
                text.Substring(_position, 4),
                NumberStyles.AllowHexSpecifier,
                CultureInfo.InvariantCulture,
                out var code
            )
        )
        {
            _position += 4;
            return (char)code;
        }

        return "nrt".IndexOf(letter) is >= 0 and var index ? "\n\r\t"[index] : letter;
    }

    private char Advance()
    {
        if (text[_position] == '\n')
            (_line, _lineStart) = (_line + 1, _position + 1);
        return text[_position++];
    }
}

using TypedIpp.Core.Text;

namespace TypedIpp.Core.Protocol;

/// <summary>
/// Reads the syntax notation of RFC 8011 §5.1. Grouping brackets carry no meaning, so a set within a set is one set.
/// Each <c>Read</c> method returns the fault that it met, or null.
/// </summary>
internal sealed class SyntaxParser
{
    private readonly string _text;
    private readonly List<Alternative> _alternatives = [];
    private bool _isSet;
    private int _position;

    private SyntaxParser(string text) => _text = text;

    public static Syntax? Parse(string text, out ParseFault? fault)
    {
        var parser = new SyntaxParser(text);
        fault = parser.ReadAll();
        if (fault is not null)
            return null;

        return new Syntax(parser._isSet, parser._alternatives);
    }

    private static bool IsSeparator(char character) => character is ' ' or '\t' or '(' or ')' or ']' or '|' or '\'';

    private static bool IsWordCharacter(char character) => char.IsLetterOrDigit(character) || character == '-';

    /// <summary>Applies <c>max</c> or <c>min:max</c> to a syntax. Returns null if the text is neither.</summary>
    private static Alternative? ParseLimits(string limits, Alternative widest)
    {
        var bounds = limits.Split(':');
        if (bounds.Length > 2)
            return null;

        int? min = widest.Min;
        if (bounds.Length == 2)
            min = ParseBound(bounds[0], widest);

        var max = ParseBound(bounds[bounds.Length - 1], widest);
        if (min is null || max is null)
            return null;

        return new Alternative(widest.Kind, min.Value, max.Value);
    }

    private static int? ParseBound(string text, Alternative widest)
    {
        var bound = text.Trim().ToUpperInvariant();
        return bound switch
        {
            "MIN" => widest.Min,
            "MAX" => widest.Max,
            _ => Integers.ParseOrNull(bound),
        };
    }

    private ParseFault? ReadAll()
    {
        while (_position < _text.Length)
        {
            if (IsSeparator(_text[_position]))
            {
                _position++;
                continue;
            }

            var fault = ReadWord();
            if (fault is not null)
                return fault;
        }

        if (_alternatives.TrueForAll(alternative => alternative.Kind.IsOutOfBand()))
            return new ParseFault("no syntax is given", 0);

        return null;
    }

    private ParseFault? ReadWord()
    {
        var start = _position;
        var word = TakeWord();
        switch (word.ToUpperInvariant())
        {
            case "1SETOF":
                _isSet = true;
                return null;

            // These say how new values are registered, and not what a value looks like.
            case "TYPE1"
            or "TYPE2"
            or "TYPE3":
                return null;
        }

        // The two encodings of text and of name are one syntax (RFC 8011 §5.1.2, §5.1.3).
        var spelling = word.Replace("WithLanguage", "").Replace("WithoutLanguage", "");
        var kind = Kinds.Parse(spelling);
        if (kind == Kind.None)
            return new ParseFault(Kinds.NotASyntax(word), start);

        return ReadAlternative(kind);
    }

    /// <summary>Takes a word. A stray character counts as a word of its own, so that a message can quote it.</summary>
    private string TakeWord()
    {
        var start = _position;
        while (_position < _text.Length && IsWordCharacter(_text[_position]))
            _position++;

        if (_position == start)
            _position++;

        return _text.Substring(start, _position - start);
    }

    /// <summary>Adds a syntax whose name has just been read, with the limits that follow the name.</summary>
    private ParseFault? ReadAlternative(Kind kind)
    {
        var widest = Alternative.Unbounded(kind);
        var takesLimits = kind is Kind.Integer or Kind.RangeOfInteger || kind.HasLength();
        SkipSpaces();
        if (!takesLimits || !IsAt('('))
        {
            _alternatives.Add(widest);
            return null;
        }

        _position++;
        var start = _position;
        var limits = TakeUpTo(')');
        if (ParseLimits(limits, widest) is not { } limited)
        {
            var message = $"{Wording.Quote(limits)} is not a limit; write it like (255), (0:100) or (1:MAX)";
            return new ParseFault(message, start);
        }

        if (limited.Min > limited.Max || limited.Max == int.MinValue)
            return new ParseFault($"the limits {Wording.Quote(limits)} leave no usable value", start);

        _alternatives.Add(limited);
        return null;
    }

    private bool IsAt(char character) => _position < _text.Length && _text[_position] == character;

    private void SkipSpaces()
    {
        while (IsAt(' '))
            _position++;
    }

    /// <summary>Takes the text before a character, or all that is left if the character does not come.</summary>
    private string TakeUpTo(char end)
    {
        var start = _position;
        while (_position < _text.Length && !IsAt(end))
            _position++;

        return _text.Substring(start, _position - start);
    }
}

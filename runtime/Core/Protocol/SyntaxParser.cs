using System.Globalization;
using TypedIpp.Core.Text;

namespace TypedIpp.Core.Protocol;

/// <summary>Reads the syntax notation of RFC 8011 §5.1. Grouping brackets carry no meaning, so nested sets flatten.</summary>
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
        return fault is null ? new Syntax(parser._isSet, parser._alternatives) : null;
    }

    private ParseFault? ReadAll()
    {
        while (_position < _text.Length)
        {
            if (_text[_position] is ' ' or '\t' or '(' or ')' or ']' or '|' or '\'')
                _position++;
            else if (ReadWord() is { } fault)
                return fault;
        }

        return _alternatives.Exists(alternative => !alternative.Kind.IsOutOfBand())
            ? null
            : new("no syntax is given", 0);
    }

    private ParseFault? ReadWord()
    {
        var start = _position;
        while (_position < _text.Length && (char.IsLetterOrDigit(_text[_position]) || _text[_position] == '-'))
            _position++;
        var word = _text.Substring(start, Math.Max(1, _position - start));

        switch (word.ToUpperInvariant())
        {
            case "1SETOF":
                _isSet = true;
                return null;
            case "TYPE1" or "TYPE2" or "TYPE3":
                return null;
        }

        // The two encodings of text and of name are one syntax (RFC 8011 §5.1.2, §5.1.3).
        var kind = Kinds.Parse(word.Replace("WithLanguage", "").Replace("WithoutLanguage", ""));
        if (kind == Kind.None)
            return new($"{Wording.Quote(word)} is not a syntax{Spelling.Hint(word, Kinds.Spellings)}", start);

        var alternative = Alternative.Unbounded(kind);
        if (
            (kind is Kind.Integer or Kind.RangeOfInteger || kind.MaxOctets() > 0)
            && ReadLimits(ref alternative) is { } fault
        )
        {
            return fault;
        }

        _alternatives.Add(alternative);
        return null;
    }

    private ParseFault? ReadLimits(ref Alternative alternative)
    {
        var open = _position;
        while (open < _text.Length && _text[open] == ' ')
            open++;
        if (open == _text.Length || _text[open] != '(')
            return null;

        var close = _text.IndexOf(')', open);
        _position = close < 0 ? _text.Length : close;
        var limits = _text.Substring(open + 1, _position - open - 1);
        var bounds = limits.Split(':');
        var min = bounds.Length == 2 ? ReadBound(bounds[0], alternative) : alternative.Min;
        var max = bounds.Length <= 2 ? ReadBound(bounds[bounds.Length - 1], alternative) : null;
        if (min is null || max is null)
            return new($"{Wording.Quote(limits)} is not a limit; write it like (255), (0:100) or (1:MAX)", open + 1);
        if (min > max || max == int.MinValue)
            return new($"the limits {Wording.Quote(limits)} leave no usable value", open + 1);

        alternative = new(alternative.Kind, min.Value, max.Value);
        return null;
    }

    private static int? ReadBound(string text, Alternative widest) =>
        text.Trim().ToUpperInvariant() switch
        {
            "MIN" => widest.Min,
            "MAX" => widest.Max,
            var digits => int.TryParse(
                digits,
                NumberStyles.AllowLeadingSign,
                CultureInfo.InvariantCulture,
                out var bound
            )
                ? bound
                : null,
        };
}

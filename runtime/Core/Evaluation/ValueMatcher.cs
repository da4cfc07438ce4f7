using TypedIpp.Core.Protocol;
using TypedIpp.Core.Rules;
using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;

namespace TypedIpp.Core.Evaluation;

/// <summary>Decides whether one value has the syntax, or fits one of the patterns, that a term asks for.</summary>
internal static class ValueMatcher
{
    private const char Wildcard = '*';
    private const string IntervalMark = "..";

    public static Truth Meets(Term term, KnownValue value, Field? field)
    {
        if (term.Syntax != Kind.None)
            return HasSyntax(value, term.Syntax);

        if (value.Kind.IsOutOfBand() || value.Kind == Kind.Collection)
            return Truth.No;
        if (value.Text is null && value.Lower is null)
            return Truth.Maybe;

        return Truths.Of(FitsAny(term, value.Kind, value.Text, value.Lower, field));
    }

    /// <summary>Whether a text, or else a number, fits one of the term's patterns.</summary>
    public static bool FitsAny(Term term, Kind kind, string? text, int? number, Field? field)
    {
        foreach (var pattern in term.Values)
        {
            if (Fits(pattern, kind, text, number, field))
                return true;
        }

        return false;
    }

    private static Truth HasSyntax(KnownValue value, Kind syntax)
    {
        if (value.Kind == Kind.None)
            return Truth.Maybe;

        return Truths.Of(value.Kind == syntax);
    }

    private static bool Fits(string pattern, Kind kind, string? text, int? number, Field? field)
    {
        if (kind == Kind.MimeMediaType && text is not null && MediaTypes.AreSame(pattern, text))
            return true;
        if (text is not null)
            return FitsText(pattern, text, ComparisonFor(kind));

        if (kind == Kind.Boolean)
            return pattern == ValuePhrases.ShowBoolean(number);

        var namedEnum = field?.Values?.Find(pattern);
        if (namedEnum is not null)
            return namedEnum.Number == number;

        return number is { } known && FitsNumber(pattern, known);
    }

    private static StringComparison ComparisonFor(Kind kind)
    {
        if (kind is Kind.MimeMediaType or Kind.Charset)
            return StringComparison.OrdinalIgnoreCase;

        return StringComparison.Ordinal;
    }

    /// <summary>The pattern is <c>text</c>, <c>*suffix</c> or <c>prefix*</c>.</summary>
    private static bool FitsText(string pattern, string text, StringComparison comparison)
    {
        var length = pattern.Length - 1;
        if (pattern[0] == Wildcard)
        {
            var start = text.Length - length;
            return start >= 0 && string.Compare(text, start, pattern, 1, length, comparison) == 0;
        }

        if (pattern[length] == Wildcard)
            return string.Compare(text, 0, pattern, 0, length, comparison) == 0;

        return text.Equals(pattern, comparison);
    }

    /// <summary>The pattern is <c>7</c> or <c>1..254</c>. No number fits any other pattern.</summary>
    private static bool FitsNumber(string pattern, int number)
    {
        var mark = pattern.IndexOf(IntervalMark, StringComparison.Ordinal);
        if (mark < 0)
            return number == Integers.ParseOrNull(pattern);

        var low = Integers.ParseOrNull(pattern.Substring(0, mark));
        var high = Integers.ParseOrNull(pattern.Substring(mark + IntervalMark.Length));
        return number >= low && number <= high;
    }
}

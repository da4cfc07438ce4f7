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

        foreach (var pattern in term.Values)
        {
            if (Fits(pattern, value, field))
                return Truth.Yes;
        }

        return Truth.No;
    }

    private static Truth HasSyntax(KnownValue value, Kind syntax)
    {
        if (value.Kind == Kind.None)
            return Truth.Maybe;

        return Truths.Of(value.Kind == syntax);
    }

    private static bool Fits(string pattern, KnownValue value, Field? field)
    {
        if (value is { Kind: Kind.MimeMediaType, Text: { } mediaType } && MediaTypes.AreSame(pattern, mediaType))
            return true;
        if (value.Text is not null)
            return FitsText(pattern, value.Text, ComparisonFor(value.Kind));

        if (value.Kind == Kind.Boolean)
            return pattern == ValuePhrases.ShowBoolean(value);

        var namedEnum = field?.Values?.Find(pattern);
        if (namedEnum is not null)
            return namedEnum.Number == value.Lower;

        return value.Lower is { } number && FitsNumber(pattern, number);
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
        if (pattern[0] == Wildcard)
        {
            var suffix = pattern.Substring(1);
            return text.EndsWith(suffix, comparison);
        }

        if (pattern[pattern.Length - 1] == Wildcard)
        {
            var prefix = pattern.Substring(0, pattern.Length - 1);
            return text.StartsWith(prefix, comparison);
        }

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

using System.Globalization;
using TypedIpp.Core.Protocol;

namespace TypedIpp.Tables.Reading;

/// <summary>The notations that all forms of table share: words, references and numbers.</summary>
internal static class RowText
{
    private const int LongestWord = 255;
    private const string HexPrefix = "0x";

    /// <summary>Undoes what word processors do to spaces, quotes and hyphens. No column moves.</summary>
    public static string UndoTypography(string text)
    {
        char[]? plain = null;
        for (var i = 0; i < text.Length; i++)
        {
            var character = text[i];
            if (IsVisibleAscii(character) || IsBlank(character))
                continue;

            plain ??= text.ToCharArray();
            plain[i] = UndoTypography(character);
        }

        return plain is null ? text : new string(plain);
    }

    /// <summary>Trims, and makes each run of spaces and tabs one space.</summary>
    public static string CollapseSpaces(string text)
    {
        text = text.Trim();
        if (text.IndexOf('\t') < 0 && !text.Contains("  "))
            return text;

        var words = text.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
        return string.Join(" ", words);
    }

    /// <summary>Counts the words of a text whose spaces are collapsed.</summary>
    public static int CountWords(string text) => text.Count(character => character == ' ') + 1;

    public static string FirstWord(string text) => text.Split(' ')[0];

    /// <summary>Cuts the <c>[RFC8011] [PWG5100.7 6.1]</c> off the end of a row, and returns them.</summary>
    public static EquatableArray<string> TakeReferences(ref string text)
    {
        var references = new List<string>();
        var end = text.TrimEnd().Length;
        while (FindReferenceBefore(text, end) is { } open)
        {
            var close = end - 1;
            var reference = Reference(Between(text, open, close));
            if (reference.Length > 0)
                references.Add(reference);

            end = open;
            while (end > 0 && IsBlank(text[end - 1]))
                end--;
        }

        text = text.Substring(0, end);
        references.Reverse();
        return references.ToEquatable();
    }

    /// <summary>
    /// Gives a reference its one spelling: the document, then a space and the section.
    /// So "PWG 5101.1" becomes "PWG5101.1", and "RFC 8011, Section 5.2" becomes "RFC8011 5.2".
    /// </summary>
    public static string Reference(string text)
    {
        var words = text.Split([' ', '\t', ',', '§', '[', ']'], StringSplitOptions.RemoveEmptyEntries).ToList();
        words.RemoveAll(word => word.Equals("section", StringComparison.OrdinalIgnoreCase));
        if (StartsWithSeriesAndNumber(words))
        {
            words[0] += words[1];
            words.RemoveAt(1);
        }

        return string.Join(" ", words);
    }

    /// <summary>An edition is one word, such as a date. Returns null for any other text.</summary>
    public static string? Edition(string text)
    {
        var word = text.Trim();
        return IsWord(word) ? word : null;
    }

    /// <summary>Reads <c>14</c> or <c>0x000E</c>.</summary>
    public static int? ParseNumber(string text)
    {
        var style = NumberStyles.None;
        if (text.StartsWith(HexPrefix, StringComparison.OrdinalIgnoreCase))
        {
            style = NumberStyles.AllowHexSpecifier;
            text = text.Substring(HexPrefix.Length);
        }

        if (!int.TryParse(text, style, CultureInfo.InvariantCulture, out var number))
            return null;

        // Hexadecimal numbers from 0x80000000 on are parsed as negative.
        return number >= 0 ? number : null;
    }

    /// <summary>Whether a row only keeps a number free, and so registers nothing.</summary>
    public static bool IsPlaceholder(string name)
    {
        var firstWord = name.Split(' ', ';')[0];
        return firstWord is "Reserved" or "Unassigned";
    }

    public static bool IsWebAddress(string text)
    {
        var hasScheme =
            text.StartsWith("https://", StringComparison.Ordinal)
            || text.StartsWith("http://", StringComparison.Ordinal);
        return hasScheme && text.All(IsVisibleAscii);
    }

    /// <summary>
    /// Whether text can be a name or a keyword: it is visible ASCII, has a letter or digit, and has none of the
    /// signs that the text format itself uses, nor Markdown's around it.
    /// </summary>
    public static bool IsWord(string text)
    {
        var hasLetterOrDigit = false;
        foreach (var character in text)
        {
            if (!IsVisibleAscii(character) || IsSignOfFormat(character))
                return false;

            hasLetterOrDigit |= char.IsLetterOrDigit(character);
        }

        return hasLetterOrDigit && text.Length <= LongestWord && !HasMarkup(text);
    }

    /// <summary>Whether IPP allows the name, and it is more than punctuation.</summary>
    public static bool IsAttributeName(string text) => Grammar.IsAttributeName(text) && IsWord(text);

    public static bool IsBlank(char character) => character is ' ' or '\t';

    /// <summary>Whether a word stands between signs of emphasis or quotation, as <c>**fast**</c> does.</summary>
    private static bool HasMarkup(string word) =>
        word is [('*' or '_' or '`' or '~' or '\'') and var first, .., var last] && first == last;

    private static bool IsVisibleAscii(char character) => character is > ' ' and <= '~';

    private static bool IsSignOfFormat(char character) =>
        character is '(' or ')' or '[' or ']' or '<' or '>' or '"' or '#' or ',' or '|';

    private static char UndoTypography(char character)
    {
        if (char.IsWhiteSpace(character))
            return ' ';

        return character switch
        {
            '\u201C' or '\u201D' or '\u201E' => '"', // Curly double quotes
            '\u2018' or '\u2019' => '\'', // Curly single quotes
            '\u2010' or '\u2011' or '\u2013' or '\u2212' => '-', // Hyphens, the en dash and the minus sign
            '\u200B' or '\uFEFF' => ' ', // Spaces without width
            _ => character,
        };
    }

    /// <summary>The index of the "[" whose "]" stands just before <paramref name="end"/>, or null.</summary>
    private static int? FindReferenceBefore(string text, int end)
    {
        var close = end - 1;
        if (close < 0 || text[close] != ']')
            return null;

        var open = text.LastIndexOf('[', close);
        var isPair = open >= 0 && text.IndexOf(']', open) == close;
        return isPair ? open : null;
    }

    private static string Between(string text, int open, int close) => text.Substring(open + 1, close - open - 1);

    private static bool StartsWithSeriesAndNumber(List<string> words)
    {
        if (words is not [var series, var number, ..])
            return false;

        var startsWithDigit = number[0] is >= '0' and <= '9';
        return startsWithDigit && series is "PWG" or "RFC" or "STD";
    }
}

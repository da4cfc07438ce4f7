using System.Globalization;
using System.Text;

namespace TypedIpp.Tables.Reading;

/// <summary>The notations that all forms of table share: marks, references and numbers.</summary>
internal static class RowText
{
    private static readonly (Marks Mark, string Text)[] MarkTexts =
    [
        (Marks.Deprecated, "(deprecated)"),
        (Marks.Obsolete, "(obsolete)"),
        (Marks.UnderReview, "(under review)"),
        (Marks.Extension, "(extension)"),
    ];

    /// <summary>Undoes what word processors do to spaces, quotes and hyphens, and keeps every column where it was.</summary>
    public static string Plain(string text)
    {
        char[]? plain = null;
        for (var i = 0; i < text.Length; i++)
        {
            if (text[i] is >= ' ' and <= '~' or '\t')
                continue;

            plain ??= text.ToCharArray();
            plain[i] = text[i] switch
            {
                '\u201C' or '\u201D' or '\u201E' => '"',
                '\u2018' or '\u2019' => '\'',
                '\u2010' or '\u2011' or '\u2013' or '\u2212' => '-',
                '\u200B' or '\uFEFF' => ' ',
                var other => char.IsWhiteSpace(other) ? ' ' : other,
            };
        }

        return plain is null ? text : new string(plain);
    }

    /// <summary>Trims, and makes each run of blanks one space.</summary>
    public static string Squeeze(string text)
    {
        text = text.Trim();
        return text.IndexOf('\t') < 0 && text.IndexOf("  ", StringComparison.Ordinal) < 0
            ? text
            : string.Join(" ", text.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries));
    }

    /// <summary>Blanks out <c>(deprecated)</c> and its kin.</summary>
    public static Marks TakeMarks(ref string text)
    {
        var marks = Marks.None;
        if (text.IndexOf('(') < 0)
            return marks;

        foreach (var (mark, spelling) in MarkTexts)
        {
            StringBuilder? rest = null;
            for (
                var at = 0;
                (at = text.IndexOf(spelling, at, StringComparison.OrdinalIgnoreCase)) >= 0;
                at += spelling.Length
            )
            {
                rest ??= new StringBuilder(text);
                for (var i = 0; i < spelling.Length; i++)
                    rest[at + i] = ' ';
                marks |= mark;
            }

            text = rest?.ToString() ?? text;
        }

        return marks;
    }

    public static string Spell(Marks marks) =>
        string.Concat(MarkTexts.Where(entry => marks.HasFlag(entry.Mark)).Select(entry => entry.Text));

    /// <summary>Cuts the <c>[RFC8011] [PWG5100.7 6.1]</c> off the end of a row.</summary>
    public static EquatableArray<string> TakeReferences(ref string text)
    {
        var references = new List<string>();
        var end = text.TrimEnd().Length;
        while (
            end > 0
            && text[end - 1] == ']'
            && text.LastIndexOf('[', end - 1) is >= 0 and var open
            && text.IndexOf(']', open) == end - 1
        )
        {
            if (Reference(text.Substring(open + 1, end - open - 2)) is { Length: > 0 } reference)
                references.Add(reference);
            for (end = open; end > 0 && text[end - 1] is ' ' or '\t'; )
                end--;
        }

        text = text.Substring(0, end);
        references.Reverse();
        return references.ToEquatable();
    }

    /// <summary>One spelling for "PWG 5101.1", "RFC 8011, Section 5.2" and their like: the document, then a space and the section.</summary>
    public static string Reference(string text)
    {
        var words = text.Split([' ', '\t', ',', '§', '[', ']'], StringSplitOptions.RemoveEmptyEntries)
            .Where(word => !word.Equals("section", StringComparison.OrdinalIgnoreCase))
            .ToList();
        if (words is ["PWG" or "RFC" or "STD", [>= '0' and <= '9', ..], ..])
        {
            words[0] += words[1];
            words.RemoveAt(1);
        }

        return string.Join(" ", words);
    }

    /// <summary>Reads <c>14</c> or <c>0x000E</c>.</summary>
    public static int? ParseNumber(string text)
    {
        var isHex = text.StartsWith("0x", StringComparison.OrdinalIgnoreCase);
        return
            int.TryParse(
                isHex ? text.Substring(2) : text,
                isHex ? NumberStyles.AllowHexSpecifier : NumberStyles.None,
                CultureInfo.InvariantCulture,
                out var number
            )
            && number >= 0
            ? number
            : null;
    }

    /// <summary>Whether a row only holds a number free, and so registers nothing.</summary>
    public static bool IsPlaceholder(string name) => name.Split(' ', ';')[0] is "Reserved" or "Unassigned";

    public static bool IsWebAddress(string text) =>
        (text.StartsWith("https://", StringComparison.Ordinal) || text.StartsWith("http://", StringComparison.Ordinal))
        && text.All(character => character is > ' ' and <= '~');

    /// <summary>Whether text can be a name or a keyword: visible ASCII, with a letter or digit, and none of the table's own signs.</summary>
    public static bool IsWord(string text)
    {
        var hasLetterOrDigit = false;
        foreach (var character in text)
        {
            if (character is <= ' ' or > '~' or '(' or ')' or '[' or ']' or '<' or '>' or '"' or '#' or ',' or '|')
                return false;
            hasLetterOrDigit |= char.IsLetterOrDigit(character);
        }

        return hasLetterOrDigit && text.Length <= 255;
    }
}

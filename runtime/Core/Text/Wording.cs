using System.Globalization;
using System.Text;

namespace TypedIpp.Core.Text;

/// <summary>Puts text from tables, printers and users into messages.</summary>
internal static class Wording
{
    private const int LongestQuotation = 80;

    /// <summary>The length of "PWG", "RFC" and "STD".</summary>
    private const int SeriesLength = 3;

    public static string Quote(string text)
    {
        if (text.Length > LongestQuotation)
            text = text.Substring(0, LongestQuotation) + "...";

        return $"\"{Printable(text)}\"";
    }

    /// <summary>Joins items as a sentence does: <c>a, b or c</c>.</summary>
    public static string List(IEnumerable<string> items, string conjunction)
    {
        var all = items.ToArray();
        if (all.Length < 2)
            return string.Concat(all);

        var last = all.Length - 1;
        var allButLast = string.Join(", ", all, 0, last);
        return $"{allButLast} {conjunction} {all[last]}";
    }

    public static string Number(long number) => number.ToString(CultureInfo.InvariantCulture);

    /// <summary>
    /// Spells out the characters that could break a line, steer a terminal or reorder the text around them.
    /// </summary>
    public static string Printable(string text)
    {
        if (IsPlainlySafe(text))
            return text;

        var printable = new StringBuilder(text.Length + 8);
        for (var i = 0; i < text.Length; i++)
        {
            if (char.IsSurrogatePair(text, i))
            {
                printable.Append(text, i, 2);
                i++;
            }
            else if (MayBeUnsafe(text[i]))
            {
                int code = text[i];
                printable.Append("\\u");
                printable.Append(code.ToString("X4", CultureInfo.InvariantCulture));
            }
            else
            {
                printable.Append(text[i]);
            }
        }

        return printable.ToString();
    }

    /// <summary>Turns a table's <c>PWG5100.7 6.3.1</c> into <c>PWG 5100.7 §6.3.1</c>.</summary>
    public static string Citation(string reference)
    {
        var space = reference.IndexOf(' ');
        if (space < 0)
            return Printable(DocumentTitle(reference));

        var document = DocumentTitle(reference.Substring(0, space));
        var section = reference.Substring(space + 1).TrimStart('§', ' ');
        return Printable($"{document} §{section}");
    }

    /// <summary>Turns <c>RFC8011</c> into <c>RFC 8011</c>.</summary>
    private static string DocumentTitle(string label)
    {
        var hasNumber = label.Length > SeriesLength && char.IsDigit(label[SeriesLength]);
        if (!hasNumber)
            return label;

        var series = label.Substring(0, SeriesLength);
        if (series is "PWG" or "RFC" or "STD")
            return label.Insert(SeriesLength, " ");

        return label;
    }

    private static bool IsPlainlySafe(string text)
    {
        foreach (var character in text)
        {
            if (MayBeUnsafe(character))
                return false;
        }

        return true;
    }

    private static bool MayBeUnsafe(char character)
    {
        if (Characters.IsPrintable(character))
            return false;

        // Unicode reserves U+FFFE and U+FFFF, and XML forbids them.
        if (character >= '\uFFFE')
            return true;

        return char.GetUnicodeCategory(character)
            is UnicodeCategory.Control
                or UnicodeCategory.Format
                or UnicodeCategory.LineSeparator
                or UnicodeCategory.ParagraphSeparator
                or UnicodeCategory.Surrogate;
    }
}

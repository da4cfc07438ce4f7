using System.Globalization;
using System.Text;

namespace TypedIpp.Core.Text;

/// <summary>Puts other people's text into messages.</summary>
internal static class Wording
{
    private const int LongestQuotation = 80;

    public static string Quote(string text) =>
        $"\"{Printable(text.Length > LongestQuotation ? text.Substring(0, LongestQuotation) + "..." : text)}\"";

    public static string List(IEnumerable<string> items, string conjunction)
    {
        var all = items.ToArray();
        return all.Length < 2
            ? string.Concat(all)
            : $"{string.Join(", ", all, 0, all.Length - 1)} {conjunction} {all[all.Length - 1]}";
    }

    public static string Number(long number) => number.ToString(CultureInfo.InvariantCulture);

    /// <summary>Spells out the characters that could break a line, steer a terminal or reorder the text around them.</summary>
    public static string Printable(string text)
    {
        var safe = 0;
        while (safe < text.Length && !MayBeUnsafe(text[safe]))
            safe++;
        if (safe == text.Length)
            return text;

        var printable = new StringBuilder(text.Length + 8);
        for (var i = 0; i < text.Length; i++)
        {
            if (char.IsSurrogatePair(text, i))
                printable.Append(text, i++, 2);
            else if (MayBeUnsafe(text[i]))
                printable.Append("\\u").Append(((int)text[i]).ToString("X4", CultureInfo.InvariantCulture));
            else
                printable.Append(text[i]);
        }

        return printable.ToString();
    }

    /// <summary>Turns a table's <c>PWG5100.7 6.3.1</c> into <c>PWG 5100.7 §6.3.1</c>.</summary>
    public static string Citation(string reference)
    {
        var space = reference.IndexOf(' ');
        var document = space < 0 ? reference : reference.Substring(0, space);
        if (document.Length > 3 && char.IsDigit(document[3]) && document.Substring(0, 3) is "PWG" or "RFC" or "STD")
            document = document.Insert(3, " ");
        return Printable(space < 0 ? document : $"{document} §{reference.Substring(space + 1).TrimStart('§', ' ')}");
    }

    private static bool MayBeUnsafe(char character) =>
        character is < ' ' or > '~'
        && (
            character >= '\uFFFE'
            || char.GetUnicodeCategory(character)
                is UnicodeCategory.Control
                    or UnicodeCategory.Format
                    or UnicodeCategory.LineSeparator
                    or UnicodeCategory.ParagraphSeparator
                    or UnicodeCategory.Surrogate
        );
}

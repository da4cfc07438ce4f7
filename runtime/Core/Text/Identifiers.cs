using System.Text;

namespace TypedIpp.Core.Text;

/// <summary>
/// Makes a C# name from an IPP name. Nothing else has a say, so a new registration never renames an older one.
/// </summary>
internal static class Identifiers
{
    /// <summary>
    /// Words go into PascalCase. Between two digits a dot becomes <c>p</c> and any other separator <c>_</c>; a leading
    /// digit gets <c>_</c>. Only ASCII letters and digits carry over, and the result is never a C# keyword.
    /// </summary>
    public static string From(string name)
    {
        var identifier = new StringBuilder(name.Length);
        var start = 0;
        while (start < name.Length)
        {
            var end = EndOfWord(name, start);
            if (end > start)
            {
                AppendSeparator(identifier, name, start);
                AppendWord(identifier, name, start, end);
            }

            start = end + 1;
        }

        if (identifier.Length == 0)
            return "_";

        return identifier.ToString();
    }

    private static int EndOfWord(string name, int start)
    {
        var end = start;
        while (end < name.Length && Characters.IsLetterOrDigit(name[end]))
            end++;

        return end;
    }

    // A digit has no capital to show where its word starts, so "8.5" and "85" would otherwise give one name.
    private static void AppendSeparator(StringBuilder identifier, string name, int wordStart)
    {
        if (!Characters.IsDigit(name[wordStart]))
            return;

        if (identifier.Length == 0)
        {
            identifier.Append('_');
            return;
        }

        var lastWritten = identifier[identifier.Length - 1];
        if (!Characters.IsDigit(lastWritten))
            return;

        var followsDot = name[wordStart - 1] == '.';
        identifier.Append(followsDot ? 'p' : '_');
    }

    private static void AppendWord(StringBuilder identifier, string name, int start, int end)
    {
        identifier.Append(char.ToUpperInvariant(name[start]));

        // A word in mixed case, such as "InputSlot", keeps its capitals. "URI" becomes "Uri".
        if (HasLowerCase(name, start, end))
        {
            identifier.Append(name, start + 1, end - start - 1);
            return;
        }

        for (var i = start + 1; i < end; i++)
            identifier.Append(char.ToLowerInvariant(name[i]));
    }

    private static bool HasLowerCase(string name, int start, int end)
    {
        for (var i = start; i < end; i++)
        {
            if (Characters.IsLower(name[i]))
                return true;
        }

        return false;
    }
}

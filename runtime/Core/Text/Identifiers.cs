using System.Text;

namespace TypedIpp.Core.Text;

/// <summary>Makes a C# name from an IPP name, and from nothing else, so that no new registration renames anything.</summary>
internal static class Identifiers
{
    /// <summary>
    /// Words go into PascalCase. Between two digits a dot becomes <c>p</c> and any other separator <c>_</c>; a leading
    /// digit gets <c>_</c>. Only ASCII letters and digits carry over, and the result is never a C# keyword.
    /// </summary>
    public static string From(string name)
    {
        var identifier = new StringBuilder(name.Length);
        for (var start = 0; start < name.Length; start++)
        {
            var end = start;
            var hasLowerCase = false;
            for (; end < name.Length && IsLetterOrDigit(name[end]); end++)
                hasLowerCase |= name[end] >= 'a';
            if (end == start)
                continue;

            if (name[start] <= '9' && (identifier.Length == 0 || identifier[identifier.Length - 1] <= '9'))
                identifier.Append(identifier.Length > 0 && name[start - 1] == '.' ? 'p' : '_');

            // "URI" is a word like any other, but "InputSlot" has its capitals where they belong.
            identifier.Append(char.ToUpperInvariant(name[start]));
            for (var i = start + 1; i < end; i++)
                identifier.Append(hasLowerCase ? name[i] : char.ToLowerInvariant(name[i]));
            start = end;
        }

        return identifier.Length == 0 ? "_" : identifier.ToString();
    }

    private static bool IsLetterOrDigit(char character) =>
        character is (>= 'a' and <= 'z') or (>= 'A' and <= 'Z') or (>= '0' and <= '9');
}

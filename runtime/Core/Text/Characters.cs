namespace TypedIpp.Core.Text;

/// <summary>
/// Tests for ASCII characters. Those of <see cref="char"/> accept every script; IPP's grammars do not.
/// </summary>
internal static class Characters
{
    public static bool IsDigit(char character) => character is >= '0' and <= '9';

    public static bool IsLower(char character) => character is >= 'a' and <= 'z';

    public static bool IsUpper(char character) => character is >= 'A' and <= 'Z';

    public static bool IsLetterOrDigit(char character)
    {
        return IsLower(character) || IsUpper(character) || IsDigit(character);
    }

    /// <summary>Whether it is a space or a visible character.</summary>
    public static bool IsPrintable(char character) => character is >= ' ' and <= '~';

    public static bool IsVisible(char character) => character is > ' ' and <= '~';

    public static bool IsControl(char character) => character is < ' ' or '\x7F';

    /// <summary>Unlike LINQ, this allocates nothing.</summary>
    public static bool Any(string text, Func<char, bool> test)
    {
        foreach (var character in text)
        {
            if (test(character))
                return true;
        }

        return false;
    }

    public static bool All(string text, Func<char, bool> test) => All(text, 0, text.Length, test);

    /// <summary>Tests the characters from a start up to, but without, an end.</summary>
    public static bool All(string text, int start, int end, Func<char, bool> test)
    {
        for (var i = start; i < end; i++)
        {
            if (!test(text[i]))
                return false;
        }

        return true;
    }
}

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
}

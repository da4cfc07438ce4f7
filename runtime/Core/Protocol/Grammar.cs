using TypedIpp.Core.Text;

namespace TypedIpp.Core.Protocol;

/// <summary>The forms of the string syntaxes (RFC 8011 §5.1).</summary>
internal static class Grammar
{
    private const string UuidPrefix = "urn:uuid:";
    private const int UuidLength = 36;
    private const int LongestAttributeName = 255;
    private const int LongestLanguageSubtag = 8;

    public static bool IsKeyword(string text)
    {
        if (text.Length == 0 || !Characters.IsLower(text[0]))
            return false;

        foreach (var character in text)
        {
            if (!IsKeywordCharacter(character))
                return false;
        }

        return true;
    }

    /// <summary>
    /// Allows more than a keyword, because CUPS passes PPD options such as "InputSlot" as attributes.
    /// </summary>
    public static bool IsAttributeName(string text)
    {
        if (text.Length is 0 or > LongestAttributeName)
            return false;

        return Characters.All(text, IsAttributeNameCharacter);
    }

    public static bool IsUuidUrn(string text)
    {
        if (text.Length != UuidPrefix.Length + UuidLength)
            return false;
        if (!text.StartsWith(UuidPrefix, StringComparison.OrdinalIgnoreCase))
            return false;

        var uuid = text.Substring(UuidPrefix.Length);
        return Guid.TryParseExact(uuid, "D", out _);
    }

    /// <summary>Says what a string of a syntax has to look like. Returns null if this one is well formed.</summary>
    public static string? Expectation(Kind kind, string text)
    {
        if (kind == Kind.Keyword && !IsKeyword(text))
            return "a keyword starts with a lower-case letter and has only those, digits, \"-\", \".\" and \"_\"";

        if (kind == Kind.Uri && !IsUri(text))
            return "a URI starts with a scheme and has no spaces or other unescaped characters";

        if (kind == Kind.UriScheme && !IsLowerCaseScheme(text))
            return "a URI scheme is a lower-case word without the colon";

        if (kind == Kind.Charset && !IsCharset(text))
            return "a charset is a lower-case name such as \"utf-8\"";

        if (kind == Kind.NaturalLanguage && !IsLanguage(text))
            return "a language is a lower-case tag such as \"en-us\"";

        if (kind == Kind.MimeMediaType && !IsMediaType(text))
            return "a media type has the form \"type/subtype\"";

        return null;
    }

    private static bool IsKeywordCharacter(char character) =>
        Characters.IsLower(character) || Characters.IsDigit(character) || IsWordSeparator(character);

    private static bool IsAttributeNameCharacter(char character) =>
        Characters.IsLetterOrDigit(character) || IsWordSeparator(character);

    private static bool IsWordSeparator(char character) => character is '-' or '.' or '_';

    private static bool IsToken(string text, int start, int end) =>
        start < end && Characters.All(text, start, end, Characters.IsVisible);

    private static bool IsCharset(string text) => IsToken(text, 0, text.Length) && !HasUpperCase(text);

    private static bool IsLowerCaseScheme(string text) => IsScheme(text, text.Length) && !HasUpperCase(text);

    private static bool HasUpperCase(string text) => Characters.Any(text, Characters.IsUpper);

    private static bool IsScheme(string text, int end)
    {
        if (end <= 0)
            return false;

        var startsWithLetter = Characters.IsLower(text[0]) || Characters.IsUpper(text[0]);
        return startsWithLetter && Characters.All(text, 0, end, IsSchemeCharacter);
    }

    private static bool IsSchemeCharacter(char character) =>
        Characters.IsLetterOrDigit(character) || character is '+' or '-' or '.';

    private static bool IsUri(string text) => IsScheme(text, text.IndexOf(':')) && IsToken(text, 0, text.Length);

    private static bool IsLanguage(string text)
    {
        var subtagLength = 0;
        foreach (var character in text)
        {
            if (character == '-' && subtagLength > 0)
            {
                subtagLength = 0;
                continue;
            }

            subtagLength++;
            var isAllowed = Characters.IsLower(character) || Characters.IsDigit(character);
            if (!isAllowed || subtagLength > LongestLanguageSubtag)
                return false;
        }

        return subtagLength > 0;
    }

    private static bool IsMediaType(string text)
    {
        var parameters = text.IndexOf(';');
        var end = parameters < 0 ? text.Length : parameters;
        while (end > 0 && char.IsWhiteSpace(text[end - 1]))
            end--;

        var slash = text.IndexOf('/', 0, end);
        if (slash < 0)
            return false;

        var subtype = slash + 1;
        var hasOneSlash = text.IndexOf('/', subtype, end - subtype) < 0;
        return hasOneSlash && IsToken(text, 0, slash) && IsToken(text, subtype, end);
    }
}

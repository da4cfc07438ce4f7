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

        return text.All(IsAttributeNameCharacter);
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

    private static bool IsToken(string text) => text.Length > 0 && text.All(Characters.IsVisible);

    private static bool IsCharset(string text) => IsToken(text) && !text.Any(char.IsUpper);

    private static bool IsLowerCaseScheme(string text) => IsScheme(text) && !text.Any(char.IsUpper);

    private static bool IsScheme(string text)
    {
        if (text.Length == 0)
            return false;

        var startsWithLetter = Characters.IsLower(text[0]) || Characters.IsUpper(text[0]);
        return startsWithLetter && text.All(IsSchemeCharacter);
    }

    private static bool IsSchemeCharacter(char character) =>
        Characters.IsLetterOrDigit(character) || character is '+' or '-' or '.';

    private static bool IsUri(string text)
    {
        var colon = text.IndexOf(':');
        if (colon <= 0)
            return false;

        var scheme = text.Substring(0, colon);
        return IsScheme(scheme) && IsToken(text);
    }

    private static bool IsLanguage(string text) => text.Split('-').All(IsLanguageSubtag);

    private static bool IsLanguageSubtag(string subtag)
    {
        if (subtag.Length is 0 or > LongestLanguageSubtag)
            return false;

        return subtag.All(character => Characters.IsLower(character) || Characters.IsDigit(character));
    }

    private static bool IsMediaType(string text)
    {
        var withoutParameters = text.Split(';')[0].TrimEnd();
        if (withoutParameters.Split('/') is not [var type, var subtype])
            return false;

        return IsToken(type) && IsToken(subtype);
    }
}

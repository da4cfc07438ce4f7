namespace TypedIpp.Core.Protocol;

/// <summary>The forms of the string syntaxes (RFC 8011 §5.1).</summary>
internal static class Grammar
{
    private const string UuidPrefix = "urn:uuid:";

    public static bool IsKeyword(string text)
    {
        foreach (var character in text)
        {
            if (character is not ((>= 'a' and <= 'z') or (>= '0' and <= '9') or '-' or '.' or '_'))
                return false;
        }

        return text.Length > 0 && text[0] is >= 'a' and <= 'z';
    }

    /// <summary>Laxer than a keyword, as CUPS is: it passes PPD options such as "InputSlot" as attributes.</summary>
    public static bool IsAttributeName(string text) =>
        text.Length is > 0 and <= 255
        && text.All(character => IsLetterOrDigit(character) || character is '-' or '.' or '_');

    public static bool IsUuidUrn(string text) =>
        text.Length == UuidPrefix.Length + 36
        && text.StartsWith(UuidPrefix, StringComparison.OrdinalIgnoreCase)
        && Guid.TryParseExact(text.Substring(UuidPrefix.Length), "D", out _);

    /// <summary>What a string of a syntax has to look like, or null if this one does.</summary>
    public static string? Expectation(Kind kind, string text) =>
        kind switch
        {
            Kind.Keyword when !IsKeyword(text) =>
                "a keyword starts with a lower-case letter and has only those, digits, \"-\", \".\" and \"_\"",
            Kind.Uri when !IsUri(text) => "a URI starts with a scheme and has no spaces or other unescaped characters",
            Kind.UriScheme when !IsScheme(text) || text.Any(char.IsUpper) =>
                "a URI scheme is a lower-case word without the colon",
            Kind.Charset when !IsToken(text) || text.Any(char.IsUpper) =>
                "a charset is a lower-case name such as \"utf-8\"",
            Kind.NaturalLanguage when !IsLanguage(text) => "a language is a lower-case tag such as \"en-us\"",
            Kind.MimeMediaType when !IsMediaType(text) => "a media type has the form \"type/subtype\"",
            _ => null,
        };

    private static bool IsLetterOrDigit(char character) =>
        character is (>= 'a' and <= 'z') or (>= 'A' and <= 'Z') or (>= '0' and <= '9');

    private static bool IsVisible(char character) => character is > ' ' and <= '~';

    private static bool IsToken(string text) => text.Length > 0 && text.All(IsVisible);

    private static bool IsScheme(string text) =>
        text.Length > 0
        && text[0] > '9'
        && text.All(character => IsLetterOrDigit(character) || character is '+' or '-' or '.');

    private static bool IsUri(string text) =>
        text.IndexOf(':') is > 0 and var colon && IsScheme(text.Substring(0, colon)) && IsToken(text);

    private static bool IsLanguage(string text) =>
        text.Split('-')
            .All(part =>
                part.Length is >= 1 and <= 8
                && part.All(character => IsLetterOrDigit(character) && !char.IsUpper(character))
            );

    private static bool IsMediaType(string text) =>
        text.Split(';')[0].TrimEnd().Split('/') is [var type, var subtype] && IsToken(type) && IsToken(subtype);
}

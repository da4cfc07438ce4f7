using TypedIpp.Core.Text;

namespace TypedIpp.Core.Protocol;

/// <summary>The spelling and the built-in limits of each syntax (RFC 8011 §5.1).</summary>
internal static class Kinds
{
    private const byte FirstOutOfBandTag = 0x10;
    private const byte LastOutOfBandTag = 0x1F;

    private static readonly (Kind Kind, string Spelling)[] All =
    [
        (Kind.Unsupported, "unsupported"),
        (Kind.Unknown, "unknown"),
        (Kind.NoValue, "no-value"),
        (Kind.NotSettable, "not-settable"),
        (Kind.DeleteAttribute, "delete-attribute"),
        (Kind.AdminDefine, "admin-define"),
        (Kind.Integer, "integer"),
        (Kind.Boolean, "boolean"),
        (Kind.Enum, "enum"),
        (Kind.OctetString, "octetString"),
        (Kind.DateTime, "dateTime"),
        (Kind.Resolution, "resolution"),
        (Kind.RangeOfInteger, "rangeOfInteger"),
        (Kind.Collection, "collection"),
        (Kind.Text, "text"),
        (Kind.Name, "name"),
        (Kind.Keyword, "keyword"),
        (Kind.Uri, "uri"),
        (Kind.UriScheme, "uriScheme"),
        (Kind.Charset, "charset"),
        (Kind.NaturalLanguage, "naturalLanguage"),
        (Kind.MimeMediaType, "mimeMediaType"),
    ];

    public static IEnumerable<string> Spellings => All.Select(entry => entry.Spelling);

    /// <summary>The syntax with a spelling in any letter case, or <see cref="Kind.None"/>.</summary>
    public static Kind Parse(string spelling)
    {
        foreach (var entry in All)
        {
            if (entry.Spelling.Equals(spelling, StringComparison.OrdinalIgnoreCase))
                return entry.Kind;
        }

        return Kind.None;
    }

    /// <summary>The message for a word that <see cref="Parse"/> does not know.</summary>
    public static string NotASyntax(string word) => $"{Wording.Quote(word)} is not a syntax{HintFor(word)}";

    /// <summary>The end of a sentence that suggests the syntax which a word resembles, if there is one.</summary>
    public static string HintFor(string word) => Text.Spelling.Hint(word, Spellings);

    /// <summary>Whether the values are labels from a registry other than IPP's, as media types are.</summary>
    public static bool IsForeignLabel(this Kind kind) =>
        kind is Kind.MimeMediaType or Kind.Charset or Kind.NaturalLanguage or Kind.UriScheme;

    public static string Spelling(this Kind kind)
    {
        foreach (var entry in All)
        {
            if (entry.Kind == kind)
                return entry.Spelling;
        }

        return $"tag 0x{(byte)kind:X2}";
    }

    /// <summary>Whether the tag stands in the place of a value and says why there is none, as 'unknown' does.</summary>
    public static bool IsOutOfBand(this Kind kind) => (byte)kind is >= FirstOutOfBandTag and <= LastOutOfBandTag;

    /// <summary>Whether values are strings, whose length is limited.</summary>
    public static bool HasLength(this Kind kind) => kind.MaxOctets() > 0;

    /// <summary>The most octets that a value may hold, or zero where the syntax has no length.</summary>
    public static int MaxOctets(this Kind kind) =>
        kind switch
        {
            Kind.Text or Kind.OctetString or Kind.Uri => 1023,
            Kind.Name or Kind.Keyword or Kind.MimeMediaType => 255,
            Kind.UriScheme or Kind.Charset => 63,
            Kind.NaturalLanguage => Limits.LongestLanguage,
            _ => 0,
        };
}

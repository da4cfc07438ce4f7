using TypedIpp.Core.Text;

namespace TypedIpp.Core.Protocol;

/// <summary>An attribute syntax or out-of-band value. The numbers are the value tags of RFC 8010 §3.5.2.</summary>
internal enum Kind : byte
{
    /// <summary>The syntax is not known.</summary>
    None = 0,
    Unsupported = 0x10,
    Unknown = 0x12,
    NoValue = 0x13,
    NotSettable = 0x15,
    DeleteAttribute = 0x16,
    AdminDefine = 0x17,
    Integer = 0x21,
    Boolean = 0x22,
    Enum = 0x23,
    OctetString = 0x30,
    DateTime = 0x31,
    Resolution = 0x32,
    RangeOfInteger = 0x33,
    Collection = 0x34,
    Text = 0x41,
    Name = 0x42,
    Keyword = 0x44,
    Uri = 0x45,
    UriScheme = 0x46,
    Charset = 0x47,
    NaturalLanguage = 0x48,
    MimeMediaType = 0x49,
}

/// <summary>The spelling and the built-in limits of each syntax (RFC 8011 §5.1).</summary>
internal static class Kinds
{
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

    public static Kind Parse(string spelling)
    {
        foreach (var entry in All)
        {
            if (entry.Spelling.Equals(spelling, StringComparison.OrdinalIgnoreCase))
                return entry.Kind;
        }

        return Kind.None;
    }

    public static string Spelling(this Kind kind)
    {
        foreach (var entry in All)
        {
            if (entry.Kind == kind)
                return entry.Spelling;
        }

        return $"tag 0x{(byte)kind:X2}";
    }

    public static bool IsOutOfBand(this Kind kind) => (byte)kind is >= 0x10 and <= 0x1F;

    /// <summary>The most octets that a value may hold, or zero where the syntax has no length.</summary>
    public static int MaxOctets(this Kind kind) =>
        kind switch
        {
            Kind.Text or Kind.OctetString or Kind.Uri => 1023,
            Kind.Name or Kind.Keyword or Kind.MimeMediaType => 255,
            Kind.UriScheme or Kind.Charset or Kind.NaturalLanguage => 63,
            _ => 0,
        };
}

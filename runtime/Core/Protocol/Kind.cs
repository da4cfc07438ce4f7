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

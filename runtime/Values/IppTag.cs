namespace TypedIpp;

/// <summary>
/// The tag that gives a value's syntax on the wire (RFC 8010 §3.5.2). Unassigned tags pass through as numbers.
/// </summary>
public enum IppTag
{
    /// <summary>The tag of <c>default(IppValue)</c>, which is no value.</summary>
    None = 0,

    /// <summary>Out of band: see <see cref="IppOutOfBand.Unsupported"/>.</summary>
    Unsupported = 0x10,

    /// <summary>Out of band: see <see cref="IppOutOfBand.Unknown"/>.</summary>
    Unknown = 0x12,

    /// <summary>Out of band: see <see cref="IppOutOfBand.NoValue"/>.</summary>
    NoValue = 0x13,

    /// <summary>Out of band: see <see cref="IppOutOfBand.NotSettable"/>.</summary>
    NotSettable = 0x15,

    /// <summary>Out of band: see <see cref="IppOutOfBand.DeleteAttribute"/>.</summary>
    DeleteAttribute = 0x16,

    /// <summary>Out of band: see <see cref="IppOutOfBand.AdminDefine"/>.</summary>
    AdminDefine = 0x17,

    /// <summary>A signed 32-bit number.</summary>
    Integer = 0x21,

    /// <summary>True or false.</summary>
    Boolean = 0x22,

    /// <summary>A number that stands for a name.</summary>
    Enum = 0x23,

    /// <summary>Bytes.</summary>
    OctetString = 0x30,

    /// <summary>A time to a tenth of a second, with its offset from UTC.</summary>
    DateTime = 0x31,

    /// <summary>Dots per unit, in two directions.</summary>
    Resolution = 0x32,

    /// <summary>Two numbers, both included.</summary>
    RangeOfInteger = 0x33,

    /// <summary>Named members.</summary>
    Collection = 0x34,

    /// <summary>Text that states its own language.</summary>
    TextWithLanguage = 0x35,

    /// <summary>A name that states its own language.</summary>
    NameWithLanguage = 0x36,

    /// <summary>Text in the message's language.</summary>
    Text = 0x41,

    /// <summary>A name in the message's language.</summary>
    Name = 0x42,

    /// <summary>A word with a defined meaning.</summary>
    Keyword = 0x44,

    /// <summary>A URI.</summary>
    Uri = 0x45,

    /// <summary>A URI scheme, such as "ipps".</summary>
    UriScheme = 0x46,

    /// <summary>A charset name, such as "utf-8".</summary>
    Charset = 0x47,

    /// <summary>A language tag, such as "en-us".</summary>
    NaturalLanguage = 0x48,

    /// <summary>A media type, such as "application/pdf".</summary>
    MimeMediaType = 0x49,

    /// <summary>The real tag is in the value's first four bytes.</summary>
    Extension = 0x7F,
}

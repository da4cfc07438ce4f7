namespace TypedIpp.Tables.Model;

/// <summary>The C# forms that a value can take. Most are also the names of the runtime's accessors.</summary>
internal enum Form
{
    Integer,
    Boolean,
    Range,
    Resolution,
    DateTime,
    String,
    Uri,
    OctetString,
    Enum,
    Keyword,
    Collection,

    /// <summary>An attribute group of a request.</summary>
    Group,

    /// <summary>The document that follows the groups of a request.</summary>
    Data,
}

namespace TypedIpp.Core.Rules;

/// <summary>The words that can follow <c>format</c> in a rule.</summary>
internal static class RuleFormats
{
    /// <summary>The attribute's keywords need not follow the grammar of a keyword.</summary>
    public const string AnyKeyword = "any-keyword";

    public const string Ascii = "ascii";

    /// <summary>The attribute's keywords may be the names of attributes.</summary>
    public const string AttributeName = "attribute-name";

    /// <summary>The attribute's enums are bits, and a value is any combination of them.</summary>
    public const string Flags = "flags";

    public const string KeyValue = "key-value";
    public const string LowerCase = "lower-case";

    /// <summary>A keyword that holds a size has to be a well-formed media size name (PWG 5101.1 §5.1).</summary>
    public const string MediaName = "media-name";

    public const string UrnUuid = "urn-uuid";

    public static readonly string[] All =
    [
        AnyKeyword,
        Ascii,
        AttributeName,
        Flags,
        KeyValue,
        LowerCase,
        MediaName,
        UrnUuid,
    ];
}

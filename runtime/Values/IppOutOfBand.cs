namespace TypedIpp;

/// <summary>
/// What an attribute says in place of a value (RFC 8011 §5.1.1, RFC 3380 §8). The numbers are the tags.
/// </summary>
public enum IppOutOfBand
{
    /// <summary>The printer does not support the attribute.</summary>
    Unsupported = 0x10,

    /// <summary>The attribute has a value, but the sender does not know it.</summary>
    Unknown = 0x12,

    /// <summary>The attribute has no value at present.</summary>
    NoValue = 0x13,

    /// <summary>The attribute cannot be set.</summary>
    NotSettable = 0x15,

    /// <summary>The client asks for the attribute to be removed.</summary>
    DeleteAttribute = 0x16,

    /// <summary>An administrator may define further names.</summary>
    AdminDefine = 0x17,
}

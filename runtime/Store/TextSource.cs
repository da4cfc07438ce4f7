namespace TypedIpp;

/// <summary>Where a string value came from. Validation asks, to know whom to blame for what.</summary>
internal enum TextSource : byte
{
    /// <summary>The caller gave the text and chose its syntax.</summary>
    Caller,

    /// <summary>The text came in a message, or is a copy of such text.</summary>
    Echo,

    /// <summary>The caller gave a plain string, which became a name because it cannot be a keyword.</summary>
    ImplicitName,
}

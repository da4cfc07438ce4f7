namespace TypedIpp.Core.Protocol;

/// <summary>The limits that several layers have to agree on.</summary>
internal static class Limits
{
    /// <summary>Ends the walk of a collection that contains itself.</summary>
    public const int DeepestNesting = 64;

    /// <summary>The deepest that the decoder can be allowed to nest collections, and that the encoder does.</summary>
    public const int DeepestOnWire = 256;

    /// <summary>The most octets in a language tag (RFC 8011 §5.1.9).</summary>
    public const int LongestLanguage = 63;
}

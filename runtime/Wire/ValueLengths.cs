namespace TypedIpp.Wire;

/// <summary>The number of bytes in a well-formed value of each numeric syntax (RFC 8010 §3.9).</summary>
internal static class ValueLengths
{
    public const int Boolean = 1;

    /// <summary>An integer or an enum.</summary>
    public const int Integer = 4;

    /// <summary>Two integers.</summary>
    public const int Range = 2 * Integer;

    /// <summary>Two integers, then one byte for the unit.</summary>
    public const int Resolution = Range + 1;
}

namespace TypedIpp;

/// <summary>The protocol version in a message's header.</summary>
/// <param name="major">The first byte.</param>
/// <param name="minor">The second byte.</param>
#if NET
[System.Text.Json.Serialization.JsonConverter(typeof(IppJsonConverters.ForVersion))]
#endif
public readonly partial struct IppVersion(byte major, byte minor) : IEquatable<IppVersion>
{
    /// <summary>IPP/1.0.</summary>
    public static IppVersion V1p0 => new(1, 0);

    /// <summary>IPP/1.1, which nearly every printer accepts.</summary>
    public static IppVersion V1p1 => new(1, 1);

    /// <summary>IPP/2.0, the default.</summary>
    public static IppVersion V2p0 => new(2, 0);

    /// <summary>The first byte.</summary>
    public byte Major { get;
#if NET
        init;
#endif
    } = major;

    /// <summary>The second byte.</summary>
    public byte Minor { get;
#if NET
        init;
#endif
    } = minor;

    /// <summary>Compares both bytes.</summary>
    public static bool operator ==(IppVersion left, IppVersion right) => left.Equals(right);

    /// <summary>Compares both bytes.</summary>
    public static bool operator !=(IppVersion left, IppVersion right) => !left.Equals(right);

    /// <inheritdoc/>
    public bool Equals(IppVersion other) => Major == other.Major && Minor == other.Minor;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is IppVersion other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => (Major << 8) | Minor;

    /// <summary>The version as <c>2.0</c>.</summary>
    public override string ToString() => FormattableString.Invariant($"{Major}.{Minor}");
}

namespace TypedIpp;

/// <summary>A range of integers that includes both ends.</summary>
/// <param name="lower">The first number.</param>
/// <param name="upper">The last number.</param>
#if NET
[System.Text.Json.Serialization.JsonConverter(typeof(IppJsonConverters.ForRange))]
#endif
public readonly partial struct IppRange(int lower, int upper) : IEquatable<IppRange>
{
    /// <summary>The first number.</summary>
    public int Lower { get;
#if NET
        init;
#endif
    } = lower;

    /// <summary>The last number.</summary>
    public int Upper { get;
#if NET
        init;
#endif
    } = upper;

    /// <summary>The range that holds one number.</summary>
    public static implicit operator IppRange(int number) => new(number, number);

    /// <summary>Compares both ends.</summary>
    public static bool operator ==(IppRange left, IppRange right) => left.Equals(right);

    /// <summary>Compares both ends.</summary>
    public static bool operator !=(IppRange left, IppRange right) => !left.Equals(right);

    /// <summary>Whether a number is in the range.</summary>
    public bool Contains(int number) => Lower <= number && number <= Upper;

    /// <inheritdoc/>
    public bool Equals(IppRange other) => Lower == other.Lower && Upper == other.Upper;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is IppRange other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => (Lower, Upper).GetHashCode();

    /// <summary>The range as <c>1-5</c>.</summary>
    public override string ToString() => FormattableString.Invariant($"{Lower}-{Upper}");
}

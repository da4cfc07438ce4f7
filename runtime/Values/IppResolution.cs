namespace TypedIpp;

/// <summary>Dots per unit, across and along the direction in which the medium is fed.</summary>
/// <param name="crossFeed">Dots across the feed direction.</param>
/// <param name="feed">Dots along the feed direction.</param>
/// <param name="unit">The unit of both.</param>
#if NET
[System.Text.Json.Serialization.JsonConverter(typeof(IppJsonConverters.ForResolution))]
#endif
public readonly partial struct IppResolution(
    int crossFeed,
    int feed,
    IppResolutionUnit unit = IppResolutionUnit.DotsPerInch
) : IEquatable<IppResolution>
{
    /// <summary>Dots across the feed direction.</summary>
    public int CrossFeed
    {
        get;
#if NET
        init
        {
            field = value;

            // An initializer or a binder starts from the default value, which has no unit.
            if (Unit == default && value != 0)
                Unit = IppResolutionUnit.DotsPerInch;
        }
#endif
    } = crossFeed;

    /// <summary>Dots along the feed direction.</summary>
    public int Feed { get;
#if NET
        init;
#endif
    } = feed;

    /// <summary>The unit of both numbers.</summary>
    public IppResolutionUnit Unit { get;
#if NET
        init;
#endif
    } = unit;

    /// <summary>Compares the numbers and the unit.</summary>
    public static bool operator ==(IppResolution left, IppResolution right) => left.Equals(right);

    /// <summary>Compares the numbers and the unit.</summary>
    public static bool operator !=(IppResolution left, IppResolution right) => !left.Equals(right);

    /// <inheritdoc/>
    public bool Equals(IppResolution other) => CrossFeed == other.CrossFeed && Feed == other.Feed && Unit == other.Unit;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is IppResolution other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => (CrossFeed, Feed, Unit).GetHashCode();

    /// <summary>The resolution as <c>600x1200dpi</c>.</summary>
    public override string ToString() =>
        Unit switch
        {
            IppResolutionUnit.DotsPerInch => FormattableString.Invariant($"{CrossFeed}x{Feed}dpi"),
            IppResolutionUnit.DotsPerCentimeter => FormattableString.Invariant($"{CrossFeed}x{Feed}dpcm"),
            _ => FormattableString.Invariant($"{CrossFeed}x{Feed} in unit {(int)Unit}"),
        };
}

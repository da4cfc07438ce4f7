namespace TypedIpp;

/// <summary>The unit of an <see cref="IppResolution"/> (RFC 8011 §5.1.16).</summary>
public enum IppResolutionUnit
{
    /// <summary>Dots per inch.</summary>
    DotsPerInch = 3,

    /// <summary>Dots per centimetre.</summary>
    DotsPerCentimeter = 4,
}

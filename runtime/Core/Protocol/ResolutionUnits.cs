namespace TypedIpp.Core.Protocol;

/// <summary>The numbers that stand for the units of a resolution (RFC 8011 §5.1.16).</summary>
internal static class ResolutionUnits
{
    public const int DotsPerInch = 3;
    public const int DotsPerCentimetre = 4;
}

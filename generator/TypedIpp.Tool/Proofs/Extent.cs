namespace TypedIpp.Tool.Proofs;

/// <summary>A width and a height, in points.</summary>
internal readonly record struct Extent(double Width, double Height)
{
    /// <summary>IPP gives lengths in hundredths of a millimetre.</summary>
    public const double PointsPerIppUnit = 72.0 / 2540;

    public bool IsWide => Width > Height;

    public Extent AsPortrait => IsWide ? Turned(1) : this;

    public Extent Turned(int quarterTurns) => Turns.IsSideways(quarterTurns) ? new Extent(Height, Width) : this;
}

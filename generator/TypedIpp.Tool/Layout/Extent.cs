namespace TypedIpp.Tool.Layout;

/// <summary>A width and a height, in points.</summary>
internal readonly record struct Extent(double Width, double Height)
{
    /// <summary>IPP gives lengths in hundredths of a millimetre.</summary>
    public const double PointsPerIppUnit = 72.0 / 2540;

    public bool IsWide => Width > Height;

    public Extent AsPortrait => IsWide ? Turned(1) : this;

    /// <summary>Returns null for a size that is absent or has no area.</summary>
    public static Extent? Of(IppMediaSize? size)
    {
        if (size is not { Width: > 0, Length: > 0 } known)
            return null;

        return new Extent(known.Width * PointsPerIppUnit, known.Length * PointsPerIppUnit);
    }

    public Extent Turned(int quarterTurns) => Turns.IsSideways(quarterTurns) ? new Extent(Height, Width) : this;
}

namespace TypedIpp.Tool.Layout;

/// <summary>Rotations, counted in quarter turns anticlockwise.</summary>
internal static class Turns
{
    public const int Half = 2;
    public const int DegreesEach = 90;
    private const int Whole = 4;

    /// <summary>The same rotation, from 0 to 3.</summary>
    public static int Reduce(int quarterTurns) => ((quarterTurns % Whole) + Whole) % Whole;

    public static bool IsSideways(int quarterTurns) => quarterTurns % Half != 0;

    /// <summary>How far content is turned on a sheet that is held as portrait (RFC 8011 §5.2.10).</summary>
    public static int Of(SheetOrientation? orientation) =>
        orientation switch
        {
            SheetOrientation.Landscape => 1,
            SheetOrientation.ReversePortrait => 2,
            SheetOrientation.ReverseLandscape => 3,
            _ => 0,
        };
}

namespace TypedIpp;

/// <summary>How a side is held for reading. The numbers are those of "orientation-requested".</summary>
public enum SheetOrientation
{
    /// <summary>The short edge is at the top.</summary>
    Portrait = 3,

    /// <summary>The content is turned a quarter anticlockwise.</summary>
    Landscape = 4,

    /// <summary>The content is turned a quarter clockwise.</summary>
    ReverseLandscape = 5,

    /// <summary>The content is upside down.</summary>
    ReversePortrait = 6,
}

namespace TypedIpp;

/// <summary>Where a finishing is, on side one of a sheet that is held as portrait.</summary>
public enum SheetFinishingPlace
{
    /// <summary>The printer chooses, or the finishing has no one place.</summary>
    Unknown,

    /// <summary>Along the left edge.</summary>
    Left,

    /// <summary>Along the top edge.</summary>
    Top,

    /// <summary>Along the right edge.</summary>
    Right,

    /// <summary>Along the bottom edge.</summary>
    Bottom,

    /// <summary>In the top left corner.</summary>
    TopLeft,

    /// <summary>In the top right corner.</summary>
    TopRight,

    /// <summary>In the bottom left corner.</summary>
    BottomLeft,

    /// <summary>In the bottom right corner.</summary>
    BottomRight,

    /// <summary>Along the line that halves the long edges, where a booklet is folded.</summary>
    Middle,
}

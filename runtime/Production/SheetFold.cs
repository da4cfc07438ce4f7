namespace TypedIpp;

/// <summary>How a booklet's fold runs through the middle of a side, as its reader sees it.</summary>
public enum SheetFold
{
    /// <summary>The sheet is not part of a booklet.</summary>
    None,

    /// <summary>From top to bottom, between a left and a right half.</summary>
    Vertical,

    /// <summary>From left to right, between an upper and a lower half.</summary>
    Horizontal,
}

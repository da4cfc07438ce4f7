namespace TypedIpp;

/// <summary>The edge about which a reader turns a sheet to see its back the right way up.</summary>
public enum SheetFlipEdge
{
    /// <summary>The sheet is one-sided.</summary>
    None,

    /// <summary>A long edge, as with 'two-sided-long-edge'.</summary>
    LongEdge,

    /// <summary>A short edge, as with 'two-sided-short-edge'.</summary>
    ShortEdge,
}

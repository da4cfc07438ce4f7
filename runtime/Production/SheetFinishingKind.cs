namespace TypedIpp;

/// <summary>What a finishing does (PWG 5100.1 §4).</summary>
public enum SheetFinishingKind
{
    /// <summary>Something that the plan does not know.</summary>
    Other,

    /// <summary>Joins sheets with staples, stitches or crimps.</summary>
    Staple,

    /// <summary>Makes holes.</summary>
    Punch,

    /// <summary>Folds sheets.</summary>
    Fold,

    /// <summary>Cuts, scores or perforates sheets.</summary>
    Trim,

    /// <summary>Joins sheets along an edge, as with glue or a comb.</summary>
    Bind,

    /// <summary>Adds a cover that is not one of the job's sheets.</summary>
    Cover,

    /// <summary>Wraps or bands sheets.</summary>
    Bale,

    /// <summary>Applies a liquid or a powder.</summary>
    Coat,

    /// <summary>Applies a film.</summary>
    Laminate,

    /// <summary>Stacks a set a little to the side of the one before it.</summary>
    Jog,
}

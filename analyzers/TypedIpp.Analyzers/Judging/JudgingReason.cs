namespace TypedIpp.Analyzers.Judging;

/// <summary>Why an object is judged. That decides how complete it has to be.</summary>
internal enum JudgingReason
{
    /// <summary>It is validated or encoded, or is not used again. A request may still get its document.</summary>
    Checked,

    /// <summary>It is used in a way that does not need it whole.</summary>
    CheckedInPart,

    /// <summary>It is merged with another ticket, so it need not be whole, and no printer gets it as it is.</summary>
    Merged,

    /// <summary>It is sent to a printer, so nothing may be missing.</summary>
    Sent,

    /// <summary>It goes on to code that the analysis does not follow, which may complete it.</summary>
    HandedOver,
}

namespace TypedIpp.Analyzers.Judging;

/// <summary>How strong the evidence for a fault is.</summary>
internal enum Certainty
{
    /// <summary>Too weak to mention.</summary>
    None,

    /// <summary>
    /// Some combination of inputs gives the fault, but callers may never use it. This is a suggestion.
    /// </summary>
    Possible,

    /// <summary>
    /// There would be proof, but for code that the analyzer cannot see or understand. This is a warning.
    /// </summary>
    Likely,

    /// <summary>A statement cannot run without giving a faulty ticket.</summary>
    Proved,
}

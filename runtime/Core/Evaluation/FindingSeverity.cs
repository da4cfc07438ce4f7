namespace TypedIpp.Core.Evaluation;

/// <summary>How much a finding matters.</summary>
internal enum FindingSeverity
{
    /// <summary>Legal, but on its way out.</summary>
    Info,

    /// <summary>The specification advises against it, or the evidence is weaker.</summary>
    Warning,

    /// <summary>The specification forbids it.</summary>
    Error,
}

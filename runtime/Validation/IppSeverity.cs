namespace TypedIpp;

/// <summary>How much a violation matters.</summary>
public enum IppSeverity
{
    /// <summary>Legal, but on its way out.</summary>
    Info,

    /// <summary>The specification advises against it, or the evidence is weaker.</summary>
    Warning,

    /// <summary>The specification forbids it.</summary>
    Error,
}

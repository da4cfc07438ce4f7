namespace TypedIpp.Analyzers.Execution;

/// <summary>How thoroughly a body is run.</summary>
internal enum Effort
{
    /// <summary>
    /// Takes for granted that no other method changes a preset. That is enough to see that a body is clean.
    /// </summary>
    Quick,

    /// <summary>Looks for the methods that change a preset.</summary>
    Full,

    /// <summary>
    /// Follows no helper and no comparison, and runs each loop once. This is for a body that is otherwise too complex.
    /// </summary>
    Frugal,
}

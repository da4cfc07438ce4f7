namespace TypedIpp.CodeFixes.Reading;

/// <summary>The most that running some code may do.</summary>
internal enum Effect
{
    /// <summary>It gives the same value whenever it runs, and changes nothing.</summary>
    None,

    /// <summary>It reads something that other code can change.</summary>
    Reads,

    /// <summary>It sets attributes of tickets.</summary>
    SetsAttributes,

    /// <summary>It may do anything.</summary>
    Acts,
}

namespace TypedIpp.Tables.Resolving;

/// <summary>What a table is to the model.</summary>
internal enum Role
{
    /// <summary>The base. Its mistakes are not the user's, so they never break a build.</summary>
    Registry,

    /// <summary>
    /// A built-in table that lies on top of whichever registry is used. It fills gaps, never overrides, and applies
    /// only where it fits.
    /// </summary>
    Amendment,

    /// <summary>A table that the user asked for. A later definition wins.</summary>
    Addition,
}

namespace TypedIpp.Core.Rules;

/// <summary>The conformance word of a rule.</summary>
internal enum Level
{
    /// <summary>The rule only gives information to other checks, and is never broken.</summary>
    May,
    Should,
    Must,
}

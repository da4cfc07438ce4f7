namespace TypedIpp.Tables.Resolving;

/// <summary>A word of a rule that names no attribute or value, and the message for it.</summary>
internal sealed record TermFault(string Word, string Message);

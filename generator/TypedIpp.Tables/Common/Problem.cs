namespace TypedIpp.Tables;

/// <summary>A fault in a table or setting.</summary>
internal sealed record Problem(Cause Cause, Position Position, string Message);

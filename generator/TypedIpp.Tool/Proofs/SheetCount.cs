namespace TypedIpp.Tool.Proofs;

/// <summary>A sheet, and how often it comes in a row within one copy. Only an insert comes more than once.</summary>
internal readonly record struct SheetCount(ProofSheet Sheet, long Count);

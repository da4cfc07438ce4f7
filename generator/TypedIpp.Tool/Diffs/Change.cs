namespace TypedIpp.Tool.Diffs;

/// <summary>One difference between two models. It is breaking if code that built before may no longer build.</summary>
internal sealed record Change(string Kind, string IppName, string CSharpName, string Detail, bool IsBreaking);

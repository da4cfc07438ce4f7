namespace TypedIpp.Tool.Plans;

/// <summary>Sheets that come out in this order, and how often all of them do.</summary>
internal sealed record SheetRun(string Title, long Times, IReadOnlyList<SheetGroup> Groups);

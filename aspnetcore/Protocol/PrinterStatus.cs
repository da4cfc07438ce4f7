namespace TypedIpp.AspNetCore.Protocol;

/// <summary>The part of a printer's description that its jobs change.</summary>
/// <param name="IsProcessing">Whether a job is 'processing'.</param>
/// <param name="Since">When that last changed.</param>
/// <param name="QueuedJobs">The jobs that have not ended.</param>
internal readonly record struct PrinterStatus(bool IsProcessing, DateTimeOffset Since, int QueuedJobs);

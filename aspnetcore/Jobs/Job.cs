using System.Diagnostics.CodeAnalysis;

namespace TypedIpp.AspNetCore.Jobs;

/// <summary>A job that the printer knows: its latest record, and what is never stored.</summary>
[SuppressMessage("Design", "CA1001", Justification = "Neither member has a timer or a handle to free.")]
internal sealed class Job(JobRecord record)
{
    private readonly CancellationTokenSource _ending = new();
    private volatile JobRecord _record = record;
    private volatile IppAttributeCollection _outcome = record.Outcome;
    private int _users;

    public int Id => _record.Id;

    /// <summary>Only <see cref="JobList"/> sets this.</summary>
    public JobRecord Record
    {
        get => _record;
        set => _record = value;
    }

    /// <summary>The "-actual" attributes and progress counters so far. It is replaced, and never changed.</summary>
    public IppAttributeCollection Outcome
    {
        get => _outcome;
        set => _outcome = value;
    }

    /// <summary>Held from reading the record until the next one is stored and shown.</summary>
    public SemaphoreSlim Gate { get; } = new(1, 1);

    /// <summary>Stops an upload or a handler when the job ends.</summary>
    public CancellationToken Ending => _ending.Token;

    /// <summary>Whether it was in the store when the printer started.</summary>
    public bool WasRecovered { get; init; }

    /// <summary>When it was created, or its latest document arrived.</summary>
    public DateTimeOffset LastHeardOf { get; set; } = record.Created;

    public bool IsReceiving { get; set; }

    /// <summary>Whether it has ended, and the store still has the record from before, with its passwords.</summary>
    public bool HasUnsavedEnd { get; set; }

    /// <summary>Whether an upload or a handler still uses its documents.</summary>
    public bool IsInUse => Volatile.Read(ref _users) > 0;

    public void BeginUse() => Interlocked.Increment(ref _users);

    public void EndUse() => Interlocked.Decrement(ref _users);

    /// <summary>The token's callbacks are the application's, so they run elsewhere and nobody waits for them.</summary>
    public void StopUsers() => _ = _ending.CancelAsync();
}

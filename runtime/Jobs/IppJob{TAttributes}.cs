using TypedIpp.Jobs;

namespace TypedIpp;

/// <summary>A job on a printer. The generated <c>IppJob</c> is the class to use.</summary>
/// <typeparam name="TAttributes">The model's class for a job's attributes.</typeparam>
public abstract class IppJob<TAttributes>
    where TAttributes : IppView, new()
{
    // The binding sets it before anyone else sees the job.
    internal JobTracker Tracker { get; set; } = null!;

    /// <summary>The job's number on its printer.</summary>
    public int Id => Tracker.Id;

    /// <summary>The job's address, or null until the printer has given it.</summary>
    public Uri? Uri => Tracker.Latest.TryGetFirst(AttributeNames.JobUri, out var uri) ? Conversions.ToUri(uri) : null;

    /// <summary>What the printer last said of the job. Reading it sends nothing.</summary>
    public TAttributes Attributes => Tracker.Latest.ViewAs<TAttributes>();

    /// <summary>What the printer ignored or substituted when it took the job and its documents.</summary>
    public IppAttributeCollection UnsupportedAttributes => Tracker.Unsupported;

    /// <summary>
    /// Whether the printer did not know the job when it was last asked. Unless the job's end was seen before, its state
    /// is then null: it may or may not have printed.
    /// </summary>
    public bool IsForgotten => Tracker.IsForgotten;

    /// <summary>The longest pause between two questions to the printer. It is two seconds unless it is set.</summary>
    public TimeSpan MaxPollInterval
    {
        get => Tracker.LongestPause;
        set =>
            Tracker.LongestPause = value > TimeSpan.Zero ? value : throw new ArgumentOutOfRangeException(nameof(value));
    }

    /// <summary>How long a wait outlasts a printer that does not answer. It is two minutes unless it is set.</summary>
    public TimeSpan OutageLimit
    {
        get => Tracker.OutageLimit;
        set => Tracker.OutageLimit = value;
    }

    /// <summary>Asks the printer for the job's attributes. See also <see cref="IsForgotten"/>.</summary>
    public async Task<TAttributes> RefreshAsync(CancellationToken cancellationToken = default)
    {
        await Tracker.RefreshAsync(patience: TimeSpan.Zero, cancellationToken).ConfigureAwait(false);
        return Attributes;
    }

    /// <summary>
    /// Waits until the job is completed, canceled or aborted, or the printer has forgotten it. Its state tells which,
    /// and is null in the last case.
    /// </summary>
    /// <param name="cancellationToken">Ends the wait, but not the job.</param>
    public Task<TAttributes> WaitAsync(CancellationToken cancellationToken = default) =>
        WaitAsync(progress: null, cancellationToken);

    /// <inheritdoc cref="WaitAsync(CancellationToken)"/>
    /// <param name="progress">Gets each answer of the printer, including the last.</param>
    /// <param name="cancellationToken">Ends the wait, but not the job.</param>
    public async Task<TAttributes> WaitAsync(
        IProgress<TAttributes>? progress,
        CancellationToken cancellationToken = default
    )
    {
        var backoff = new Backoff();
        while (true)
        {
            await Tracker.RefreshAsync(OutageLimit, cancellationToken).ConfigureAwait(false);
            progress?.Report(Attributes);
            if (Tracker.HasEnded)
                return Attributes;

            await backoff.PauseAsync(MaxPollInterval, cancellationToken).ConfigureAwait(false);
        }
    }

    /// <summary>Asks the printer to cancel the job. It may take a while to stop.</summary>
    /// <exception cref="IppStatusException">The job has ended or is forgotten, or the printer refuses.</exception>
    public Task CancelAsync(CancellationToken cancellationToken = default) =>
        Tracker.SendAsync(Operation.CancelJob, cancellationToken);

    /// <summary>Keeps a job that has not started from printing, until it is released.</summary>
    /// <exception cref="IppStatusException">The job has started, or the printer refuses.</exception>
    public Task HoldAsync(CancellationToken cancellationToken = default) =>
        Tracker.SendAsync(Operation.HoldJob, cancellationToken);

    /// <summary>Lets a held job print.</summary>
    /// <exception cref="IppStatusException">The job is not held, or the printer refuses.</exception>
    public Task ReleaseAsync(CancellationToken cancellationToken = default) =>
        Tracker.SendAsync(Operation.ReleaseJob, cancellationToken);

    /// <summary>The job's number, as in <c>Job 7</c>.</summary>
    public override string ToString() => $"Job {Id}";
}

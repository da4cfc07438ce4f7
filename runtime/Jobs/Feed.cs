namespace TypedIpp.Jobs;

/// <summary>One run through a list that comes from a printer in batches.</summary>
internal abstract class Feed
{
    public bool HasEnded { get; protected set; }

    /// <summary>The next batch, which may be empty.</summary>
    public abstract Task<List<IppAttributeCollection>> ReadAsync(CancellationToken cancellation);

    /// <summary>Removes what the run has left on the printer. It never throws.</summary>
    public virtual Task CloseAsync() => Task.CompletedTask;
}

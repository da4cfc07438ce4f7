using TypedIpp.Client;

namespace TypedIpp.Jobs;

/// <summary>Sends the requests of one task, all to the same target and in the name of the same user.</summary>
internal sealed class Conversation(IIppClient client, Func<IppRequest>[] requests, IppAttributeCollection? operation)
{
    public static readonly TimeSpan DefaultPatience = TimeSpan.FromMinutes(2);

    private static readonly TimeSpan TidyingLimit = TimeSpan.FromSeconds(10);

    /// <summary>The version of every request, or null to leave it to the client.</summary>
    public IppVersion? Version { get; init; }

    /// <summary>A request with those of the caller's operation attributes that any request takes.</summary>
    public IppRequest Create(Operation kind)
    {
        var request = requests[(int)kind]();
        request.Version = Version;
        request.OperationStore.PutAll(operation?.Where(attribute => request.IsGeneral(attribute.Name)) ?? []);
        return request;
    }

    public IppRequest Create(Operation kind, string name, int id)
    {
        var request = Create(kind);
        request.OperationStore.Set(name, id);
        return request;
    }

    /// <summary>Throws now if the client is known to reject the request later.</summary>
    public void Rehearse(IppRequest request) => (client as IppClient)?.Rehearse(request);

    public Task<IppMessage> SendAsync(IppRequest request, CancellationToken cancellation) =>
        client.SendCheckedAsync(request, cancellation);

    /// <summary>Sends a request that can safely be repeated, until an outage has lasted too long.</summary>
    public Task<IppMessage> ReadAsync(IppRequest request, TimeSpan patience, CancellationToken cancellation) =>
        Backoff.RetryAsync(() => SendAsync(request, cancellation), Failures.MayPass, patience, cancellation);

    /// <summary>
    /// Sends a request that creates something. After a cancellation the reply is still awaited for a while, because
    /// only its ID lets the caller remove the thing again.
    /// </summary>
    public Task<IppMessage> CreateAsync(IppRequest request, CancellationToken cancellation) =>
        CreateAsync(request, mayHaveArrived: () => true, cancellation);

    /// <summary>The same for a long request, which is simply broken off until it may have arrived whole.</summary>
    public async Task<IppMessage> CreateAsync(
        IppRequest request,
        Func<bool> mayHaveArrived,
        CancellationToken cancellation
    )
    {
        cancellation.ThrowIfCancellationRequested();
        using var grace = new CancellationTokenSource();
        using var registration = cancellation.Register(GiveUp);
        try
        {
            return await SendAsync(request, grace.Token).ConfigureAwait(false);
        }
        catch (OperationCanceledException) when (cancellation.IsCancellationRequested)
        {
            throw new OperationCanceledException(cancellation);
        }

        void GiveUp()
        {
            if (mayHaveArrived())
                grace.CancelAfter(TidyingLimit);
            else
                grace.Cancel();
        }
    }

    /// <summary>Removes what a task has left on the printer. It has a token of its own, and never throws.</summary>
    public async Task TidyAsync(IppRequest request)
    {
        using var limit = new CancellationTokenSource(TidyingLimit);
        try
        {
            await Backoff
                .RetryAsync(() => SendAsync(request, limit.Token), Failures.IsBusy, TidyingLimit, limit.Token)
                .ConfigureAwait(false);
        }
        catch (Exception)
        {
            // The caller needs to hear how the task ended, and not this.
        }
    }
}

namespace TypedIpp.Jobs;

/// <summary>Sends the requests of one task, all to the same target and in the name of the same user.</summary>
internal sealed class Conversation(IIppClient client, Func<IppRequest>[] requests, IppAttributeCollection? operation)
{
    public static readonly TimeSpan DefaultPatience = TimeSpan.FromMinutes(2);

    private static readonly TimeSpan TidyingLimit = TimeSpan.FromSeconds(10);

    private static readonly string[] CommonNames =
    [
        AttributeNames.Charset,
        AttributeNames.NaturalLanguage,
        AttributeNames.PrinterUri,
        AttributeNames.RequestingUserName,
        Names.RequestingUserUri,
    ];

    private readonly IppAttributeCollection _common = operation.Only(CommonNames);

    public IppRequest Create(Operation kind)
    {
        var request = requests[(int)kind]();
        request.OperationStore.PutAll(_common);
        return request;
    }

    public IppRequest Create(Operation kind, string name, int id)
    {
        var request = Create(kind);
        request.OperationStore.Set(name, id);
        return request;
    }

    public Task<IppMessage> SendAsync(IppRequest request, CancellationToken cancellation) =>
        client.SendAsync(request, cancellation);

    /// <summary>Sends a request that can safely be repeated, until an outage has lasted too long.</summary>
    public Task<IppMessage> ReadAsync(IppRequest request, TimeSpan patience, CancellationToken cancellation) =>
        Backoff.RetryAsync(() => SendAsync(request, cancellation), Failures.MayPass, patience, cancellation);

    /// <summary>
    /// Sends a request that creates something. After a cancellation the reply is still awaited for a while, because
    /// only its ID lets the caller remove the thing again.
    /// </summary>
    public async Task<IppMessage> CreateAsync(IppRequest request, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        using var grace = new CancellationTokenSource();
        using var registration = cancellation.Register(() => grace.CancelAfter(TidyingLimit));
        try
        {
            return await SendAsync(request, grace.Token).ConfigureAwait(false);
        }
        catch (OperationCanceledException) when (cancellation.IsCancellationRequested)
        {
            throw new OperationCanceledException(cancellation);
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

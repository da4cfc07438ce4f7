using System.Runtime.ExceptionServices;

namespace TypedIpp.Jobs;

/// <summary>Events from a subscription, or else made from the changes that polling shows.</summary>
internal abstract class EventFeed(Subscription subscription, IppAttributeCollection template) : Feed
{
    private readonly Backoff _backoff = new();
    private bool _hasStarted;
    private IppAttributeCollection? _polledState;

    protected Subscription Subscription => subscription;

    protected abstract int? JobId { get; }

    /// <summary>What is asked for unless the caller names events. Polling stands in for these alone.</summary>
    protected abstract string[] DefaultEvents { get; }

    /// <summary>How long a printer may be busy or unreachable.</summary>
    protected abstract TimeSpan Patience { get; }

    protected bool CanPoll => template.ValuesOf(Names.NotifyEvents).All(one => DefaultEvents.Contains(one.AsString()));

    protected abstract TimeSpan LongestPause { get; }

    public sealed override async Task<List<IppAttributeCollection>> ReadAsync(CancellationToken cancellation)
    {
        var preparing = _hasStarted ? _backoff.PauseAsync(LongestPause, cancellation) : StartAsync(cancellation);
        await preparing.ConfigureAwait(false);

        // One event is often followed by more.
        var events = await FetchAsync(cancellation).ConfigureAwait(false);
        if (events.Count > 0)
            _backoff.Reset();

        return events;
    }

    public sealed override Task CloseAsync() => subscription.CancelAsync();

    protected abstract Task<List<IppAttributeCollection>> FetchAsync(CancellationToken cancellation);

    /// <summary>Keeps the caller from waiting for events that will never come.</summary>
    protected void ThrowIfRefusedAndUnableToPoll()
    {
        if (subscription.Refusal is { } refusal && !CanPoll)
            ExceptionDispatchInfo.Capture(refusal).Throw();
    }

    /// <summary>An event for a state that polling has found, unless it is the same as last time.</summary>
    protected List<IppAttributeCollection> EventsFor(IppAttributeCollection state, string keyword)
    {
        if (state.HasContentOf(_polledState))
            return [];

        _polledState = state.Copy();
        state.SetKeywords(Names.NotifySubscribedEvent, keyword);
        return [state];
    }

    private Task StartAsync(CancellationToken cancellation)
    {
        _hasStarted = true;
        if (!template.Contains(Names.NotifyEvents))
            template.SetKeywords(Names.NotifyEvents, DefaultEvents);

        return subscription.StartAsync(JobId, template, Patience, cancellation);
    }
}

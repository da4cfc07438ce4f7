using TypedIpp.Jobs;

namespace TypedIpp;

/// <summary>One loop over an <see cref="IppSequence{T}"/>.</summary>
/// <typeparam name="T">The model's class for the groups.</typeparam>
public sealed class IppEnumerator<T>
#if NET
    : IAsyncEnumerator<T>
#endif
    where T : IppView, new()
{
    private readonly Feed _feed;
    private readonly CancellationTokenSource _cancellation;
    private Queue<IppAttributeCollection> _batch = new();
    private T? _current;
    private bool _isDisposed;

    internal IppEnumerator(Feed feed, CancellationTokenSource cancellation)
    {
        _feed = feed;
        _cancellation = cancellation;
    }

    /// <summary>The group that the last step gave.</summary>
    public T Current => _current ?? throw new InvalidOperationException("Call MoveNextAsync first.");

    /// <summary>Waits for the next group. At the end, and after an exception, the loop is disposed.</summary>
    public async Task<bool> MoveNextAsync()
    {
        if (_isDisposed)
            return false;

        var hasMoved = false;
        try
        {
            _cancellation.Token.ThrowIfCancellationRequested();
            while (_batch.Count == 0 && !_feed.HasEnded)
                _batch = new(await _feed.ReadAsync(_cancellation.Token).ConfigureAwait(false));

            hasMoved = _batch.Count > 0;
            if (hasMoved)
                _current = _batch.Dequeue().ViewAs<T>();

            return hasMoved;
        }
        finally
        {
            if (!hasMoved)
                await DisposeAsync().ConfigureAwait(false);
        }
    }

    /// <summary>Ends the loop, and cancels its subscription if it has one.</summary>
    public Task DisposeAsync()
    {
        if (_isDisposed)
            return Task.CompletedTask;

        _isDisposed = true;
        _cancellation.Dispose();
        return _feed.CloseAsync();
    }

#if NET
    ValueTask<bool> IAsyncEnumerator<T>.MoveNextAsync() => new(MoveNextAsync());

    ValueTask IAsyncDisposable.DisposeAsync() => new(DisposeAsync());
#endif
}

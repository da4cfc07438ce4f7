using TypedIpp.Jobs;

namespace TypedIpp;

/// <summary>
/// Groups that come from a printer, for <c>await foreach</c>. Each loop asks the printer anew. On .NET 8 and later it
/// is an <c>IAsyncEnumerable</c>.
/// </summary>
/// <typeparam name="T">The model's class for the groups.</typeparam>
public sealed class IppSequence<T>
#if NET
    : IAsyncEnumerable<T>
#endif
    where T : IppView, new()
{
    private readonly Func<Feed> _start;
    private readonly CancellationToken _cancellation;

    internal IppSequence(Func<Feed> start, CancellationToken cancellation)
    {
        _start = start;
        _cancellation = cancellation;
    }

    /// <summary>Starts a loop. Nothing is sent until its first step.</summary>
    public IppEnumerator<T> GetAsyncEnumerator(CancellationToken cancellationToken = default) =>
        new(_start(), CancellationTokenSource.CreateLinkedTokenSource(_cancellation, cancellationToken));

    /// <summary>Reads to the end.</summary>
    public async Task<List<T>> ToListAsync(CancellationToken cancellationToken = default)
    {
        var items = new List<T>();

        // An enumerator that ends or throws has disposed itself.
        var enumerator = GetAsyncEnumerator(cancellationToken);
        while (await enumerator.MoveNextAsync().ConfigureAwait(false))
            items.Add(enumerator.Current);

        return items;
    }

#if NET
    IAsyncEnumerator<T> IAsyncEnumerable<T>.GetAsyncEnumerator(CancellationToken cancellationToken) =>
        GetAsyncEnumerator(cancellationToken);
#endif
}

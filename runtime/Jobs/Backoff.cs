using System.Diagnostics;

namespace TypedIpp.Jobs;

/// <summary>Pauses that start short and double.</summary>
internal sealed class Backoff
{
    private static readonly TimeSpan First = TimeSpan.FromMilliseconds(50);
    private static readonly TimeSpan LongestBetweenAttempts = TimeSpan.FromSeconds(5);
    private static readonly TimeSpan LongestOfAll = TimeSpan.FromHours(1);

    private TimeSpan _next = First;

    public static TimeSpan Shorter(TimeSpan one, TimeSpan other) => one < other ? one : other;

    /// <summary>Tries again after each failure that may pass, until the limit. The last failure is thrown.</summary>
    public static async Task<T> RetryAsync<T>(
        Func<Task<T>> attempt,
        Func<Exception, bool> mayRetry,
        TimeSpan limit,
        CancellationToken cancellation
    )
    {
        var backoff = new Backoff();
        var sinceFirstFailure = new Stopwatch();
        var end = limit == Timeout.InfiniteTimeSpan ? TimeSpan.MaxValue : limit;
        while (true)
        {
            cancellation.ThrowIfCancellationRequested();
            try
            {
                return await attempt().ConfigureAwait(false);
            }
            catch (Exception exception) when (sinceFirstFailure.Elapsed < end && mayRetry(exception))
            {
                sinceFirstFailure.Start();
            }

            var longest = Shorter(end - sinceFirstFailure.Elapsed, LongestBetweenAttempts);
            await backoff.PauseAsync(longest, cancellation).ConfigureAwait(false);
        }
    }

    public void Reset() => _next = First;

    public Task PauseAsync(TimeSpan longest, CancellationToken cancellation)
    {
        var pause = Shorter(_next, longest);
        _next = Shorter(_next + _next, LongestOfAll);
        return Task.Delay(pause > TimeSpan.Zero ? pause : TimeSpan.Zero, cancellation);
    }
}
